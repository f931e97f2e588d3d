package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.LocalChanges;
import org.manwright.internal.git.action.Stashes;
import org.manwright.internal.git.action.Subcommand;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git stash}. */
final class StashCommand implements GitCommand {
    private static final Options PUSH = Options.of(
                    "-q|--quiet -m|--message= -u|--include-untracked -a|--all -k|--keep-index -S|--staged -p|--patch")
            .and(Pathspec.OPTIONS);
    private static final Options APPLY = Options.of("-q|--quiet --index");
    private static final Options SHOW =
            Options.exact("-u|--include-untracked --only-untracked").and(DiffOptions.OPTIONS);
    private static final Options NONE = Options.exact("");
    private static final Map<String, Options> SUBCOMMANDS = Map.of(
            "push",
            PUSH,
            "save",
            PUSH,
            "apply",
            APPLY,
            "pop",
            APPLY,
            "show",
            SHOW,
            "drop",
            Options.of("-q|--quiet"),
            "store",
            Options.of("-q|--quiet -m|--message="),
            "branch",
            NONE,
            "clear",
            NONE);
    private static final Pattern ENTRY = Pattern.compile("(?:refs/)?stash(?:@\\{(\\d{1,9})})?");

    /** A stash as it was named. Its position in the list is negative if it was not named by one. */
    private record Entry(String name, RevCommit commit, int position) {}

    @Override
    public String name() {
        return "stash";
    }

    @Override
    public Options options() {
        return PUSH.and(APPLY).and(SHOW);
    }

    @Override
    public Arguments parse(List<String> words) {
        if (words.isEmpty() || words.get(0).startsWith("-")) {
            Arguments arguments = OptionParser.parse(name(), PUSH, words);
            if (!arguments.beforeDashes().isEmpty()) {
                throw unexpected(arguments.beforeDashes().get(0));
            }
            return arguments.under("push");
        }
        String subcommand = words.get(0);
        List<String> rest = words.subList(1, words.size());
        if (subcommand.matches("list|create")) {
            return OptionParser.verbatim(name(), rest).under(subcommand);
        }
        Options options = SUBCOMMANDS.get(subcommand);
        if (options == null) {
            throw subcommand.matches("export|import")
                    ? new UnsupportedException("git stash " + subcommand)
                    : unexpected(subcommand);
        }
        return OptionParser.parse("stash " + subcommand, options, rest).under(subcommand);
    }

    private static GitException unexpected(String word) {
        return GitException.fatal(
                "subcommand wasn't specified; 'push' can't be assumed due to unexpected token '" + word + "'");
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        repo.workTree().refresh();
        repo.config().allowOnly("stash", List.of("showStat", "showPatch", "showIncludeUntracked", "index"));
        String words = String.join(" ", arguments.operands());
        return switch (arguments.subcommand()) {
            case "push" ->
                new StashPush(
                                repo,
                                arguments,
                                Pathspec.parse(
                                        repo,
                                        Pathspec.withListed(context, arguments).operands()))
                        .run(arguments.value("-m").orElse(""));
            case "save" ->
                new StashPush(repo, arguments, Pathspec.ALL)
                        .run(words.isEmpty() ? arguments.value("-m").orElse("") : words);
            case "list" -> list(repo, arguments.operands());
            case "show" -> show(repo, arguments, find(repo, arguments.operands()).commit);
            case "apply" ->
                apply(repo, find(repo, arguments.operands()), restoresIndex(repo, arguments), arguments.has("-q"));
            case "pop" -> pop(repo, arguments, listed(find(repo, arguments.operands())));
            case "drop" -> drop(repo, listed(find(repo, arguments.operands())), arguments.has("-q"));
            case "branch" -> branch(repo, arguments.operands());
            case "create" -> create(repo, words);
            case "store" -> store(repo, arguments);
            default -> {
                if (!words.isEmpty()) {
                    throw GitException.error("git stash clear with arguments is unimplemented");
                }
                repo.refs().delete(Stashes.REF);
                yield 0;
            }
        };
    }

    private static boolean restoresIndex(Repo repo, Arguments arguments) throws IOException {
        return arguments.flag("--index", repo.config().flag("stash.index", false));
    }

    private static int store(Repo repo, Arguments arguments) throws IOException {
        List<String> operands = arguments.operands();
        if (operands.size() != 1 || new Revisions(repo).resolve(operands.get(0)).isEmpty()) {
            String reason = operands.size() != 1
                    ? "\"git stash store\" requires one <commit> argument"
                    : "Cannot update refs/stash with " + operands.get(0);
            throw new GitException(1, arguments.has("-q") ? "" : reason);
        }
        new Stashes(repo)
                .store(
                        find(
                                        repo,
                                        List.of(new Revisions(repo)
                                                .resolve(operands.get(0))
                                                .orElseThrow()
                                                .name()))
                                .commit,
                        arguments.value("-m").orElse("Created via \"git stash store\"."));
        return 0;
    }

    private static Entry find(Repo repo, List<String> operands) throws IOException {
        if (operands.size() > 1) {
            throw new GitException(1, "Too many revisions specified: '" + String.join("' '", operands) + "'");
        }
        if (operands.isEmpty() && !repo.refs().exists(Stashes.REF)) {
            throw new GitException(1, "No stash entries found.");
        }
        if (new Stashes(repo).hasGaps()) {
            throw new UnsupportedException("a stash list with gaps in its reflog");
        }
        String typed = operands.isEmpty() ? "0" : operands.get(0);
        String name = typed.matches("\\d+") ? Stashes.REF + "@{" + typed + "}" : typed;
        RevCommit commit = new Revisions(repo)
                .commit(name)
                .orElseThrow(() -> GitException.error(name + " is not a valid reference"));
        if (commit.getParentCount() < 2) {
            throw GitException.fatal("'" + name + "' is not a stash-like commit");
        }
        Matcher entry = ENTRY.matcher(name);
        return new Entry(
                name, commit, entry.matches() && entry.group(1) != null ? Integer.parseInt(entry.group(1)) : -1);
    }

    private static Entry listed(Entry entry) {
        if (ENTRY.matcher(entry.name).matches()) {
            return entry;
        }
        if (ENTRY.matcher(entry.name).lookingAt()) {
            throw new UnsupportedException("dropping " + entry.name);
        }
        throw GitException.error("'" + entry.name + "' is not a stash reference");
    }

    private static int list(Repo repo, List<String> options) throws IOException {
        List<String> words = new ArrayList<>(List.of("log", "--format=%gd: %gs", "-g", "--first-parent"));
        words.addAll(options);
        words.addAll(List.of(Stashes.REF, "--"));
        return repo.refs().exists(Stashes.REF) ? Math.min(1, new Subcommand(repo).run(words)) : 0;
    }

    private static int show(Repo repo, Arguments arguments, RevCommit stash) throws IOException {
        List<DiffOptions.Format> usual = new ArrayList<>();
        boolean plain = arguments.given().stream().allMatch(use -> use.name().endsWith("-untracked"));
        if (plain && repo.config().flag("stash.showStat", true)) {
            usual.add(DiffOptions.Format.STAT);
        }
        if (!plain || repo.config().flag("stash.showPatch", false)) {
            usual.add(DiffOptions.Format.PATCH);
        }
        boolean only = arguments.has("--only-untracked");
        Map<String, Blob> after = only ? new HashMap<>() : repo.files(stash);
        if (stash.getParentCount() > 2
                && (only
                        || arguments.flag(
                                "--include-untracked", repo.config().flag("stash.showIncludeUntracked", false)))) {
            after.putAll(repo.files(stash.getParent(2)));
        }

        new DiffPrinter(repo, DiffOptions.porcelain(repo, arguments, usual.toArray(DiffOptions.Format[]::new)))
                .print(Changes.between(only ? Map.of() : repo.files(stash.getParent(0)), after, Pathspec.ALL));
        return 0;
    }

    private static int apply(Repo repo, Entry entry, boolean withIndex, boolean quiet) throws IOException {
        StashPush.requireMerged(repo);
        boolean applied = new Stashes(repo).apply(entry.commit, withIndex, quiet);
        if (!quiet) {
            new Subcommand(repo).runHere("status");
        }
        return applied ? 0 : 1;
    }

    private static int pop(Repo repo, Arguments arguments, Entry entry) throws IOException {
        try {
            if (apply(repo, entry, restoresIndex(repo, arguments), arguments.has("-q")) == 0) {
                return drop(repo, entry, arguments.has("-q"));
            }
        } catch (GitException refusal) {
            repo.console().report(refusal.text());
        }
        repo.console().println("The stash entry is kept in case you need it again.");
        return 1;
    }

    private static int drop(Repo repo, Entry entry, boolean quiet) throws IOException {
        if (entry.position < 0) {
            repo.console().error("not a reflog: " + entry.name);
            repo.console().error(entry.name + ": Could not drop stash entry");
            return 1;
        }
        new Stashes(repo).drop(entry.position);
        if (!quiet) {
            repo.console().println("Dropped " + entry.name + " (" + entry.commit.name() + ")");
        }
        return 0;
    }

    private static int branch(Repo repo, List<String> operands) throws IOException {
        if (operands.isEmpty()) {
            throw new GitException(1, "No branch name specified");
        }
        Entry entry = find(repo, operands.subList(1, operands.size()));
        if (new Subcommand(repo)
                                .run(
                                        "checkout",
                                        "-b",
                                        operands.get(0),
                                        entry.commit.getParent(0).name())
                        != 0
                || apply(repo, entry, true, false) != 0) {
            return 1;
        }
        return entry.position < 0 ? 0 : drop(repo, entry, false);
    }

    private static int create(Repo repo, String message) throws IOException {
        StashPush.requireMerged(repo);
        if (repo.head().isEmpty()) {
            return 1;
        }
        Stashes stashes = new Stashes(repo);
        if (new LocalChanges(repo).exist()) {
            repo.console()
                    .println(stashes.create(stashes.workingFiles(Pathspec.ALL), null, message)
                            .name());
        }
        return 0;
    }
}
