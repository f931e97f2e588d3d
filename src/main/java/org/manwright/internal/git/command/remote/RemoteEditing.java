package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.config.ConfigFile;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.git.repo.ReflogEntry;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** The subcommands of {@code git remote} that act on one remote's settings. */
record RemoteEditing(Remote remote, Arguments arguments) {
    int run() throws IOException {
        String subcommand = arguments.subcommand();
        if (subcommand.equals("add")) {
            return add();
        }
        if (subcommand.equals("set-head")) {
            setHead();
            return 0;
        }
        if (!remote.isConfigured()) {
            throw new GitException(
                    2,
                    "error: No such remote" + (subcommand.matches("rename|remove|rm") ? ": '" : " '") + remote.name()
                            + "'");
        }
        switch (subcommand) {
            case "rename" ->
                rename(new Remote(remote.repo(), arguments.operandsBetween(2, 2).get(1)));
            case "set-branches" -> {
                if (!arguments.has("--add")) {
                    file().unset(remote.key("fetch"));
                }
                addBranches(arguments.operands().stream().skip(1).toList());
            }
            case "get-url" -> {
                arguments.operandsBetween(1, 1);
                List<String> urls = arguments.has("--push") ? remote.pushUrls() : remote.urls();
                remote.repo().console().println(arguments.has("--all") ? String.join("\n", urls) : urls.get(0));
            }
            case "set-url" -> setUrl();
            default -> remove();
        }
        return 0;
    }

    private ConfigFile file() {
        return remote.repo().configFile();
    }

    private static void checkNew(Remote fresh) throws IOException {
        if (fresh.isConfigured()) {
            throw new GitException(3, "error: remote " + fresh.name() + " already exists.");
        }
        if (!Refs.isValidName(fresh.tracking(Constants.HEAD))) {
            throw GitException.fatal("'" + fresh.name() + "' is not a valid remote name");
        }
    }

    private int add() throws IOException {
        Repo repo = remote.repo();
        String url = arguments.operandsBetween(2, 2).get(1);
        String mirror = arguments.has("--mirror") ? arguments.value("--mirror").orElse("both") : "";
        if (!mirror.matches("|fetch|push") || (!mirror.isEmpty() && arguments.hasAny("-t", "-m"))) {
            throw new UnsupportedException("this use of git remote add --mirror");
        }
        checkNew(remote);
        file().set(remote.key("url"), url);
        switch (mirror) {
            case "fetch" -> file().add(remote.key("fetch"), "+refs/*:refs/*");
            case "push" -> file().set(remote.key("mirror"), "true");
            default -> addBranches(arguments.has("-t") ? arguments.values("-t") : List.of("*"));
        }
        if (arguments.last("--tags").isPresent()) {
            file().set(remote.key("tagOpt"), arguments.has("--tags") ? "--tags" : "--no-tags");
        }
        if (arguments.has("-f")) {
            repo.console().println("Updating " + remote.name());
            if (repo.context()
                            .launch(
                                    List.of("git", "fetch", remote.name()),
                                    repo.context().directory(),
                                    Map.of(),
                                    InputStream.nullInputStream(),
                                    false)
                    != 0) {
                throw GitException.error("Could not fetch " + remote.name());
            }
        }
        if (arguments.has("-m")) {
            repo.refs()
                    .link(
                            remote.tracking(Constants.HEAD),
                            remote.tracking(arguments.value("-m").orElse("")),
                            "remote add");
        }
        return 0;
    }

    private void addBranches(List<String> branches) throws IOException {
        for (String branch : branches) {
            file().add(remote.key("fetch"), remote.specFor(branch));
        }
    }

    private void rename(Remote renamed) throws IOException {
        checkNew(renamed);
        Repo repo = remote.repo();
        String before = remote.tracking("");
        String after = renamed.tracking("");
        List<String> specs = remote.values("fetch");
        if (!specs.stream().allMatch(spec -> spec.contains(":" + before))) {
            throw new UnsupportedException("renaming a remote with an unusual refspec");
        }
        file().renameSection("remote." + remote.name(), "remote." + renamed.name());
        file().unset(renamed.key("fetch"));
        for (String spec : specs) {
            file().add(renamed.key("fetch"), spec.replace(":" + before, ":" + after));
        }
        for (String key : mentions()) {
            file().set(key, renamed.name());
        }
        Map<String, String> links = new TreeMap<>();
        for (Map.Entry<String, ObjectId> entry : repo.refs().list(before).entrySet()) {
            String ref = entry.getKey();
            String moved = after + ref.substring(before.length());
            String target = repo.refs().target(ref).orElse(null);
            List<ReflogEntry> log = repo.refs().reflog(ref);
            repo.refs().delete(ref);
            if (target != null) {
                links.put(moved, target.replace(before, after));
                continue;
            }
            repo.refs().write(moved, entry.getValue().name());
            if (!log.isEmpty()) {
                repo.refs().writeReflog(moved, log);
            }
            repo.refs().log(moved, entry.getValue(), entry.getValue(), "remote: renamed " + ref + " to " + moved);
        }
        for (Map.Entry<String, String> link : links.entrySet()) {
            repo.refs()
                    .link(
                            link.getKey(),
                            link.getValue(),
                            "remote: renamed " + link.getKey().replace(after, before) + " to " + link.getKey());
        }
    }

    /** The keys whose value is this remote's name. */
    private List<String> mentions() throws IOException {
        return file().settings("local").stream()
                .filter(setting -> setting.key().matches("branch\\..+\\.(push)?remote|remote\\.pushdefault")
                        && setting.text().equals(remote.name()))
                .map(Setting::key)
                .toList();
    }

    private void remove() throws IOException {
        arguments.operandsBetween(1, 1);
        Repo repo = remote.repo();
        for (String ref : repo.refs().list(Constants.R_REFS).keySet()) {
            List<String> owners = new ArrayList<>();
            for (Remote candidate : Remote.all(repo)) {
                if (!candidate.fetchSpecs().sourcesOf(ref).isEmpty()) {
                    owners.add(candidate.name());
                }
            }
            if (owners.equals(List.of(remote.name())) && ref.startsWith(Constants.R_HEADS)) {
                throw new UnsupportedException("removing a remote that fetches into local branches");
            }
            if (owners.equals(List.of(remote.name())) && ref.startsWith(Constants.R_REMOTES)) {
                repo.refs().delete(ref);
            }
        }
        for (String key : mentions()) {
            file().unset(key);
            if (key.endsWith(".remote")) {
                file().unset(key.replaceFirst("remote$", "merge"));
            }
        }
        file().removeSection("remote." + remote.name());
    }

    private void setHead() throws IOException {
        Repo repo = remote.repo();
        int count = arguments.hasAny("-a", "-d") ? 1 : 2;
        List<String> words = arguments.operandsBetween(count, count);
        String head = remote.tracking(Constants.HEAD);
        if (arguments.has("-d")) {
            repo.refs().delete(head);
            return;
        }
        String branch = count == 2
                ? words.get(1)
                : Refs.shorten(remote.open()
                        .headBranch()
                        .orElseThrow(() -> GitException.error("Cannot determine remote HEAD")));
        if (!repo.refs().exists(remote.tracking(branch))) {
            throw GitException.error("Not a valid ref: " + remote.tracking(branch));
        }
        String before = repo.refs()
                .target(head)
                .map(ref -> ref.replace(remote.tracking(""), ""))
                .orElse(null);
        repo.refs().link(head, remote.tracking(branch), "remote set-head");
        if (arguments.has("-a")) {
            repo.console()
                    .println("'" + Refs.shorten(head) + "' "
                            + (before == null
                                    ? "is now created and points"
                                    : before.equals(branch)
                                            ? "is unchanged and points"
                                            : "has changed from '" + before + "' and now points")
                            + " to '" + branch + "'");
        }
    }

    private void setUrl() throws IOException {
        List<String> words = arguments.operandsBetween(2, arguments.hasAny("--add", "--delete") ? 2 : 3);
        String setting = arguments.has("--push") ? "pushurl" : "url";
        List<String> urls = remote.values(setting);
        if (arguments.has("--add")) {
            file().add(remote.key(setting), words.get(1));
            return;
        }
        String pattern =
                arguments.has("--delete") ? words.get(1) : arguments.operand(2).orElse("");
        Predicate<String> matching = Patterns.regex(pattern, true, false).asPredicate();
        if (!pattern.isEmpty() && urls.stream().noneMatch(matching)) {
            throw GitException.fatal(
                    arguments.has("--delete")
                            ? "could not unset '" + remote.key(setting) + "'"
                            : "No such URL found: " + pattern);
        }
        if (!arguments.has("--delete")) {
            if (urls.stream().filter(matching).count() > 1) {
                throw GitException.usage("git remote set-url with several URLs");
            }
            file().replace(remote.key(setting), matching, words.get(1));
        } else if (!arguments.has("--push") && urls.stream().allMatch(matching)) {
            throw GitException.fatal("Will not delete all non-push URLs");
        } else {
            file().unset(remote.key(setting), matching);
        }
    }
}
