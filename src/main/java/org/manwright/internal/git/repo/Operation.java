package org.manwright.internal.git.repo;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.lib.ObjectId;

/** An operation that stopped part way, known by the state file that Git leaves for it. */
public enum Operation {
    MERGE("MERGE_HEAD"),
    AM("rebase-apply/applying"),
    REBASE("rebase-merge"),
    CHERRY_PICK("CHERRY_PICK_HEAD"),
    REVERT("REVERT_HEAD"),
    BISECT("BISECT_LOG");

    private final String marker;

    Operation(String marker) {
        this.marker = marker;
    }

    public boolean inProgress(Repo repo) throws IOException {
        return repo.has(marker) || (this == REBASE && rebasesByPatches(repo));
    }

    /** Whether a rebase by the {@code apply} backend has stopped. */
    public static boolean rebasesByPatches(Repo repo) throws IOException {
        return repo.has("rebase-apply/rebasing");
    }

    /** A state file of the stopped rebase. */
    public static String rebaseFile(Repo repo, String name) throws IOException {
        return (rebasesByPatches(repo) ? "rebase-apply/" : "rebase-merge/") + name;
    }

    /** Whether a run of picks or reverts is to go on with a step of this kind. */
    public boolean isNextStep(Repo repo) throws IOException {
        return (this == CHERRY_PICK || this == REVERT)
                && repo.read("sequencer/todo").orElse("").startsWith(this == REVERT ? "revert " : "pick ");
    }

    /** The commits being merged in, picked or reverted. */
    public List<ObjectId> heads(Repo repo) throws IOException {
        return repo.read(marker)
                .orElse("")
                .lines()
                .filter(ObjectId::isId)
                .map(ObjectId::fromString)
                .toList();
    }

    /** Forgets a stopped merge, pick or revert, as a reset or checkout does. */
    public static void clearMergeState(Repo repo) throws IOException {
        conclude(repo);
        repo.delete("MERGE_RR");
    }

    /** Ends a stopped merge, pick or revert, as a commit does. */
    public static void conclude(Repo repo) throws IOException {
        if ((CHERRY_PICK.inProgress(repo) || REVERT.inProgress(repo))
                && repo.read("sequencer/todo").orElse("").lines().count() == 1) {
            repo.delete("sequencer");
        }
        repo.delete(
                "MERGE_HEAD", "MERGE_MSG", "MERGE_MODE", "AUTO_MERGE", "SQUASH_MSG", "CHERRY_PICK_HEAD", "REVERT_HEAD");
    }
}
