package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.worktree.Pathspec;

/** {@code git diff}. */
final class DiffCommand implements GitCommand {
    private static final Options OPTIONS = Options.exact("--staged|--cached --merge-base --no-index -r")
            .and(WorkingDiff.OPTIONS)
            .and(WorkingDiff.STAGES);

    @Override
    public String name() {
        return "diff";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        if (FolderDiff.applies(context, arguments)) {
            return FolderDiff.run(context, arguments);
        }
        Repo repo = context.repo();
        DiffOptions options = DiffOptions.porcelain(repo, arguments, DiffOptions.Format.PATCH);
        Selection selection = Selection.parse(repo, arguments);
        List<Selection.Tip> tips = selection.tips();
        Pathspec paths = selection.paths();
        boolean cached = arguments.has("--cached");
        WorkingDiff working = new WorkingDiff(
                repo, options.between(cached || !tips.isEmpty() ? 'c' : 'i', cached ? 'i' : 'w'), paths, false);
        if (arguments.has("--merge-base") && tips.stream().anyMatch(Selection.Tip::excluded)) {
            throw GitException.fatal("--merge-base does not work with ranges");
        }
        for (Selection.Tip tip : tips) {
            if (repo.peel(tip.id()).getType() == Constants.OBJ_BLOB) {
                return blobs(repo, paths.isEmpty() ? options : options.between('o', 'w'), selection);
            }
        }
        if (tips.isEmpty()) {
            return arguments.has("--cached") ? working.fromTree(repo.headTree()) : working.fromIndex();
        }
        if (tips.size() == 1) {
            return working.fromTree(tips.get(0).id());
        }
        if (arguments.has("--cached")) {
            throw GitException.usage("git diff --cached with two revisions");
        }
        Selection.Tip first = tips.get(0);
        Selection.Tip last = tips.get(tips.size() - 1);
        boolean symmetric = tips.get(tips.size() - 2).left();
        if (symmetric && tips.size() == 2) {
            throw GitException.fatal(first.name() + "..." + last.name() + ": no merge base");
        }
        if (symmetric && tips.size() > 3) {
            repo.console()
                    .warning(tips.get(tips.size() - 2).name() + "..." + last.name() + ": multiple merge bases, using "
                            + first.name());
        }
        if (symmetric || tips.size() == 2) {
            ObjectId before = arguments.has("--merge-base")
                    ? working.mergeBase(first.id(), last.id())
                    : last.excluded() ? last.id() : first.id();
            Map<String, Blob> old = repo.files(before);
            return new DiffPrinter(repo, options)
                    .finish(options.refine(
                            repo,
                            Changes.between(old, repo.files(last.excluded() ? first.id() : last.id()), paths),
                            old));
        }
        Selection.Tip merge = first.excluded() ? last : first;
        CommitDiffs diffs = new CommitDiffs(repo, options, "dense-combined", true);
        repo.console()
                .print(diffs.text(diffs.combined(
                        merge.id(),
                        tips.stream()
                                .filter(tip -> !tip.equals(merge))
                                .map(Selection.Tip::id)
                                .toList(),
                        paths)));
        return 0;
    }

    /** Two blobs, or a blob and a working file. */
    private static int blobs(Repo repo, DiffOptions options, Selection selection) throws IOException {
        List<Map.Entry<String, Blob>> sides = new ArrayList<>();
        for (Selection.Tip tip : selection.tips()) {
            if (repo.peel(tip.id()).getType() != Constants.OBJ_BLOB) {
                throw GitException.usage("git diff of a blob and a tree");
            }
            sides.add(
                    new Revisions(repo).file(tip.name()).orElse(Map.entry(tip.name(), new Blob(Blob.FILE, tip.id()))));
        }
        for (Pathspec.Item item : selection.paths().items()) {
            sides.add(Map.entry(item.path(), repo.workTree().read(item.path())));
        }
        if (sides.size() != 2 || !sides.get(1).getValue().exists()) {
            throw GitException.usage("git diff of a blob");
        }
        Blob before = sides.get(0).getValue();
        Blob after = sides.get(1).getValue();
        List<Change> changes = before.equals(after)
                ? List.of()
                : List.of(new Change('M', sides.get(0).getKey(), sides.get(1).getKey(), before, after, 0));
        return new DiffPrinter(repo, options).finish(options.refine(repo, changes));
    }
}
