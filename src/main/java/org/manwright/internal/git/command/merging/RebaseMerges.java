package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.merge.CommitMerge;
import org.manwright.internal.git.merge.MergeOptions;
import org.manwright.internal.git.merge.Merged;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.shell.process.UnsupportedException;

/** The {@code label}, {@code reset} and {@code merge} steps of a rebase. */
record RebaseMerges(Repo repo, RebaseState state) {
    static final String LABELS = "refs/rewritten/";

    void label(Step step) throws IOException {
        repo.refs().update(LABELS + step.rest(), state.head(), "");
    }

    void reset(Step step) throws IOException {
        String name = step.rest().split("\\s", 2)[0];
        moveTo(find(name), state.action("reset") + ": '" + name + "'");
    }

    private RevCommit find(String label) throws IOException {
        Revisions revisions = new Revisions(repo);
        return revisions
                .commit(repo.refs().exists(LABELS + label) ? LABELS + label : label)
                .orElseThrow(() -> new UnsupportedException("the report of the unknown label " + label));
    }

    void moveTo(RevCommit target, String reflog) throws IOException {
        if (!Checkout.twoWay(repo, repo.files(state.head()), repo.files(target), "merge")) {
            throw new UnsupportedException("a rebase step that local files obstruct");
        }
        repo.refs().update(Constants.HEAD, target, reflog);
    }

    /** Says whether the merge was made. Otherwise it has conflicts. */
    boolean merge(Step step) throws IOException {
        String[] parts = step.rest().split("\\s+#\\s*", 2);
        if (parts[0].contains(" ") || step.flag().equals("-c")) {
            throw new UnsupportedException("the rebase step " + step.format(repo, true));
        }
        RevCommit other = find(parts[0]);
        RevCommit original = step.commit();
        if (original != null
                && !state.has("no-ff")
                && List.of(original.getParents()).equals(List.of(state.head(), other))) {
            moveTo(original, "rebase: fast-forward");
            return true;
        }
        if (new Ancestry(repo).isAncestor(other, state.head())) {
            return true;
        }
        Merged merged = new CommitMerge(repo, MergeOptions.of(repo, state.lines("strategy_opts")))
                .merge(state.head(), other, LABELS + parts[0]);
        if (!merged.checkOut(repo, repo.files(state.head()))) {
            throw new UnsupportedException("a rebase step that local files obstruct");
        }
        String message = original != null
                ? original.getFullMessage()
                : parts.length > 1 ? parts[1] : "Merge branch '" + parts[0] + "'";
        repo.write("MERGE_HEAD", other.name() + "\n");
        repo.write("MERGE_MODE", "no-ff");
        repo.write("MERGE_MSG", message);
        state.write("message", message);
        if (!merged.isClean()) {
            merged.report(repo.console());
        }
        return merged.isClean()
                && new RebasePick(repo, state)
                                .commitStaged(original, "pick", List.of("-q", "--no-edit", "--cleanup=verbatim"))
                        == 0;
    }
}
