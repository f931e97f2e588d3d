package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.revwalk.RevTree;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.format.LogEntry;
import org.manwright.internal.git.format.LogPrinter;
import org.manwright.internal.git.format.Pretty;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git diff-tree}. */
final class DiffTreeCommand implements GitCommand {
    private static final Options OPTIONS = Options.exact("-r -t -v --no-commit-id --always --stdin --merge-base")
            .and(CommitDiffs.OPTIONS)
            .and(Pretty.OPTIONS)
            .and(WorkingDiff.OPTIONS);

    @Override
    public String name() {
        return "diff-tree";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        DiffOptions options = DiffOptions.plumbing(
                arguments, arguments.has("--cc") ? DiffOptions.Format.PATCH : DiffOptions.Format.RAW);
        // The lines of standard input are not revisions.
        List<String> lines = arguments.has("--stdin") ? context.inputRecords(false) : List.of();
        Selection selection = Selection.parse(repo, arguments);
        List<Selection.Tip> tips = selection.tips();
        if (tips.size() > 2 || (tips.isEmpty() && !arguments.has("--stdin"))) {
            throw GitException.usage("git diff-tree without one or two trees");
        }
        Comparing comparing = new Comparing(
                repo,
                options,
                selection.paths(),
                new CommitDiffs(repo, options, "off", arguments.has("--root")),
                new LogPrinter(repo, Pretty.forDiffTree(repo, arguments), options));
        int status = 0;
        if (tips.size() == 1) {
            status = comparing.commit(tips.get(0).id());
        } else if (tips.size() == 2) {
            int old = tips.get(1).excluded() ? 1 : 0;
            ObjectId after = tips.get(1 - old).id();
            status = comparing.trees(
                    arguments.has("--merge-base")
                            ? new WorkingDiff(repo, options, selection.paths(), true)
                                    .mergeBase(tips.get(0).id(), after)
                            : tips.get(old).id(),
                    after);
        }
        for (String line : lines) {
            status |= comparing.line(line);
        }
        return status;
    }

    /** Each method prints a diff and returns the exit status that it calls for. */
    private record Comparing(Repo repo, DiffOptions options, Pathspec paths, CommitDiffs diffs, LogPrinter printer) {
        int trees(ObjectId before, ObjectId after) throws IOException {
            return new DiffPrinter(repo, options).finish(changes(before, after));
        }

        private List<Change> changes(ObjectId before, ObjectId after) throws IOException {
            return options.refine(repo, diffs.between(before, after, paths), repo.files(before));
        }

        int commit(ObjectId id) throws IOException {
            if (!(repo.peel(id) instanceof RevCommit commit)) {
                repo.console()
                        .error("object " + id.name() + " is a " + repo.objects().typeName(repo.peel(id))
                                + ", not a commit");
                return 0;
            }
            return print(commit, diffs.of(commit, paths, false));
        }

        private int print(RevCommit commit, List<CommitDiffs.Comparison> comparisons) throws IOException {
            if (options.arguments().hasAny("--line-prefix", "--output")) {
                throw new UnsupportedException("git diff-tree of a commit with --line-prefix or --output");
            }
            if (comparisons.isEmpty() && options.arguments().has("--always")) {
                printer.print(LogEntry.of(commit), List.of());
            }
            int status = 0;
            for (CommitDiffs.Comparison comparison : comparisons) {
                diffs.print(printer, LogEntry.of(commit), comparison);
                status |= new DiffPrinter(repo, options).status(comparison.changes());
            }
            return status;
        }

        /** A line names two trees, or a commit and perhaps its parent. Other text is passed on. */
        int line(String line) throws IOException {
            if (!line.matches("[0-9a-f]{40}.*")) {
                repo.console().println(line);
                return 0;
            }
            List<RevObject> objects = new ArrayList<>();
            for (String word :
                    line.matches("[0-9a-f]{40}( [0-9a-f]{40})*") ? List.of(line.split(" ", -1)) : List.<String>of()) {
                objects.add(repo.parse(ObjectId.fromString(word)));
            }
            if (objects.size() == 2 && objects.stream().allMatch(RevTree.class::isInstance)) {
                repo.console().println(line);
                return trees(objects.get(0), objects.get(1));
            }
            if (!objects.isEmpty() && objects.get(0) instanceof RevCommit commit) {
                if (objects.size() == 1 || objects.subList(1, objects.size()).equals(List.of(commit.getParents()))) {
                    return commit(commit);
                }
                if (objects.size() == 2 && !options.arguments().hasAny("-v", "--pretty", "--format")) {
                    List<Change> changes = changes(objects.get(1), commit);
                    return print(
                            commit,
                            changes.isEmpty() ? List.of() : List.of(new CommitDiffs.Comparison(changes, null, null)));
                }
            }
            throw new UnsupportedException("git diff-tree --stdin with the line " + line);
        }
    }
}
