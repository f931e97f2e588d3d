package org.manwright.internal.git.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;

/** A key that two commits share when they make the same change, whatever its line numbers and white space. */
public final class PatchIdentity {
    private PatchIdentity() {}

    public static ObjectId of(Repo repo, RevCommit commit, Pathspec paths) throws IOException {
        DiffOptions options = DiffOptions.fixed();
        PatchText patches = new PatchText(repo, options);
        StringBuilder text = new StringBuilder();
        for (Change change : Changes.of(repo, commit, paths)) {
            FileDiff file = FileDiff.of(repo, change, options);
            text.append(change.path())
                    .append(
                            change.before().mode() == change.after().mode()
                                    ? ""
                                    : change.before().octalMode()
                                            + change.after().octalMode())
                    .append(
                            file.binary()
                                    ? change.before().id().name()
                                            + change.after().id().name()
                                    : "")
                    .append('\n');
            for (List<Edit> hunk : patches.hunks(file)) {
                patches.appendHunk(file, hunk, text);
            }
        }
        return ObjectStore.hash(
                Constants.OBJ_BLOB,
                text.toString()
                        .replaceAll("(?md)^(@@|\\\\) .*", "")
                        .replaceAll("\\s", "")
                        .getBytes(UTF_8));
    }

    /** The keys of these commits, merges aside. */
    public static Set<ObjectId> ofAll(Repo repo, List<RevCommit> commits) throws IOException {
        Set<ObjectId> keys = new HashSet<>();
        for (RevCommit commit : commits) {
            if (commit.getParentCount() < 2) {
                keys.add(of(repo, commit, Pathspec.ALL));
            }
        }
        return keys;
    }
}
