package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.format.LogEntry;
import org.manwright.internal.git.format.LogPrinter;
import org.manwright.internal.git.format.Pretty;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Selection;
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
        CommitDiffs diffs = new CommitDiffs(repo, options, "off", arguments.has("--root"));
        Selection selection = Selection.parse(repo, arguments);
        List<Selection.Tip> tips = selection.tips();
        boolean piped = arguments.has("--stdin");
        if (!piped && (tips.size() > 2 || tips.isEmpty())) {
            throw GitException.usage("git diff-tree without one or two trees");
        }
        for (Selection.Tip tip : tips) {
            int type = repo.peel(tip.id()).getType();
            if (type == Constants.OBJ_BLOB || ((piped || tips.size() == 1) && type != Constants.OBJ_COMMIT)) {
                throw new UnsupportedException("git diff-tree's report on " + tip.name());
            }
        }
        if (piped && tips.stream().anyMatch(tip -> !ObjectId.isId(tip.name()))) {
            throw new UnsupportedException("git diff-tree --stdin with anything but commit ids");
        }
        if (!piped && tips.size() == 2) {
            int old = tips.get(1).excluded() ? 1 : 0;
            ObjectId after = tips.get(1 - old).id();
            ObjectId before = arguments.has("--merge-base")
                    ? new WorkingDiff(repo, options, selection.paths(), true)
                            .mergeBase(tips.get(0).id(), after)
                    : tips.get(old).id();
            return new DiffPrinter(repo, options)
                    .finish(options.refine(repo, diffs.between(before, after, selection.paths()), repo.files(before)));
        }
        LogPrinter printer = new LogPrinter(repo, Pretty.forDiffTree(repo, arguments), options);
        int status = 0;
        for (RevCommit commit : selection.commits(repo, tip -> true)) {
            List<CommitDiffs.Comparison> comparisons = diffs.of(commit, selection.paths(), false);
            if (comparisons.isEmpty() && arguments.has("--always")) {
                printer.print(LogEntry.of(commit), List.of());
            }
            for (CommitDiffs.Comparison comparison : comparisons) {
                diffs.print(printer, LogEntry.of(commit), comparison);
                status |= new DiffPrinter(repo, options).status(comparison.changes());
            }
        }
        return status;
    }
}
