package org.manwright.internal.git.command.remote;

import java.io.IOException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;

/**
 * One ref that a push would change. The zero id stands for a ref that is not there.
 *
 * @param source the local ref's full name, or the revision as typed
 * @param refusal why it is not changed, or nothing
 * @param refusedThere whether the other repository gave that reason
 */
record Pushed(
        String source,
        String destination,
        ObjectId before,
        ObjectId after,
        boolean force,
        String refusal,
        boolean refusedThere) {
    static final String DELETION = "(delete)";

    Pushed refused(String reason, boolean there) {
        return new Pushed(source, destination, before, after, force, reason, there);
    }

    boolean creates() {
        return before.equals(ObjectId.zeroId());
    }

    boolean deletes() {
        return after.equals(ObjectId.zeroId());
    }

    boolean isRefused() {
        return !refusal.isEmpty();
    }

    boolean isUpToDate() {
        return !deletes() && before.equals(after);
    }

    /** Whether it is still to be made, or was made. */
    boolean stands() {
        return !isRefused() && !isUpToDate();
    }

    /** Whether it drops commits, judged in a repository that has the new value. */
    boolean rewinds(Repo repo) throws IOException {
        return !creates()
                && !deletes()
                && !(repo.objects().has(before)
                        && repo.peel(before) instanceof RevCommit
                        && repo.peel(after) instanceof RevCommit
                        && new Ancestry(repo).isAncestor(before, after));
    }
}
