package org.manwright.internal.history;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.EnvironmentException;
import org.manwright.internal.text.FileFailure;

/** A temporary folder, made when it is first asked for and deleted on closing. */
public final class Scratch implements AutoCloseable {
    private final Path top;
    private @Nullable Path folder;
    private int count;

    /** @param top the root of the file system that may be used; in an example's world, that world */
    public Scratch(Path top) {
        this.top = top;
    }

    /** A new, empty folder. */
    public synchronized Path newFolder() {
        try {
            if (folder == null) {
                Path parent = top.getParent() == null ? Path.of(System.getProperty("java.io.tmpdir")) : top;
                folder = Files.createTempDirectory(parent, ".manwright-").toRealPath();
            }
            return Files.createDirectory(folder.resolve(String.valueOf(++count)));
        } catch (IOException e) {
            throw new EnvironmentException(
                    "cannot make a temporary folder: " + FileFailure.reason(e)
                            + ". Free some room, or set java.io.tmpdir.",
                    e);
        }
    }

    @Override
    public synchronized void close() {
        if (folder != null) {
            delete(folder);
        }
    }

    /** Follows no link. */
    static void delete(Path tree) {
        try (Stream<Path> files = Files.walk(tree)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException e) {
            // What stays behind only takes room.
        }
    }
}
