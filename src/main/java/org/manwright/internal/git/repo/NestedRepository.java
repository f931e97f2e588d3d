package org.manwright.internal.git.repo;

import java.io.IOException;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;

/** A repository inside another's working tree, which that one records as a commit id. */
public record NestedRepository(Repo repo) {
    public Optional<ObjectId> head() throws IOException {
        return repo.refs().resolve(Constants.HEAD);
    }

    /** Whether it holds just the files of this commit. Any other state would show in the outer status and diffs. */
    boolean isCleanAt(ObjectId commit) throws IOException {
        if (head().filter(commit::equals).isEmpty() || !repo.index().files().equals(repo.files(commit))) {
            return false;
        }
        for (IndexEntry entry : repo.index().entries()) {
            if (repo.workTree().isModified(entry)) {
                return false;
            }
        }
        return isAllTracked("");
    }

    private boolean isAllTracked(String folder) throws IOException {
        for (String name : repo.disk().list(repo.workTree().absolute(folder))) {
            String path = folder + name;
            if (!name.equals(".git")
                    && !repo.index().contains(path)
                    && (repo.index().under(path).isEmpty() || !isAllTracked(path + "/"))) {
                return false;
            }
        }
        return true;
    }
}
