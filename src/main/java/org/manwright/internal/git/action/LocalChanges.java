package org.manwright.internal.git.action;

import java.io.IOException;
import java.util.List;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;

/** What is uncommitted, and the refusals of the commands that cannot work around it. */
public record LocalChanges(Repo repo) {
    /** The last line of the advice on a conflict. */
    public static final String CONFLICT_ADVICE_OFF =
            "Disable this message with \"git config set advice.mergeConflict false\"";

    public List<String> staged() throws IOException {
        return Changes.staged(repo.index(), repo.files(repo.headTree()), Pathspec.ALL).stream()
                .map(Change::path)
                .toList();
    }

    public boolean hasUnstaged() throws IOException {
        return !repo.index().unmerged().isEmpty()
                || !Changes.unstaged(repo, Pathspec.ALL).isEmpty();
    }

    public boolean exist() throws IOException {
        return hasUnstaged() || !staged().isEmpty();
    }

    /** Names the staged paths that keep a merge from starting. */
    public void reportInTheWay(List<String> paths) throws IOException {
        repo.console()
                .error("Your local changes to the following files would be overwritten by merge:\n  "
                        + String.join(" ", paths));
    }

    /** Dies if there are conflicts. Takes the activity, such as {@code Merging}, and the last words. */
    public void requireMerged(String activity, String fatal) throws IOException {
        if (!repo.index().unmerged().isEmpty()) {
            repo.console().error(activity + " is not possible because you have unmerged files.");
            if (repo.context().advises("resolveConflict")) {
                repo.console()
                        .hint(
                                "Fix them up in the work tree, and then use 'git add/rm <file>'\nas appropriate to mark resolution and make a commit.");
            }
            throw GitException.fatal(fatal);
        }
    }

    /** Names each conflicted path, as refreshing the index does, and says whether there were any. */
    public boolean listUnmerged() throws IOException {
        for (String path : repo.index().unmerged()) {
            repo.console().println(path + ": needs merge");
        }
        return !repo.index().unmerged().isEmpty();
    }

    /** Says why a rebase cannot go on, if there is anything uncommitted. */
    public boolean blockRebase() throws IOException {
        boolean unstaged = hasUnstaged();
        boolean staged = !staged().isEmpty();
        if (unstaged) {
            repo.console().error("cannot rebase: You have unstaged changes.");
        }
        if (staged) {
            repo.console()
                    .error((unstaged ? "additionally, your" : "cannot rebase: Your")
                            + " index contains uncommitted changes.");
        }
        return unstaged || staged;
    }
}
