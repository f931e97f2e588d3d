package org.manwright.internal.git.action;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.git.worktree.Pathspec;

/** Local changes that are put aside for the length of a merge or rebase. A state file holds the stash's id. */
public record Autostash(Repo repo, String file) {
    public static Autostash ofMerge(Repo repo) {
        return new Autostash(repo, "MERGE_AUTOSTASH");
    }

    public void create() throws IOException {
        if (new LocalChanges(repo).exist()) {
            Stashes stashes = new Stashes(repo);
            RevCommit stash = stashes.create(stashes.workingFiles(Pathspec.ALL), null, "autostash");
            repo.write(file, stash.name() + "\n");
            repo.console().println("Created autostash: " + repo.abbreviate(stash));
            repo.console().flush();
            Checkout.force(repo, repo.files(repo.headTree()));
        }
    }

    /** Forgets the stash, and returns it if there was one. */
    public Optional<ObjectId> take() throws IOException {
        Optional<ObjectId> stash =
                repo.read(file).map(String::strip).filter(ObjectId::isId).map(ObjectId::fromString);
        repo.delete(file);
        return stash;
    }

    public void apply() throws IOException {
        ObjectId stash = take().orElse(null);
        if (stash != null) {
            apply(stash);
        }
    }

    public void apply(ObjectId stash) throws IOException {
        repo.console().flush();
        boolean applied = new Stashes(repo.context().silenced().repo())
                .apply(repo.commit(stash), repo.config().flag("stash.index", false), true);
        repo.reload();
        if (applied) {
            repo.console().report("Applied autostash.");
        } else {
            keepConflicting(repo, stash, "autostash");
        }
    }

    static void keepConflicting(Repo repo, ObjectId stash, String message) throws IOException {
        new Stashes(repo).store(stash, message);
        repo.console().report("""
            Your local changes are stashed, however applying them
            resulted in conflicts.  You can either resolve the conflicts
            and then discard the stash with "git stash drop", or, if you
            do not want to resolve them now, run "git reset --hard" and
            apply the local changes later by running "git stash pop".""");
    }

    /** Moves the stash to the stash list, when the operation is given up. */
    public void save() throws IOException {
        ObjectId stash = take().orElse(null);
        if (stash != null) {
            new Stashes(repo).store(stash, "autostash");
            repo.console()
                    .report(
                            "Autostash exists; creating a new stash entry.\nYour changes are safe in the stash.\nYou can run \"git stash pop\" or \"git stash drop\" at any time.");
        }
    }
}
