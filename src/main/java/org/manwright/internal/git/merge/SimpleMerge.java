package org.manwright.internal.git.merge;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.shell.process.UnsupportedException;

/** The merge of the {@code resolve} and {@code octopus} strategies: path by path, with no eye for renames. */
public final class SimpleMerge {

    private final Repo repo;
    private final Sides<Map<String, Blob>> trees;
    private final NavigableMap<String, Blob> files = new TreeMap<>(Index.PATH_ORDER);
    private final Map<String, Sides<Blob>> contested = new TreeMap<>(Index.PATH_ORDER);
    private boolean deletes;

    public SimpleMerge(Repo repo, Sides<Map<String, Blob>> trees) {
        this.repo = repo;
        this.trees = trees;
        NavigableSet<String> paths = new TreeSet<>(Index.PATH_ORDER);
        IntStream.rangeClosed(1, 3)
                .forEach(stage -> paths.addAll(trees.at(stage).keySet()));
        for (String path : paths) {
            Sides<Blob> blobs = trees.map(tree -> tree.getOrDefault(path, Blob.ABSENT));
            Blob result = blobs.agreed().orElse(null);
            if (result == null) {
                contested.put(path, blobs);
                files.put(path, blobs.ours().exists() ? blobs.ours() : blobs.theirs());
            } else if (result.exists()) {
                files.put(path, result);
            } else {
                deletes = true;
            }
        }
        if (paths.stream()
                .anyMatch(path -> !paths.subSet(path + "/", path + "0").isEmpty())) {
            throw new UnsupportedException("a simple merge of a file with a folder");
        }
    }

    /** Merges only if no file was deleted or changed on both sides. Otherwise it says so and returns false. */
    public boolean applyIfTrivial() throws IOException {
        if (!deletes && contested.isEmpty()) {
            return Checkout.plumbing(repo, trees.ours(), files, true);
        }
        if (areContestedFilesClean()) {
            repo.console().error("Merge requires file-level merging");
        }
        return false;
    }

    private boolean areContestedFilesClean() throws IOException {
        for (String path : contested.keySet()) {
            Blob working = repo.workTree().read(path);
            if (working.exists()
                    && trees.ours().containsKey(path)
                    && !working.equals(trees.ours().get(path))) {
                repo.console().error("Entry '" + path + "' not uptodate. Cannot merge.");
                return false;
            }
        }
        return true;
    }

    /**
     * Merges into the index and working tree, unless local changes are in the way.
     *
     * @param opening what to say once the whole files are in
     * @param fallback the line to say before the contents of files are merged
     */
    public Optional<Merged> apply(String opening, String fallback) throws IOException {
        Map<String, Blob> read = new HashMap<>(files);
        read.keySet()
                .removeIf(path -> contested.containsKey(path) && !trees.ours().containsKey(path));
        if (!areContestedFilesClean() || !Checkout.plumbing(repo, trees.ours(), read, true)) {
            return Optional.empty();
        }
        repo.console().print(opening + (contested.isEmpty() ? "" : fallback + "\n"));
        repo.console().flush();
        Map<String, Sides<Blob>> conflicts = new TreeMap<>(Index.PATH_ORDER);
        for (Map.Entry<String, Sides<Blob>> file : contested.entrySet()) {
            if (!new OneFileMerge(repo, file.getKey(), file.getValue()).run()) {
                conflicts.put(file.getKey(), file.getValue());
            }
        }
        Merged.stage(repo.index(), conflicts);
        repo.saveIndex();
        if (!conflicts.isEmpty()) {
            repo.console().report("fatal: merge program failed");
        }
        return Optional.of(new Merged(repo.index().files(), conflicts, List.of(), conflicts.isEmpty()));
    }
}
