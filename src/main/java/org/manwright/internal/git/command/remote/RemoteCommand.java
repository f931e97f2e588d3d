package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.git.action.Subcommand;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.Repo;

/** {@code git remote}. */
final class RemoteCommand implements GitCommand {
    private static final Map<String, String> SUBCOMMANDS = Map.of(
            "add",
            "-f|--fetch --tags -t|--track= -m|--master= --mirror[=]",
            "rename",
            "--no-progress",
            "remove",
            "",
            "rm",
            "",
            "set-head",
            "-a|--auto -d|--delete",
            "set-branches",
            "--add",
            "get-url",
            "--push --all",
            "set-url",
            "--push --add --delete",
            "prune",
            "-n|--dry-run",
            "update",
            "-p|--prune");
    private static final String VERBOSE = "-v|--verbose ";
    private static final Options OPTIONS = Options.of(VERBOSE
            + SUBCOMMANDS.values().stream()
                    .flatMap(words -> Stream.of(words.split(" ", -1)))
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining(" ")));

    @Override
    public String name() {
        return "remote";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public Arguments parse(List<String> words) {
        String subcommand =
                words.stream().filter(word -> !word.startsWith("-")).findFirst().orElse("");
        String options = subcommand.isEmpty() ? "" : subcommand.equals("show") ? "-n" : SUBCOMMANDS.get(subcommand);
        if (options == null) {
            throw GitException.usage("git remote " + subcommand);
        }
        List<String> rest = new ArrayList<>(words);
        rest.remove(subcommand);
        return OptionParser.parse((name() + " " + subcommand).strip(), Options.of(VERBOSE + options), rest)
                .under(subcommand);
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        String subcommand = arguments.subcommand();
        if (subcommand.matches("|show") && arguments.operands().isEmpty()) {
            list(repo, arguments.has("-v"));
            return 0;
        }
        if (subcommand.equals("update")) {
            return update(repo, arguments);
        }
        List<String> names = arguments.operandsBetween(1, Integer.MAX_VALUE);
        if (subcommand.matches("show|prune")) {
            for (String name : names) {
                if (subcommand.equals("show")) {
                    new RemoteDescription(new Remote(repo, name), !arguments.has("-n")).print();
                } else {
                    prune(new Remote(repo, name), arguments.has("-n"));
                }
            }
            return 0;
        }
        return new RemoteEditing(new Remote(repo, names.get(0)), arguments).run();
    }

    private static int update(Repo repo, Arguments arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("fetch"));
        arguments.last("-p").ifPresent(use -> command.add(use.negated() ? "--no-prune" : "--prune"));
        if (arguments.has("-v")) {
            command.add("-v");
        }
        command.add("--multiple");
        List<String> groups = arguments.operands().isEmpty() ? List.of("default") : arguments.operands();
        command.addAll(
                groups.equals(List.of("default"))
                                && repo.config().get("remotes.default").isEmpty()
                        ? List.of("--all")
                        : groups);
        return Math.min(1, new Subcommand(repo).run(command));
    }

    private static void list(Repo repo, boolean verbose) throws IOException {
        for (Remote remote : Remote.all(repo).stream()
                .sorted(Comparator.comparing(Remote::name, Index.PATH_ORDER))
                .toList()) {
            if (verbose && remote.values("url").isEmpty()) {
                repo.console().println(remote.name() + "\t");
                continue;
            }
            repo.console()
                    .println(remote.name() + (verbose ? "\t" + remote.urls().get(0) + " (fetch)" : ""));
            for (String url : verbose ? remote.pushUrls() : List.<String>of()) {
                repo.console().println(remote.name() + "\t" + url + " (push)");
            }
        }
    }

    private static void prune(Remote remote, boolean dry) throws IOException {
        Repo repo = remote.repo();
        List<String> stale =
                remote.fetchSpecs().stale(repo, remote.source().refs().keySet());
        if (!stale.isEmpty()) {
            repo.console()
                    .println("Pruning " + remote.name() + "\nURL: "
                            + remote.urls().get(0));
        }
        List<String> warnings = new ArrayList<>();
        for (String ref : stale) {
            warnings.addAll(RemoteHead.dangling(repo, ref, dry));
            repo.console()
                    .println(" * [" + (dry ? "would prune" : "pruned") + "] " + ref.replaceFirst("^refs/remotes/", ""));
            if (!dry) {
                repo.refs().delete(ref);
            }
        }
        for (String warning : warnings) {
            repo.console().println(" " + warning);
        }
    }
}
