package org.manwright.internal.git.worktree;

import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.repo.Attributes;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.repo.WorkTree;
import org.manwright.internal.shell.process.UnsupportedException;

/** Moves the index and working tree from one set of files to another. The index is saved. */
public final class Checkout {
    private final Repo repo;
    private final WorkTree tree;
    private final Index index;
    private final Set<String> staged = new TreeSet<>(Index.PATH_ORDER);
    private final Set<String> modified = new TreeSet<>(Index.PATH_ORDER);
    private final Set<String> folders = new TreeSet<>(Index.PATH_ORDER);
    private final Set<String> overwritten = new TreeSet<>(Index.PATH_ORDER);
    private final Set<String> removed = new TreeSet<>(Index.PATH_ORDER);
    private final Map<String, Blob> updates = new TreeMap<>(Index.PATH_ORDER);

    private Checkout(Repo repo) throws IOException {
        this.repo = repo;
        this.tree = repo.workTree();
        this.index = repo.index();
    }

    /**
     * The two-tree merge of git-read-tree(1), which carries local changes along. If any would be lost, it changes nothing,
     * says so and returns false.
     *
     * @param action {@code checkout} or {@code merge}, for the messages
     */
    public static boolean twoWay(Repo repo, Map<String, Blob> from, Map<String, Blob> to, String action)
            throws IOException {
        Checkout checkout = new Checkout(repo);
        checkout.plan(repo.disk().isFile(repo.indexPath()) ? from : Map.of(), to);
        String refusal = checkout.refusal(action);
        if (!refusal.isEmpty()) {
            repo.console().report(refusal + "Aborting");
            return false;
        }
        checkout.apply();
        return true;
    }

    /** Whether {@link #twoWay} would succeed. */
    public static boolean carries(Repo repo, Map<String, Blob> from, Map<String, Blob> to) throws IOException {
        Checkout checkout = new Checkout(repo);
        checkout.plan(from, to);
        return checkout.refusal("checkout").isEmpty();
    }

    /** As {@link #twoWay}, in the words of the plumbing, which stops at the first fault. Without {@code files}, only the index changes. */
    public static boolean plumbing(Repo repo, Map<String, Blob> from, Map<String, Blob> to, boolean files)
            throws IOException {
        Checkout checkout = new Checkout(repo);
        checkout.plan(from, to);
        NavigableMap<String, String> faults = new TreeMap<>(Index.PATH_ORDER);
        checkout.staged.forEach(
                path -> faults.put(path, "Entry '" + path + "' would be overwritten by merge. Cannot merge."));
        checkout.modified.forEach(path -> faults.put(path, "Entry '" + path + "' not uptodate. Cannot merge."));
        if (files) {
            checkout.folders.forEach(
                    path -> faults.put(path, "Updating '" + path + "' would lose untracked files in it"));
            checkout.overwritten.forEach(path ->
                    faults.put(path, "Untracked working tree file '" + path + "' would be overwritten by merge."));
            checkout.removed.forEach(
                    path -> faults.put(path, "Untracked working tree file '" + path + "' would be removed by merge."));
        }
        if (!faults.isEmpty()) {
            repo.console().error(faults.firstEntry().getValue());
            return false;
        }
        if (files) {
            checkout.apply();
        } else {
            checkout.updates.forEach(checkout.index::set);
            repo.saveIndex();
        }
        return true;
    }

    /** Makes the index and the tracked files equal these, whatever is lost, as {@code reset --hard} does. */
    public static void force(Repo repo, Map<String, Blob> to) throws IOException {
        if (!hiddenLoss(repo, to).isEmpty()) {
            throw new UnsupportedException("overwriting the changes of a file that is marked as unchanged");
        }
        Checkout checkout = new Checkout(repo);
        checkout.index.paths().stream()
                .filter(path -> !to.containsKey(path))
                .forEach(path -> checkout.updates.put(path, Blob.ABSENT));
        for (String path : checkout.updates.keySet()) {
            if (checkout.tree.mode(path) == Blob.TREE
                    && checkout.index.stages(path).get(0).blob().mode() != Blob.GITLINK) {
                repo.console().warning("unable to unlink '" + path + "': Is a directory");
            }
        }
        for (Map.Entry<String, Blob> file : to.entrySet()) {
            IndexEntry entry = checkout.index.get(file.getKey(), 0).orElse(null);
            boolean kept = entry != null
                    && entry.blob().equals(file.getValue())
                    && !checkout.tree.isModified(entry.with(IndexEntry.Flag.ASSUME_UNCHANGED, false));
            if (!kept) {
                checkout.updates.put(file.getKey(), file.getValue());
            }
        }
        checkout.tree.refresh();
        checkout.apply();
    }

    /** Even by force, Git replaces no marked entry whose file has changed. Returns its complaint, or nothing. */
    public static String hiddenLoss(Repo repo, Map<String, Blob> to) throws IOException {
        for (IndexEntry entry : repo.index().entries()) {
            if (entry.isTrusted()
                    && !entry.blob().equals(to.get(entry.path()))
                    && repo.workTree().mode(entry.path()) != 0
                    && repo.workTree().isModified(entry.untrusted())) {
                return "error: Entry '" + entry.path() + "' not uptodate. Cannot merge.";
            }
        }
        return "";
    }

    private void plan(Map<String, Blob> from, Map<String, Blob> to) throws IOException {
        Set<String> paths = new HashSet<>(from.keySet());
        paths.addAll(to.keySet());
        for (String path : paths) {
            Blob before = from.getOrDefault(path, Blob.ABSENT);
            Blob after = to.getOrDefault(path, Blob.ABSENT);
            IndexEntry entry = index.get(path, 0).orElse(null);
            Blob current = entry == null ? Blob.ABSENT : entry.blob();
            if (before.equals(after) || (entry != null && current.equals(after))) {
                continue;
            }
            if (index.isUnmerged(path) || (!current.equals(before) && !current.equals(after))) {
                staged.add(path);
                continue;
            }
            if (entry == null) {
                checkVacant(path, after.exists() ? overwritten : removed, from);
            } else if (tree.mode(path) == Blob.TREE
                    && current.mode() != Blob.GITLINK
                    && !after.exists()
                    && to.keySet().stream().anyMatch(other -> other.startsWith(path + "/"))) {
                throw new UnsupportedException(
                        "checking out the folder " + path + ", which has already replaced the tracked file");
            } else if (tree.mode(path) != 0 && !tree.read(path).equals(current)) {
                modified.add(path);
            }
            updates.put(path, after);
        }
    }

    /** Notes what stands where a file is to go. Ignored files are expendable. */
    private void checkVacant(String path, Set<String> inTheWay, Map<String, Blob> from) throws IOException {
        for (String above = path; !above.isEmpty(); above = Disk.parent(above)) {
            int mode = tree.mode(above);
            if (index.contains(above) && !from.containsKey(above)) {
                throw new UnsupportedException("checking out a folder over the staged file " + above);
            }
            if (mode != 0
                    && mode != Blob.TREE
                    && !index.contains(above)
                    && !new IgnoreRules(repo).isIgnored(above, false)) {
                inTheWay.add(above);
            }
        }
        if (!from.keySet().containsAll(index.under(path))) {
            throw new UnsupportedException("checking out a file over the staged folder " + path);
        }
        if (tree.mode(path) == Blob.TREE
                && !Untracked.find(repo, Pathspec.literal(path), false).files().isEmpty()) {
            folders.add(path);
        }
    }

    private String refusal(String action) throws IOException {
        String when = " before you " + (action.equals("checkout") ? "switch branches" : action) + ".";
        boolean advise = repo.context().advises("commitBeforeMerge");
        String local = "Your local changes to the following files would be overwritten by " + action;
        String commit = advise ? "Please commit your changes or stash them" + when : "";
        String untracked = "The following untracked working tree files would be ";
        String move = advise ? "Please move or remove them" + when : "";
        return complaint(local, staged, commit)
                + complaint(local, modified, commit)
                + complaint("Updating the following directories would lose untracked files in them", folders, "")
                + complaint(untracked + "overwritten by " + action, overwritten, move)
                + complaint(untracked + "removed by " + action, removed, move);
    }

    private static String complaint(String heading, Set<String> paths, String advice) {
        return paths.isEmpty() ? "" : "error: " + heading + ":\n\t" + String.join("\n\t", paths) + "\n" + advice + "\n";
    }

    private void apply() throws IOException {
        for (Map.Entry<String, Blob> update : updates.entrySet()) {
            if (!update.getValue().exists()) {
                tree.delete(update.getKey());
                index.remove(update.getKey());
            }
        }
        // The new attributes decide how the other files are written.
        for (Map.Entry<String, Blob> update : updates.entrySet()) {
            if (update.getValue().exists() && Attributes.isFile(update.getKey())) {
                index.set(update.getKey(), update.getValue());
                repo.attributes().forget();
            }
        }
        for (Map.Entry<String, Blob> update : updates.entrySet()) {
            if (update.getValue().exists()) {
                tree.checkOut(update.getKey(), update.getValue());
            }
        }
        index.forgetResolved();
        index.cacheTree();
        repo.saveIndex();
    }
}
