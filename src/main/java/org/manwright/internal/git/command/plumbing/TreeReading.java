package org.manwright.internal.git.command.plumbing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.repo.WorkTree;
import org.manwright.internal.git.worktree.IgnoreRules;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.git.worktree.Untracked;
import org.manwright.internal.shell.process.UnsupportedException;

/** The merges of git-read-tree(1). Every path is settled before anything changes, so that a refusal changes nothing. */
final class TreeReading {
    private final Repo repo;
    private final Arguments arguments;
    private final Index index;
    private final Map<String, Blob> wanted;
    private final List<IndexEntry> stages = new ArrayList<>();

    TreeReading(Repo repo, Arguments arguments) throws IOException {
        this.repo = repo;
        this.arguments = arguments;
        this.index = repo.index();
        this.wanted = new TreeMap<>(Index.PATH_ORDER);
        index.entries().stream()
                .filter(entry -> entry.stage() == 0)
                .forEach(entry -> wanted.put(entry.path(), entry.blob()));
    }

    /** Adds a tree's files under a folder. */
    void graft(String prefix, Map<String, Blob> tree) throws IOException {
        for (Map.Entry<String, Blob> file : tree.entrySet()) {
            String path = prefix.replaceFirst("[^/]$", "$0/") + file.getKey();
            if (index.contains(path)) {
                throw refusal("Entry '" + path + "' overlaps with '" + path + "'.  Cannot bind.");
            }
            if (!Index.isValidPath(path) || index.clashesWith(path)) {
                throw new UnsupportedException("git read-tree --prefix=" + prefix + " for " + file.getKey());
            }
            take(path, file.getValue());
        }
    }

    /** Takes the new tree; the old and the new; or the base, ours and theirs. */
    void merge(List<Map<String, Blob>> trees) throws IOException {
        Set<String> paths = new TreeSet<>(Index.PATH_ORDER);
        paths.addAll(index.paths());
        trees.forEach(tree -> paths.addAll(tree.keySet()));
        if (trees.size() > 1 && !index.unmerged().isEmpty()) {
            throw new UnsupportedException("git read-tree --reset of several trees into an unmerged index");
        }
        for (String path : paths) {
            List<Blob> sides = trees.stream()
                    .map(tree -> tree.getOrDefault(path, Blob.ABSENT))
                    .toList();
            if (trees.size() == 1) {
                take(path, sides.get(0));
            } else if (trees.size() == 2) {
                carryForward(path, sides.get(0), sides.get(1));
            } else if (paths.contains(Disk.parent(path))) {
                throw new UnsupportedException("git read-tree of a file against a folder");
            } else {
                threeWay(path, sides);
            }
        }
        if (arguments.has("--trivial") && !stages.isEmpty()) {
            throw refusal("Merge requires file-level merging");
        }
    }

    private void carryForward(String path, Blob before, Blob after) throws IOException {
        Blob current = staged(path);
        if (current.equals(before) || !repo.disk().isFile(repo.indexPath())) {
            take(path, after);
        } else if (!before.equals(after) && !current.equals(after)) {
            throw overwritten(path);
        } else if (before.exists() && !after.exists()) {
            requireVacant(path, "removed");
        }
    }

    /** What is not trivial is left in stages 1 to 3. */
    private void threeWay(String path, List<Blob> sides) throws IOException {
        Blob ours = sides.get(1);
        Blob theirs = sides.get(2);
        Blob result = ours.equals(theirs) || sides.get(0).equals(theirs)
                ? ours
                : sides.get(0).equals(ours) ? theirs : null;
        Blob current = staged(path);
        if (current.exists() && !current.equals(ours) && !current.equals(result)) {
            throw overwritten(path);
        }
        if (result != null && (result.exists() || arguments.has("--aggressive"))) {
            take(path, result);
        } else {
            requireFresh(path);
            IntStream.range(0, 3)
                    .filter(side -> sides.get(side).exists())
                    .forEach(side -> stages.add(IndexEntry.of(path, side + 1, sides.get(side))));
        }
    }

    private Blob staged(String path) {
        return index.get(path, 0).map(IndexEntry::blob).orElse(Blob.ABSENT);
    }

    private void take(String path, Blob blob) throws IOException {
        if (staged(path).equals(blob)) {
            return;
        }
        requireFresh(path);
        requireVacant(path, "overwritten");
        if (blob.exists()) {
            wanted.put(path, blob);
        } else {
            wanted.remove(path);
        }
    }

    /** Plumbing goes by a file's stamp, and does not look at its content. */
    private void requireFresh(String path) throws IOException {
        IndexEntry entry = index.get(path, 0).orElse(null);
        if (entry != null
                && !arguments.hasAny("-i", "--reset")
                && repo.workTree().mode(path) != 0
                && repo.workTree().isStale(entry.untrusted())) {
            throw refusal("Entry '" + path + "' not uptodate. Cannot merge.");
        }
    }

    private void requireVacant(String path, String fate) throws IOException {
        if (!arguments.has("-u") || arguments.has("--reset") || index.contains(path)) {
            return;
        }
        WorkTree tree = repo.workTree();
        for (String above = path; !above.isEmpty(); above = Disk.parent(above)) {
            int mode = tree.mode(above);
            if (mode != 0
                    && mode != Blob.TREE
                    && !index.contains(above)
                    && !new IgnoreRules(repo).isIgnored(above, false)) {
                throw refusal("Untracked working tree file '" + above + "' would be " + fate + " by merge.");
            }
        }
        if (tree.mode(path) == Blob.TREE
                && !Untracked.find(repo, Pathspec.literal(path), false).files().isEmpty()) {
            throw refusal("Updating '" + path + "' would lose untracked files in it");
        }
    }

    private static GitException overwritten(String path) {
        return refusal("Entry '" + path + "' would be overwritten by merge. Cannot merge.");
    }

    private static GitException refusal(String reason) {
        return new GitException(128, "error: " + reason);
    }

    /** Changes the index in memory, and with {@code -u} the working files. */
    void apply() throws IOException {
        for (String path : arguments.has("-u") ? index.paths() : List.<String>of()) {
            if (!wanted.containsKey(path)) {
                repo.workTree().delete(path);
            }
        }
        Map<String, Blob> changed = new TreeMap<>(wanted);
        changed.entrySet().removeIf(file -> staged(file.getKey()).equals(file.getValue()));
        index.paths().stream().filter(path -> !wanted.containsKey(path)).forEach(index::remove);
        for (Map.Entry<String, Blob> file : changed.entrySet()) {
            if (arguments.has("-u")) {
                repo.workTree().checkOut(file.getKey(), file.getValue());
            } else {
                index.set(file.getKey(), file.getValue());
            }
        }
        stages.forEach(index::put);
    }
}
