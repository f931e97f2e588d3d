package org.manwright.internal.git.action;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.merge.MergeOptions;
import org.manwright.internal.git.merge.Merged;
import org.manwright.internal.git.merge.Sides;
import org.manwright.internal.git.merge.TreeMerge;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** The local changes that {@code switch --merge} stashes because they are in the way, and merges into the new branch. */
record CarriedChanges(Repo repo, RevCommit stash, Sides<String> labels) {
    /** Does nothing if the switch to these files can be made as it is. */
    static Optional<CarriedChanges> putAside(Repo repo, Map<String, Blob> files, String target) throws IOException {
        Map<String, Blob> head = repo.files(repo.headTree());
        if (!repo.index().unmerged().isEmpty()
                || Checkout.carries(repo, head, files)
                || !new LocalChanges(repo).exist()) {
            return Optional.empty();
        }
        if (repo.head().isEmpty() || repo.has("MERGE_HEAD")) {
            throw new UnsupportedException("merging local changes from an unborn branch or a stopped merge");
        }
        Stashes stashes = new Stashes(repo);
        RevCommit stash = stashes.create(stashes.workingFiles(Pathspec.ALL), null, message(target));
        Checkout.force(repo, head);
        if (!Checkout.carries(repo, head, files)) {
            throw new UnsupportedException("merging local changes while untracked files are in the way");
        }
        String origin = repo.refs().currentBranch().map(Refs::shorten).orElse(repo.abbreviate(stash.getParent(0)));
        return Optional.of(new CarriedChanges(repo, stash, new Sides<>(origin, target, "local")));
    }

    private static String message(String target) {
        return "autostash while switching to '" + target + "'";
    }

    void bringBack(String conflictStyle) throws IOException {
        Map<String, Blob> current = repo.index().files();
        Merged merged = TreeMerge.merge(
                repo,
                new Sides<>(repo.files(stash.getParent(0)), current, repo.files(stash)),
                labels,
                MergeOptions.of(repo, List.of()).with(MergeOptions.Style.named(conflictStyle)));
        if (!merged.checkOut(repo, current)) {
            throw new UnsupportedException("merging local changes over untracked files");
        }
        if (merged.isClean()) {
            // Only new files stay staged.
            current.forEach(repo.index()::set);
            repo.saveIndex();
            repo.console().report("Applied autostash.");
            return;
        }
        Autostash.keepConflicting(repo, stash, message(labels.ours()));
    }
}
