package org.manwright.internal.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Supplier;
import org.manwright.internal.diagnostic.EnvironmentException;

/** Lets one build at a time into an output folder. The system releases the lock when its holder dies. */
public final class FolderLock {
    private static final long POLL_MILLIS = 25;

    private FolderLock() {}

    /**
     * Waits for the folder, and does the work while holding it.
     *
     * @param create whether to make the cache folder; without one there is nothing to share, and nothing is locked
     * @param waiting called once if another build has the folder
     */
    public static <R> R holding(Path cache, boolean create, Runnable waiting, Supplier<R> work) {
        if (!create && !Files.isDirectory(cache)) {
            return work.get();
        }
        try {
            prepare(cache);
            try (FileChannel channel =
                    FileChannel.open(cache.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                for (int attempt = 0; !tryLock(channel); attempt++) {
                    if (attempt == 0) {
                        waiting.run();
                    }
                    pause();
                }
                return work.get();
            }
        } catch (IOException e) {
            throw OutputFolder.failure(cache, e);
        }
    }

    /** Whatever is in the cache's way is cache too, and a link there could lead anywhere. */
    private static void prepare(Path cache) throws IOException {
        for (Path part : List.of(cache, cache.resolve("pages"))) {
            if (Files.exists(part, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(part, LinkOption.NOFOLLOW_LINKS)) {
                Files.deleteIfExists(part);
            }
            if (!Files.isDirectory(part)) {
                Files.createDirectories(part);
            }
        }
        if (Files.isSymbolicLink(cache.resolve("lock"))) {
            Files.delete(cache.resolve("lock"));
        }
    }

    private static boolean tryLock(FileChannel channel) {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        } catch (IOException e) {
            // Some network file systems have no locks. Files still appear whole there.
            return true;
        }
    }

    private static void pause() {
        try {
            Thread.sleep(POLL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new EnvironmentException("interrupted while waiting for another build", e);
        }
    }
}
