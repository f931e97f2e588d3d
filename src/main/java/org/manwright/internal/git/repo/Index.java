package org.manwright.internal.git.repo;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;

/** The index in memory. Unlike JGit's, it can mark entries skip-worktree and intent-to-add. */
public final class Index {
    /** Git's order for paths and ref names: by their UTF-8 bytes. */
    public static final Comparator<String> PATH_ORDER = Index::compare;

    private final NavigableMap<String, List<IndexEntry>> entries = new TreeMap<>(PATH_ORDER);

    private final NavigableMap<String, List<IndexEntry>> resolved = new TreeMap<>(PATH_ORDER);

    private boolean cachesEmptyTree;

    private static int compare(String left, String right) {
        for (int at = 0; at < left.length() && at < right.length(); at++) {
            if (left.charAt(at) != right.charAt(at)) {
                return Integer.compare(left.codePointAt(at), right.codePointAt(at));
            }
        }
        return Integer.compare(left.length(), right.length());
    }

    public static Index of(Map<String, Blob> files) {
        Index index = new Index();
        index.reset(files);
        return index;
    }

    /** Whether a path may be tracked: it cannot climb out of the working tree or into {@code .git}. */
    public static boolean isValidPath(String path) {
        return Stream.of(path.split("/", -1))
                .noneMatch(part ->
                        part.isEmpty() || part.equals(".") || part.equals("..") || part.equalsIgnoreCase(".git"));
    }

    /** A copy of the entries, by path and stage. */
    public List<IndexEntry> entries() {
        return entries.values().stream().flatMap(List::stream).toList();
    }

    public List<String> paths() {
        return List.copyOf(entries.keySet());
    }

    public List<IndexEntry> stages(String path) {
        return entries.getOrDefault(path, List.of());
    }

    public Optional<IndexEntry> get(String path, int stage) {
        return stages(path).stream().filter(entry -> entry.stage() == stage).findFirst();
    }

    public boolean contains(String path) {
        return entries.containsKey(path);
    }

    /** The tracked paths inside a folder. */
    public List<String> under(String folder) {
        return List.copyOf(entries.subMap(folder + "/", folder + "0").keySet());
    }

    /** Whether a file at this path would stand where a tracked folder is, or inside a tracked file. */
    public boolean clashesWith(String path) {
        return !under(path).isEmpty()
                || Stream.iterate(Disk.parent(path), above -> !above.isEmpty(), Disk::parent)
                        .anyMatch(this::contains);
    }

    public boolean isUnmerged(String path) {
        return contains(path) && stages(path).get(0).stage() != 0;
    }

    public List<String> unmerged() {
        return entries.keySet().stream().filter(this::isUnmerged).toList();
    }

    /** Adds an entry. One at stage 0 replaces the path's other stages, and any file or folder in its way. */
    public void put(IndexEntry entry) {
        String path = entry.path();
        if (!isValidPath(path)) {
            throw new GitException(128, "error: invalid path '" + path + "'");
        }
        cachesEmptyTree = false;
        if (entry.stage() != 0) {
            resolved.remove(path);
        } else {
            remove(path);
            under(path).forEach(entries::remove);
            for (String above = path; !above.isEmpty(); above = Disk.parent(above)) {
                entries.remove(above);
            }
        }
        Stream<IndexEntry> others =
                stages(path).stream().filter(other -> other.stage() != 0 && other.stage() != entry.stage());
        entries.put(
                path,
                Stream.concat(others, Stream.of(entry))
                        .sorted(Comparator.comparingInt(IndexEntry::stage))
                        .toList());
    }

    /** Makes a path hold a blob at stage 0, or nothing. An entry that does not change keeps its marks and stamp. */
    public void set(String path, Blob blob) {
        if (!blob.exists()) {
            remove(path);
        } else if (get(path, 0)
                .filter(entry -> entry.blob().equals(blob) && !entry.has(IndexEntry.Flag.INTENT_TO_ADD))
                .isEmpty()) {
            replace(path, blob);
        }
    }

    /** Of all marks, only skip-worktree outlasts a change of content. */
    private void replace(String path, Blob blob) {
        boolean skipped = get(path, 0)
                .filter(entry -> entry.has(IndexEntry.Flag.SKIP_WORKTREE))
                .isPresent();
        put(IndexEntry.of(path, 0, blob).with(IndexEntry.Flag.SKIP_WORKTREE, skipped));
    }

    public void remove(String path) {
        if (isUnmerged(path)) {
            resolved.put(path, stages(path));
        }
        entries.remove(path);
    }

    /** The stages that the conflicts had before they were resolved. They are kept until a whole tree is checked out. */
    public List<IndexEntry> resolved() {
        return resolved.values().stream().flatMap(List::stream).toList();
    }

    void remember(String path, List<IndexEntry> stages) {
        resolved.put(path, stages);
    }

    public void forgetResolved() {
        resolved.clear();
    }

    /** Notes that a whole tree was read. Git then knows the index's tree, and does not store it again if it is empty. */
    public void cacheTree() {
        cachesEmptyTree = entries.isEmpty();
    }

    boolean cachesEmptyTree() {
        return cachesEmptyTree;
    }

    /** Brings back the stages of the resolved conflicts with these paths. */
    public void unresolve(Predicate<String> paths) {
        resolved().stream().filter(entry -> paths.test(entry.path())).forEach(this::put);
    }

    /** Makes the index hold just these files. Entries that do not change keep their marks and stamps. */
    public void reset(Map<String, Blob> files) {
        entries.keySet().retainAll(files.keySet());
        Map<String, Blob> current = files();
        files.forEach((path, blob) -> {
            if (!blob.equals(current.get(path))) {
                replace(path, blob);
            }
        });
    }

    /** What a commit would hold: the entries at stage 0, less those that are only intended. */
    public NavigableMap<String, Blob> files() {
        NavigableMap<String, Blob> files = new TreeMap<>(PATH_ORDER);
        for (IndexEntry entry : entries()) {
            if (entry.stage() == 0 && !entry.has(IndexEntry.Flag.INTENT_TO_ADD)) {
                files.put(entry.path(), entry.blob());
            }
        }
        return files;
    }

    /** Writes {@link #files} as trees. The caller sees to it that nothing is unmerged. */
    public ObjectId writeTree(ObjectStore objects) throws IOException {
        return cachesEmptyTree ? ObjectStore.EMPTY_TREE : writeTree(objects.inserter());
    }

    ObjectId writeTree(ObjectInserter inserter) throws IOException {
        DirCache cache = DirCache.newInCore();
        DirCacheBuilder builder = cache.builder();
        files().forEach((path, blob) -> {
            DirCacheEntry entry = new DirCacheEntry(path);
            entry.setFileMode(FileMode.fromBits(blob.mode()));
            entry.setObjectId(blob.id());
            builder.add(entry);
        });
        builder.finish();
        return cache.writeTree(inserter);
    }
}
