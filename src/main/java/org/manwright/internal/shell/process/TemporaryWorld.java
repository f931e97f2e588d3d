package org.manwright.internal.shell.process;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A world in a fresh temporary folder, which closing removes.
 *
 * <p>Paths are resolved here, one component at a time, so the host never follows a link: an absolute target starts
 * again at the world's root, and {@code ..} stops there. {@code /dev/null} is a file that is emptied whenever it is named.
 */
public final class TemporaryWorld implements World, Closeable {
    /** The most bytes that a session may write. */
    public static final long DISK_LIMIT = 256L << 20;

    private static final int LINK_LIMIT = 40;
    private static final Pattern VISIBLE =
            Pattern.compile("(/home|/tmp)(/.*)?|/|/dev/null|/dev/fd/6[0-3]|/etc/gitconfig", Pattern.DOTALL);
    private static final Pattern SYSTEM = Pattern.compile(
            "/(s?bin|boot|dev|etc|lib[^/]*|media|mnt|nix|opt|proc|root|run|snap|srv|sys|usr|var)(/.*)?",
            Pattern.DOTALL);

    private static final String GIT_CONFIG =
            "[user]\nname = Ada Example\nemail = ada@example.com\n[init]\ndefaultBranch = master\n";

    private final Path root;
    private final Path nullDevice;
    private final @Nullable World outer;
    private long written;
    private long started;
    private @Nullable Duration timeout;
    private boolean kept;

    public TemporaryWorld() throws IOException {
        this(null);
    }

    /** @param outer the world whose limits bind this one too, if any */
    public TemporaryWorld(@Nullable World outer) throws IOException {
        this.outer = outer;
        root = Files.createTempDirectory("manwright-").toRealPath();
        nullDevice = root.resolve("dev/null");
        for (String folder : List.of("home", "home/user", "tmp", "etc")) {
            Files.createDirectory(root.resolve(folder));
        }
        Files.writeString(root.resolve(SYSTEM_GIT_CONFIG.substring(1)), GIT_CONFIG);
    }

    /** The host folder that examples see as {@code /}. */
    public Path root() {
        return root;
    }

    /** Gives the next command this long to run. Until the first call there is no deadline. */
    public void startClock(Duration limit) {
        started = System.nanoTime();
        timeout = limit;
    }

    /** Leaves the files in place when the world closes. */
    public void keep() {
        kept = true;
    }

    @Override
    public Path resolve(String directory, String path) throws IOException {
        return walk(directory, path, true, () -> {});
    }

    @Override
    public Path resolveLink(String directory, String path) throws IOException {
        return walk(directory, path, false, () -> {});
    }

    /**
     * Refuses a world with a link that the host would follow out of it. That makes it safe for code that opens files
     * without {@link #resolve}, as libraries do.
     */
    public void requireInwardLinks(String program) throws IOException {
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (attributes.isSymbolicLink()) {
                    requireInward(display(file), program);
                }
                return FileVisitResult.CONTINUE;
            }
        });
    }

    private void requireInward(String link, String program) throws IOException {
        try {
            walk("/", link, true, () -> {
                throw new UnsupportedException(
                        program + " beside the link " + link + ", which is absolute or climbs above /");
            });
        } catch (FileSystemLoopException loop) { // The host gives up on a loop too.
            return;
        }
    }

    /** {@code atRoot} is told where the world's root stands in for the host's. */
    private Path walk(String directory, String path, boolean followLast, Runnable atRoot) throws IOException {
        Deque<String> remaining = new ArrayDeque<>();
        prepend(remaining, path.startsWith("/") ? path : directory + "/" + path);
        Path current = root;
        int links = 0;
        while (!remaining.isEmpty()) {
            String name = remaining.pop();
            if (name.equals("..")) {
                if (current.equals(root)) {
                    atRoot.run();
                } else {
                    current = Objects.requireNonNull(current.getParent());
                }
            } else if (!name.equals(".")) {
                Path next = child(current, name);
                if ((followLast || !remaining.isEmpty()) && Files.isSymbolicLink(next)) {
                    if (++links > LINK_LIMIT) {
                        throw new FileSystemLoopException(path);
                    }
                    String target = Files.readSymbolicLink(next).toString();
                    prepend(remaining, target);
                    if (target.startsWith("/")) {
                        atRoot.run();
                        current = root;
                    }
                } else {
                    current = next;
                }
            }
        }
        if (current.equals(nullDevice)) {
            Files.createDirectories(root.resolve("dev"));
            Files.deleteIfExists(nullDevice);
            Files.createFile(nullDevice);
        }
        return current;
    }

    private static Path child(Path folder, String name) {
        try {
            Path child = folder.resolve(name);
            if (folder.equals(child.getParent())) {
                return child;
            }
            throw new UnsupportedException("the file name " + name + " on this system");
        } catch (InvalidPathException fault) {
            throw new UnsupportedException("the file name " + name + " in Java's locale (set LC_ALL=C.UTF-8)");
        }
    }

    private static void prepend(Deque<String> remaining, String path) {
        String[] names = path.split("/", -1);
        for (int index = names.length - 1; index >= 0; index--) {
            if (!names[index].isEmpty()) {
                remaining.push(names[index]);
            }
        }
    }

    @Override
    public String display(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        if (!absolute.startsWith(root)) {
            throw new UnsupportedException("a path outside the example's world");
        }
        return "/" + root.relativize(absolute);
    }

    @Override
    public void requireModelled(Path file) {
        String shown = display(file);
        if (!shown.startsWith("/home/")
                && !VISIBLE.matcher(shown).matches()
                && SYSTEM.matcher(shown).matches()) {
            throw new UnsupportedException("the path " + shown + ", which is outside the home folder and /tmp");
        }
    }

    @Override
    public boolean contains(Path file) {
        Path existing = file.toAbsolutePath();
        while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        try {
            return existing != null
                    && existing.toRealPath().startsWith(root)
                    && file.toAbsolutePath().normalize().startsWith(root);
        } catch (IOException danglingLink) {
            return false;
        }
    }

    @Override
    public void charge(long bytes) {
        if (outer != null) {
            outer.charge(bytes);
        }
        written += bytes;
        if (written > DISK_LIMIT) {
            throw new LimitException("wrote more than " + (DISK_LIMIT >> 20) + " MiB to disk");
        }
    }

    @Override
    public void checkDeadline() {
        if (outer != null) {
            outer.checkDeadline();
        }
        Duration limit = timeout;
        if (Thread.currentThread().isInterrupted()) {
            throw new LimitException("interrupted");
        }
        if (limit != null && System.nanoTime() - started > limit.toNanos()) {
            throw new LimitException("timed out after "
                    + BigDecimal.valueOf(limit.toMillis(), 3)
                            .stripTrailingZeros()
                            .toPlainString() + " s");
        }
    }

    @Override
    public void close() throws IOException {
        if (!kept && Files.exists(root)) {
            remove(root);
        }
    }

    private static void remove(Path file) throws IOException {
        if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
            // An example may have taken its own permissions away.
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
            try (DirectoryStream<Path> children = Files.newDirectoryStream(file)) {
                for (Path child : children) {
                    remove(child);
                }
            }
        }
        Files.deleteIfExists(file);
    }
}
