package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.CombinedChange;
import org.manwright.internal.git.diff.CombinedPrinter;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.diff.Renames;
import org.manwright.internal.git.format.LogEntry;
import org.manwright.internal.git.format.LogPrinter;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** Compares a commit with its parents, treating a merge as {@code --diff-merges} says. */
final class CommitDiffs {
    static final Options OPTIONS = Options.exact("-m -c --cc --dd --diff-merges= --no-diff-merges --root");

    /**
     * One diff of a commit.
     *
     * @param from the parent, where each has a diff of its own
     * @param combined the files of a combined diff, in which case the changes are those since the first parent
     */
    record Comparison(
            List<Change> changes,
            @Nullable RevCommit from,
            @Nullable List<CombinedChange> combined) {}

    private final Repo repo;
    private final DiffOptions diff;
    private final String merges;
    private final boolean roots;

    CommitDiffs(Repo repo, DiffOptions diff, String usualMerges, boolean roots) {
        this.repo = repo;
        this.diff = diff;
        this.roots = roots;
        String mode = diff.arguments()
                .last("--remerge-diff", "-m", "-c", "--cc", "--dd", "--diff-merges", "--no-diff-merges")
                .map(use -> use.valueOr(use.name()))
                .map(name -> name.matches("on|-?m") && diff.arguments().declares("--follow")
                        ? diff.config().get("log.diffMerges").orElse(name)
                        : name)
                .orElse(usualMerges);
        this.merges = switch (mode) {
            case "off", "none", "--no-diff-merges" -> "off";
            case "on", "m", "separate", "-m" -> diff.arguments().has("--first-parent") ? "first-parent" : "separate";
            case "1", "first-parent", "--dd" -> "first-parent";
            case "r", "remerge", "--remerge-diff" -> "remerge";
            case "c", "combined", "-c" -> "combined";
            case "cc", "dense-combined", "--cc" -> "dense-combined";
            default -> throw GitException.fatal("invalid value for '--diff-merges': '" + mode + "'");
        };
    }

    /** The format to use when no option names one. */
    static DiffOptions.Format[] fallback(Arguments arguments, DiffOptions.Format... usual) {
        return arguments
                        .last("-m", "-c", "--cc", "--dd", "--remerge-diff", "--diff-merges", "--no-diff-merges")
                        .filter(use -> !use.name().matches("-m|.*diff-merges"))
                        .isPresent()
                ? new DiffOptions.Format[] {DiffOptions.Format.PATCH}
                : usual;
    }

    /** Whether a commit is to be compared with a fresh merge of its parents. */
    boolean isRemerged(RevCommit commit) {
        return commit.getParentCount() > 1 && merges.equals("remerge");
    }

    /** The comparisons that are not empty. With {@code follow}, a new file is traced to the one it came from. */
    List<Comparison> of(RevCommit commit, Pathspec paths, boolean follow) throws IOException {
        return of(commit, List.of(commit.getParents()), paths, follow);
    }

    /** Takes the parents as simplification left them. */
    List<Comparison> of(RevCommit commit, List<RevCommit> parents, Pathspec paths, boolean follow) throws IOException {
        int count = parents.size();
        if ((count == 0 && !roots) || (count > 1 && merges.equals("off"))) {
            return List.of();
        }
        if (isRemerged(commit)) {
            throw new UnsupportedException("the diff of a repeated merge in this command, or with a filter");
        }
        if (count > 1 && merges.endsWith("combined")) {
            return List.of(combined(commit, parents, paths));
        }
        boolean separate = count > 1 && merges.equals("separate");
        List<Comparison> comparisons = new ArrayList<>();
        for (int index = 0; index < (separate ? count : 1); index++) {
            ObjectId parent = count == 0 ? ObjectStore.EMPTY_TREE : parents.get(index);
            List<Change> changes = between(parent, commit, paths);
            if (follow && changes.size() == 1 && changes.get(0).status() == 'A') {
                changes = List.of(
                        Renames.origin(repo, repo.files(parent), repo.files(commit), changes.get(0), diff.threshold()));
            }
            changes = diff.refine(repo, changes, repo.files(parent));
            if (!changes.isEmpty()) {
                comparisons.add(new Comparison(changes, separate ? parents.get(index) : null, null));
            }
        }
        return comparisons;
    }

    /** The files of a tree that differ from those of every parent. */
    Comparison combined(ObjectId result, List<? extends ObjectId> parents, Pathspec paths) throws IOException {
        List<List<Change>> sides = new ArrayList<>();
        for (ObjectId parent : parents) {
            sides.add(diff.refine(repo, between(parent, result, paths, true)));
        }
        return new Comparison(sides.get(0), null, CombinedChange.common(sides));
    }

    /** Only {@code diff-tree} may stop at the top of a tree. */
    List<Change> between(ObjectId before, ObjectId after, Pathspec paths) throws IOException {
        return between(before, after, paths, false);
    }

    private List<Change> between(ObjectId before, ObjectId after, Pathspec paths, boolean combining)
            throws IOException {
        Arguments arguments = diff.arguments();
        boolean recursive =
                combining || !arguments.declares("-t") || arguments.hasAny("-r", "-t") || diff.readsContent();
        return recursive && !arguments.has("-t")
                ? Changes.between(repo.files(before), repo.files(after), paths)
                : Changes.withTrees(repo, before, after, paths, recursive);
    }

    void print(LogPrinter printer, LogEntry entry, Comparison comparison) throws IOException {
        if (comparison.combined() == null) {
            printer.print(entry.from(comparison.from()), comparison.changes());
        } else {
            printer.printMerge(entry, text(comparison));
        }
    }

    String text(Comparison comparison) throws IOException {
        return comparison.combined() == null
                ? new DiffPrinter(repo, diff).format(comparison.changes())
                : new CombinedPrinter(repo, diff, !merges.equals("combined"))
                        .format(comparison.changes(), comparison.combined());
    }
}
