package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.manwright.internal.git.action.Commits;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;

/** {@code git fetch}. */
final class FetchCommand implements GitCommand {
    private static final Options OPTIONS = Options.of(
                    "-m|--multiple -n -P|--prune-tags -u|--update-head-ok --write-fetch-head --porcelain --atomic --stdin !--refetch !--prefetch")
            .and(Fetching.OPTIONS);

    @Override
    public String name() {
        return "fetch";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        arguments.refuseBoth("-q", "-v");
        return fetch(context.repo(), arguments, new Commits(context.repo()).reflogAction(arguments.line()));
    }

    /** Fetches what the operands name. The action starts each reflog message. */
    static int fetch(Repo repo, Arguments arguments, String action) throws IOException {
        List<String> words = new ArrayList<>(arguments.operands());
        if (arguments.has("--stdin")) {
            arguments.operandsBetween(1, Integer.MAX_VALUE);
            words.addAll(repo.context().inputRecords(false));
        }
        if (arguments.has("--all") && !words.isEmpty()) {
            throw GitException.fatal("fetch --all does not "
                    + (words.size() == 1 ? "take a repository argument" : "make sense with refspecs"));
        }
        if (arguments.flag("--all", words.isEmpty() && repo.config().flag("fetch.all", false))) {
            List<Remote> all = unskipped(repo);
            return all.size() == 1 ? new Fetching(all.get(0), arguments, action).run(List.of()) : each(all, arguments);
        }
        if (arguments.has("--multiple")
                || (!words.isEmpty()
                        && repo.config().get("remotes." + words.get(0)).isPresent())) {
            return each(groups(repo, words), arguments);
        }
        if (words.isEmpty()) {
            Remote usual = Remote.usual(repo);
            if (!usual.isConfigured() && Remote.branchSetting(repo, "remote").isEmpty()) {
                repo.write(Constants.FETCH_HEAD, "");
                return 0;
            }
            return new Fetching(usual, arguments, action).run(List.of());
        }
        return new Fetching(new Remote(repo, words.get(0)), arguments, action)
                .run(Mappings.expandTags(words.subList(1, words.size()), "you need to specify a tag name"));
    }

    static List<Remote> unskipped(Repo repo) throws IOException {
        Configuration config = repo.config();
        return Remote.all(repo).stream()
                .filter(remote ->
                        !config.flag(remote.key("skipFetchAll"), config.flag(remote.key("skipDefaultUpdate"), false)))
                .toList();
    }

    /** The remotes that these names of remotes and groups stand for. */
    static List<Remote> groups(Repo repo, List<String> names) throws IOException {
        Set<String> members = new LinkedHashSet<>();
        for (String name : names) {
            List<String> group = Quoting.words(String.join(" ", repo.config().values("remotes." + name)));
            if (group.isEmpty() && !new Remote(repo, name).isConfigured()) {
                throw GitException.fatal("no such remote or remote group: " + name);
            }
            members.addAll(group.isEmpty() ? List.of(name) : group);
        }
        return members.stream().map(name -> new Remote(repo, name)).toList();
    }

    static int each(List<Remote> remotes, Arguments arguments) throws IOException {
        int status = 0;
        for (Remote remote : remotes) {
            Repo repo = remote.repo();
            if (remote.equals(remotes.get(0)) && !arguments.hasAny("--append", "--dry-run")) {
                repo.write(Constants.FETCH_HEAD, "");
            }
            if (!arguments.hasAny("-q", "--porcelain")) {
                repo.console().println("Fetching " + remote.name());
            }
            List<String> command =
                    new ArrayList<>(List.of("git", "fetch", "--append", "--no-auto-gc", "--no-write-commit-graph"));
            Stream.of("--dry-run", "--prune", "--prune-tags", "--force", "--tags", "--porcelain", "-v", "-q")
                    .filter(arguments::has)
                    .forEach(command::add);
            if (!arguments.flag("--tags", !arguments.has("-n") || arguments.declares("--rebase"))) {
                command.add("--no-tags");
            }
            if (!arguments.flag("--prune", true)) {
                command.add("--no-prune");
            }
            command.add(remote.name());
            if (repo.context()
                            .launch(command, repo.context().directory(), Map.of(), InputStream.nullInputStream(), false)
                    != 0) {
                repo.console().error("could not fetch " + remote.name());
                status = 1;
            }
        }
        return status;
    }
}
