package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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

/** The subcommands of {@code git remote} that act on one remote's settings. */
record RemoteEditing(Remote remote, Arguments arguments) {
    int run() throws IOException {
        String subcommand = arguments.subcommand();
        if (subcommand.equals("add")) {
            return add();
        }
        if (subcommand.equals("set-head")) {
            new RemoteHead(remote).set(arguments);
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
                if (!arguments.has("--add") && !file().unset(remote.key("fetch"))) {
                    return 1;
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
        checkMirror(mirror);
        checkNew(remote);
        for (Remote other : Remote.all(repo)) {
            boolean below = remote.name().startsWith(other.name() + "/");
            if (below || other.name().startsWith(remote.name() + "/")) {
                throw GitException.fatal("remote name '" + remote.name() + "' is a " + (below ? "subset" : "superset")
                        + " of existing remote '" + other.name() + "'");
            }
        }
        file().set(remote.key("url"), url);
        for (String branch : mirror.equals("push")
                ? List.<String>of()
                : arguments.has("-t") ? arguments.values("-t") : List.of("*")) {
            file().add(
                            remote.key("fetch"),
                            mirror.isEmpty() ? remote.specFor(branch) : "+refs/" + branch + ":refs/" + branch);
        }
        if (mirror.matches("push|both")) {
            file().set(remote.key("mirror"), "true");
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

    private void checkMirror(String mirror) throws IOException {
        if (arguments.has("--mirror") && arguments.value("--mirror").isEmpty()) {
            remote.repo()
                    .console()
                    .warning(
                            "--mirror is dangerous and deprecated; please\n\t use --mirror=fetch or --mirror=push instead");
        } else if (!mirror.matches("|fetch|push")) {
            throw new GitException(129, "error: unknown --mirror argument: " + mirror);
        }
        if (!mirror.isEmpty() && arguments.has("-m")) {
            throw GitException.fatal("specifying a master branch makes no sense with --mirror");
        }
        if (mirror.equals("push") && arguments.has("-t")) {
            throw GitException.fatal("specifying branches to track makes sense only with fetch mirrors");
        }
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

        file().renameSection("remote." + remote.name(), "remote." + renamed.name());
        file().unset(renamed.key("fetch"));
        for (String spec : specs) {
            if (!spec.contains(":" + before)) {
                repo.console()
                        .warning("Not updating non-default fetch refspec\n\t" + spec
                                + "\n\tPlease update the configuration manually if necessary.");
            }
            file().add(renamed.key("fetch"), spec.replace(":" + before, ":" + after));
        }
        for (String key : mentions()) {
            file().set(key, renamed.name());
        }
        if (specs.stream().anyMatch(spec -> spec.contains(":" + before))) {
            moveRefs(before, after);
        }
    }

    private void moveRefs(String before, String after) throws IOException {
        Refs refs = remote.repo().refs();
        for (Map.Entry<String, ObjectId> entry : refs.list(before).entrySet()) {
            String ref = entry.getKey();
            String moved = after + ref.substring(before.length());
            String target = refs.target(ref).orElse(null);
            List<ReflogEntry> log = refs.reflog(ref);
            refs.delete(ref);
            refs.write(moved, target == null ? entry.getValue().name() : "ref: " + target.replace(before, after));
            if (!log.isEmpty()) {
                refs.writeReflog(moved, log);
                ObjectId id = target == null ? entry.getValue() : ObjectId.zeroId();
                refs.log(moved, id, id, "remote: renamed " + ref + " to " + moved);
            }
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
        List<String> kept = new ArrayList<>();
        for (String ref : repo.refs().list(Constants.R_REFS).keySet()) {
            List<String> owners = new ArrayList<>();
            for (Remote candidate : Remote.all(repo)) {
                if (!candidate.fetchSpecs().sourcesOf(ref).isEmpty()) {
                    owners.add(candidate.name());
                }
            }
            if (owners.equals(List.of(remote.name())) && ref.startsWith(Constants.R_HEADS)) {
                kept.add("\n  git branch -d " + Refs.shorten(ref));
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
        if (!kept.isEmpty()) {
            repo.console()
                    .report((kept.size() == 1
                                    ? "Note: A branch outside the refs/remotes/ hierarchy was not removed;\nto delete it, use:"
                                    : "Note: Some branches outside the refs/remotes/ hierarchy were not removed;\nto delete them, use:")
                            + String.join("", kept));
        }
        file().removeSection("remote." + remote.name());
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
                throw new GitException(
                        128,
                        "warning: " + remote.key(setting) + " has multiple values\nfatal: could not set '"
                                + remote.key(setting) + "' to '" + words.get(1) + "'");
            }
            file().replace(remote.key(setting), matching, words.get(1));
        } else if (!arguments.has("--push") && urls.stream().allMatch(matching)) {
            throw GitException.fatal("Will not delete all non-push URLs");
        } else {
            file().unset(remote.key(setting), matching);
        }
    }
}
