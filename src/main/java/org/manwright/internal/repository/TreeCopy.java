package org.manwright.internal.repository;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;
import org.jspecify.annotations.Nullable;

/**
 * Copies parts of a commit's tree into a scratch folder. Only plain files and folders are made: a symbolic link is
 * followed within the tree, and left out if it leads anywhere else. So is a name that no checkout would accept.
 */
public final class TreeCopy {
    private static final int MOST_LINKS = 40;
    private static final int DEEPEST = 100;
    private static final int MOST_ENTRIES = 200_000;
    private static final long MOST_BYTES = 2L << 30;

    private final Repository repository;
    private final Entry root;
    private final Path destination;
    private final Map<ObjectId, Map<String, Entry>> folders = new HashMap<>();
    private final Set<List<String>> done = new HashSet<>();
    private long bytes;

    private record Entry(ObjectId id, int type) {}

    /** An entry, and its path with all links resolved. */
    private record Found(Entry entry, List<String> path) {}

    TreeCopy(Repository repository, ObjectId tree, Path destination) {
        this.repository = repository;
        root = new Entry(tree, FileMode.TYPE_TREE);
        this.destination = destination;
    }

    /** Copies a file or a whole folder, and returns the files that are new. The empty path is the top. */
    public List<Path> add(String path) throws IOException {
        List<String> names = path.isEmpty() ? List.of() : List.of(path.split("/", -1));
        List<Path> written = new ArrayList<>();
        if (names.stream().allMatch(TreeCopy::isPlainName)) {
            copy(names, Set.of(), written);
        }
        return written;
    }

    private void copy(List<String> names, Set<List<String>> above, List<Path> written) throws IOException {
        Found found = done.add(names) ? find(names) : null;
        // A link to a folder that holds it would never end.
        if (found == null || (!above.isEmpty() && found.path().isEmpty()) || above.contains(found.path())) {
            return;
        }
        if (done.size() > MOST_ENTRIES || names.size() > DEEPEST) {
            throw new IOException("its tree has more than " + MOST_ENTRIES + " files or " + DEEPEST + " levels");
        }
        if (found.entry().type() == FileMode.TYPE_FILE) {
            write(names, found.entry().id()).ifPresent(written::add);
            return;
        }
        Set<List<String>> inner = new HashSet<>(above);
        for (int length = 1; length <= found.path().size(); length++) {
            inner.add(found.path().subList(0, length));
        }
        inner.add(List.of());
        for (String name : list(found.entry()).keySet()) {
            copy(Stream.concat(names.stream(), Stream.of(name)).toList(), inner, written);
        }
    }

    private Optional<Path> write(List<String> names, ObjectId blob) throws IOException {
        ObjectLoader content = repository.open(blob, Constants.OBJ_BLOB);
        bytes += content.getSize();
        if (bytes > MOST_BYTES) {
            throw new IOException("its files are larger than 2 GiB");
        }
        try {
            Path file = destination.resolve(String.join("/", names));
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
                content.copyTo(out);
            }
            return Optional.of(file);
        } catch (InvalidPathException | FileAlreadyExistsException e) {
            // This system cannot spell the name, or cannot tell it from another.
            return Optional.empty();
        }
    }

    private @Nullable Found find(List<String> names) throws IOException {
        Deque<String> rest = new ArrayDeque<>(names);
        Deque<Found> trail = new ArrayDeque<>(List.of(new Found(root, List.of())));
        for (int links = 0; !rest.isEmpty(); ) {
            String name = rest.removeFirst();
            Found here = trail.getLast();
            if (name.equals("..") && trail.size() > 1) {
                trail.removeLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                Entry entry = list(here.entry()).get(name);
                if (entry == null || entry.type() == FileMode.TYPE_GITLINK) {
                    return null;
                }
                if (entry.type() != FileMode.TYPE_SYMLINK) {
                    trail.addLast(new Found(
                            entry,
                            Stream.concat(here.path().stream(), Stream.of(name)).toList()));
                    continue;
                }
                ObjectLoader link = repository.open(entry.id(), Constants.OBJ_BLOB);
                String target = link.getSize() > 4096 ? "/" : new String(link.getCachedBytes(), UTF_8);
                if (++links > MOST_LINKS || target.startsWith("/")) {
                    return null;
                }
                new ArrayDeque<>(List.of(target.split("/", -1)))
                        .descendingIterator()
                        .forEachRemaining(rest::addFirst);
            }
        }
        return trail.getLast();
    }

    private Map<String, Entry> list(Entry folder) throws IOException {
        Map<String, Entry> entries = folder.type() == FileMode.TYPE_TREE ? folders.get(folder.id()) : Map.of();
        if (entries == null) {
            entries = new TreeMap<>();
            CanonicalTreeParser tree = new CanonicalTreeParser();
            tree.reset(repository.open(folder.id(), Constants.OBJ_TREE).getCachedBytes());
            for (; !tree.eof(); tree.next(1)) {
                if (isPlainName(tree.getEntryPathString())) {
                    entries.put(
                            tree.getEntryPathString(),
                            new Entry(tree.getEntryObjectId(), tree.getEntryRawMode() & FileMode.TYPE_MASK));
                }
            }
            folders.put(folder.id(), entries);
        }
        return entries;
    }

    private static boolean isPlainName(String name) {
        boolean drive = File.separatorChar == '\\' && name.contains(":");
        return !drive
                && name.getBytes(UTF_8).length < 256
                && !name.matches("(?is)[. ]*|\\.git[. ]*|.*[/\\\\\\p{Cc}].*");
    }
}
