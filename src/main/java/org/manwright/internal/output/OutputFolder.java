package org.manwright.internal.output;

import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.manwright.internal.cache.FileStamp;
import org.manwright.internal.cache.ToolIdentity;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.EnvironmentException;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.text.AtomicFile;
import org.manwright.internal.text.Digest;
import org.manwright.internal.text.FileFailure;
import org.manwright.internal.work.Workers;

/** Brings an output folder up to date. Each file appears whole, and one that would not change is not touched. */
public final class OutputFolder {
    private final Path folder;
    private final Path cache;
    private final boolean reuse;
    private final Workers workers;
    private final Map<String, Manifest.Entry> entries = new ConcurrentHashMap<>();
    private final Map<Path, Boolean> checkedFolders = new ConcurrentHashMap<>();
    private final Queue<Diagnostic> refusals = new ConcurrentLinkedQueue<>();
    private final AtomicInteger drafts = new AtomicInteger();
    private final AtomicInteger written = new AtomicInteger();

    /** Without {@code reuse} every content is made anew. Without a cache folder nothing is recorded. */
    public OutputFolder(Path folder, Path cache, boolean reuse, Workers workers) {
        this.folder = folder;
        this.cache = cache;
        this.reuse = reuse;
        this.workers = workers;
    }

    /**
     * Writes the outputs, and returns how many files changed.
     *
     * @param superseded whether an earlier output that is not among these is to be removed
     */
    public int update(List<Output> outputs, Predicate<String> superseded) {
        Map<String, Manifest.Entry> before = Manifest.read(manifest(cache));
        entries.putAll(before);
        List<Output> stale =
                outputs.stream().filter(output -> !isCurrent(output)).toList();
        Set<String> wanted = outputs.stream().map(Output::path).collect(Collectors.toSet());
        before.keySet().stream()
                .filter(path -> !wanted.contains(path) && superseded.test(path))
                .forEach(this::remove);
        if (!stale.isEmpty()) {
            // If this build dies, the next one still knows every file that it may have written.
            stale.forEach(output -> entries.put(output.path(), Manifest.Entry.PENDING));
            clearDrafts();
            record();
            workers.map(stale, this::write);
        }
        if (!entries.equals(before) || !stale.isEmpty()) {
            record();
        }
        return written.get();
    }

    /** Why some contents could not be made. The next build tries those again. */
    public List<Diagnostic> refusals() {
        return List.copyOf(refusals);
    }

    /** The file that lists the outputs. */
    public static Path manifest(Path cache) {
        return cache.resolve("outputs");
    }

    private boolean isCurrent(Output output) {
        Manifest.Entry entry = entries.get(output.path());
        if (!reuse || entry == null || !entry.key().equals(key(output))) {
            return false;
        }
        Path file = folder.resolve(output.path());
        String stamp = FileStamp.of(file);
        if (!stamp.equals(entry.stamp()) && !holds(file, entry.digest())) {
            return false;
        }
        entries.put(output.path(), new Manifest.Entry(entry.key(), entry.digest(), stamp));
        return true;
    }

    private static String key(Output output) {
        return Digest.ofParts(ToolIdentity.DIGEST, output.key());
    }

    private static boolean holds(Path file, String digest) {
        try {
            return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    && Digest.of(Files.readAllBytes(file)).equals(digest);
        } catch (IOException e) {
            return false;
        }
    }

    private Output write(Output output) {
        Path file = folder.resolve(output.path()).normalize();
        byte[] content;
        try {
            content = output.content().get();
        } catch (RefusalException e) {
            refusals.add(e.diagnostic());
            return output;
        }
        String digest = Digest.of(content);
        try {
            if (!isInside(file)) {
                throw new IOException("a link or a name leads out of the output folder");
            }
            if (!holds(file, digest)) {
                replace(file, content);
                written.incrementAndGet();
            }
        } catch (IOException e) {
            throw failure(file, e);
        }
        entries.put(output.path(), new Manifest.Entry(key(output), digest, FileStamp.of(file)));
        return output;
    }

    /** Drafts lie in the cache, so a build that is killed leaves none among the outputs. */
    private void replace(Path file, byte[] content) throws IOException {
        Path parent = Objects.requireNonNull(file.getParent());
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        try {
            if (Files.isDirectory(cache)) {
                AtomicFile.write(file, content, cache.resolve("draft-" + drafts.incrementAndGet()));
                return;
            }
        } catch (AtomicMoveNotSupportedException e) {
            // The cache is mounted from another file system, so the draft must lie beside its file.
        }
        AtomicFile.write(file, content);
    }

    /** A pull request can bring an output folder of its own, with links in it. */
    private boolean isInside(Path file) {
        Path parent = file.getParent();
        if (parent == null || !parent.startsWith(folder)) {
            return false;
        }
        Boolean known = checkedFolders.get(parent);
        if (known == null) {
            known = parent.equals(folder) || (!Files.isSymbolicLink(parent) && isInside(parent));
            checkedFolders.put(parent, known);
        }
        return known;
    }

    /** A file that someone has changed since is theirs now. */
    private void remove(String path) {
        Manifest.Entry entry = Objects.requireNonNull(entries.remove(path));
        Path file = folder;
        try {
            file = folder.resolve(path).normalize();
            if (isInside(file)
                    && Files.isRegularFile(file)
                    && (entry.equals(Manifest.Entry.PENDING) || holds(file, entry.digest()))) {
                for (Path gone = file; gone != null && !gone.equals(folder); gone = gone.getParent()) {
                    Files.delete(gone);
                }
            }
        } catch (DirectoryNotEmptyException | InvalidPathException e) {
            // The first folder that holds something else stays.
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private void clearDrafts() {
        if (Files.isDirectory(cache)) {
            try (DirectoryStream<Path> left = Files.newDirectoryStream(
                    cache, file -> String.valueOf(file.getFileName()).startsWith("draft-"))) {
                for (Path draft : left) {
                    Files.delete(draft);
                }
            } catch (IOException e) {
                throw failure(cache, e);
            }
        }
    }

    private void record() {
        try {
            if (Files.isDirectory(cache)) {
                replace(manifest(cache), Manifest.bytes(new TreeMap<>(entries)));
            }
        } catch (IOException e) {
            throw failure(cache, e);
        }
    }

    static EnvironmentException failure(Path file, IOException cause) {
        return new EnvironmentException(
                "cannot write " + file + ": " + FileFailure.reason(cause)
                        + ". Correct that, or choose another folder with -o.",
                cause);
    }
}
