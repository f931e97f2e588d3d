package org.manwright.internal.git.diff;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevObject;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.repo.WorkTree;
import org.manwright.internal.git.worktree.Pathspec;

/** Compares trees, the index and the working files. The lists are in path order and hold no renames yet. */
public final class Changes {
    private Changes() {}

    public static List<Change> between(Map<String, Blob> before, Map<String, Blob> after, Pathspec paths) {
        Set<String> names = new TreeSet<>(Index.PATH_ORDER);
        names.addAll(before.keySet());
        names.addAll(after.keySet());
        return names.stream()
                .filter(path -> !Objects.equals(before.get(path), after.get(path)) && paths.matches(path))
                .map(path ->
                        Change.of(path, before.getOrDefault(path, Blob.ABSENT), after.getOrDefault(path, Blob.ABSENT)))
                .toList();
    }

    /** What a commit changed since its first parent, or since nothing. */
    public static List<Change> of(Repo repo, RevCommit commit, Pathspec paths) throws IOException {
        return between(
                commit.getParentCount() == 0 ? Map.of() : repo.files(commit.getParent(0)), repo.files(commit), paths);
    }

    /** From these files to the index. An unmerged path has the status U. */
    public static List<Change> staged(Index index, Map<String, Blob> base, Pathspec paths) {
        Stream<Change> merged =
                between(base, index.files(), paths).stream().filter(change -> !index.isUnmerged(change.path()));
        return Stream.concat(
                        merged, index.unmerged().stream().filter(paths::matches).map(Change::unmerged))
                .sorted(Comparator.comparing(Change::path, Index.PATH_ORDER))
                .toList();
    }

    /** From the index to the working files, leaving out unmerged paths. */
    public static List<Change> unstaged(Repo repo, Pathspec paths) throws IOException {
        Index index = repo.index();
        Map<String, Blob> staged = index.files();
        Map<String, Blob> working = workingFiles(repo, paths);
        // A file that was only intended is new while it exists, and deleted once it is gone.
        index.entries().stream()
                .filter(entry -> entry.has(IndexEntry.Flag.INTENT_TO_ADD) && !working.containsKey(entry.path()))
                .forEach(entry -> staged.put(entry.path(), entry.blob()));
        return between(staged, working, paths).stream()
                .filter(change -> !index.isUnmerged(change.path()))
                .toList();
    }

    /** The tracked files as they are in the working tree. */
    public static Map<String, Blob> workingFiles(Repo repo, Pathspec paths) throws IOException {
        Map<String, Blob> files = new TreeMap<>(Index.PATH_ORDER);
        WorkTree workTree = repo.workTree();
        for (IndexEntry entry : repo.index().entries()) {
            Blob blob = !paths.matches(entry.path())
                    ? Blob.ABSENT
                    : entry.isTrusted() ? entry.blob() : workTree.read(entry.path());
            if (blob.exists()) {
                files.put(entry.path(), blob);
            }
        }
        return files;
    }

    /** The changed files with the folders that hold them. Unless {@code recursive}, only the top level is left. */
    public static List<Change> withTrees(Repo repo, ObjectId before, ObjectId after, Pathspec paths, boolean recursive)
            throws IOException {
        Set<Change> changes = new LinkedHashSet<>();
        for (Change file : between(repo.files(before), repo.files(after), Pathspec.ALL)) {
            String path = file.path();
            for (int slash = path.indexOf('/'); slash >= 0; slash = recursive ? path.indexOf('/', slash + 1) : -1) {
                String folder = path.substring(0, slash);
                if (leadsInto(paths, folder, recursive)) {
                    changes.add(Change.of(folder, subtree(repo, before, folder), subtree(repo, after, folder)));
                }
            }
            if ((recursive || !path.contains("/")) && paths.matches(path)) {
                changes.add(file);
            }
        }
        return List.copyOf(changes);
    }

    /** Whether a folder is named or lies on the way. On the way down, a wildcard may yet match in any folder. */
    private static boolean leadsInto(Pathspec paths, String folder, boolean recursive) {
        return paths.matches(folder)
                || paths.matches(folder + "/")
                || paths.items().stream()
                        .anyMatch(item -> !item.exclude()
                                && (item.path().startsWith(folder + "/") || (recursive && item.glob() != null)));
    }

    private static Blob subtree(Repo repo, ObjectId treeish, String folder) throws IOException {
        RevObject top = repo.peel(treeish);
        try (TreeWalk walk =
                TreeWalk.forPath(repo.objects(), folder, top instanceof RevCommit commit ? commit.getTree() : top)) {
            return walk == null || !walk.isSubtree() ? Blob.ABSENT : new Blob(Blob.TREE, walk.getObjectId(0));
        }
    }
}
