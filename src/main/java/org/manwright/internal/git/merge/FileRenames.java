package org.manwright.internal.git.merge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.Renames;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;

/** The files that one side of a merge renamed, as far as the merge depends on them. */
record FileRenames(Sides<Map<String, Blob>> trees, int stage) {
    /** Whether the side has lost a file whose new name matters. Otherwise Git does not look for renames on it at all. */
    boolean areSought() {
        return trees.base().keySet().stream().anyMatch(path -> !trees.at(stage).containsKey(path) && matters(path));
    }

    /** It does if the other side changed the file, or added another to a folder that went with it. */
    private boolean matters(String source) {
        Map<String, Blob> other = trees.at(TreeMerge.opposite(stage));
        if (!Objects.equals(trees.base().get(source), other.get(source))) {
            return true;
        }
        return other.keySet().stream()
                .filter(path -> !trees.base().containsKey(path))
                .map(path -> Disk.parent(path) + "/")
                .anyMatch(folder -> source.startsWith(folder)
                        && trees.at(stage).keySet().stream().noneMatch(path -> path.startsWith(folder)));
    }

    /** New names by old. Empty files are all alike, so they are never taken for renames. */
    Map<String, String> find(Repo repo, MergeOptions options) throws IOException {
        Map<String, String> renames = new HashMap<>();
        if (options.renames() == MergeOptions.NO_RENAMES || !areSought()) {
            return renames;
        }
        ObjectId empty = ObjectStore.hash(Constants.OBJ_BLOB, new byte[0]);
        List<Change> changes = new ArrayList<>(Changes.between(trees.base(), trees.at(stage), Pathspec.ALL));
        changes.removeIf(change ->
                change.before().id().equals(empty) || change.after().id().equals(empty));
        Set<ObjectId> added = changes.stream()
                .filter(change -> !change.before().exists())
                .map(change -> change.after().id())
                .collect(Collectors.toSet());
        // Likeness is measured only for the files that matter.
        changes.removeIf(change ->
                !change.after().exists() && !added.contains(change.before().id()) && !matters(change.path()));
        Renames.detect(repo, changes, options.renames(), false).stream()
                .filter(Change::isMoved)
                .forEach(change -> renames.put(change.oldPath(), change.path()));
        return renames;
    }
}
