package org.manwright.internal.serve;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.build.Inputs;
import org.manwright.internal.cache.FileStamp;

/**
 * Notices changed inputs by comparing their stamps, which holds for every way of saving a file and on every file
 * system. The system's notifications only say when to look; where they are late or absent, a timer does.
 */
final class Watcher implements AutoCloseable {
    private static final Pattern IGNORED = Pattern.compile("\\..*|.*~|#.*#|_build|node_modules");
    private static final long SHORTEST_PAUSE_MILLIS = 150;

    /** An editor's save is several steps, between which the file may be empty or absent. */
    private static final long QUIET_MILLIS = 15;

    /** The timer takes about this part of a core. */
    private static final int PAUSE_PER_SWEEP = 50;

    private final @Nullable WatchService notifications = openService();
    private final Map<Path, WatchKey> registered = new HashMap<>();
    private Inputs inputs;
    private Map<Path, String> stamps;

    Watcher(Inputs inputs) {
        this.inputs = inputs;
        stamps = sweep();
    }

    Inputs inputs() {
        return inputs;
    }

    /** Watches what a build has read. A file that is new here and was saved since the build began counts as changed. */
    void watch(Inputs read, Instant began) {
        if (!read.equals(inputs)) {
            inputs = read;
            Instant now = Instant.now();
            sweep().forEach((file, stamp) -> {
                Instant saved = Instant.ofEpochMilli(file.toFile().lastModified());
                if (saved.isBefore(began) || saved.isAfter(now)) {
                    stamps.putIfAbsent(file, stamp);
                }
            });
        }
    }

    /** Waits until something has been saved, made or deleted, and returns the files. */
    List<Path> awaitChange() throws InterruptedException {
        while (true) {
            long start = System.nanoTime();
            Map<Path, String> before = stamps;
            Map<Path, String> now = sweep();
            if (!now.equals(before)) {
                stamps = now;
                return Stream.concat(before.keySet().stream(), now.keySet().stream())
                        .filter(file -> !Objects.equals(before.get(file), now.get(file)))
                        .distinct()
                        .sorted()
                        .toList();
            }
            boolean notified = awaitNotification(
                    Math.max(SHORTEST_PAUSE_MILLIS, (System.nanoTime() - start) * PAUSE_PER_SWEEP / 1_000_000));
            for (int round = 0; notified && round < 20; round++) {
                notified = awaitNotification(QUIET_MILLIS);
            }
        }
    }

    private boolean awaitNotification(long millis) throws InterruptedException {
        if (notifications == null) {
            Thread.sleep(millis);
            return false;
        }
        boolean notified = false;
        for (WatchKey key = notifications.poll(millis, TimeUnit.MILLISECONDS);
                key != null;
                key = notifications.poll()) {
            key.pollEvents();
            key.reset();
            notified = true;
        }
        return notified;
    }

    private Map<Path, String> sweep() {
        Map<Path, String> found = new HashMap<>();
        addFolder(inputs.root(), inputs::isSource, found);
        for (Path other : inputs.others()) {
            if (found.containsKey(other) || other.startsWith(inputs.output())) {
                continue;
            }
            if (Files.isDirectory(other)) {
                addFolder(other, name -> true, found);
            } else {
                // A folder above the manual may be as busy as /tmp, so the timer covers what is absent there.
                if (!inputs.root().startsWith(Objects.requireNonNull(other.getParent())) || Files.exists(other)) {
                    register(Objects.requireNonNull(other.getParent()));
                }
                found.put(other, FileStamp.of(other));
            }
        }
        inputs.git().ifPresent(git -> found.put(git.own(), git.stamp()));
        return found;
    }

    /** The files of a folder that cannot be read count as deleted. */
    private void addFolder(Path folder, Predicate<String> counts, Map<Path, String> found) {
        inputs.walk(folder, IGNORED.asMatchPredicate(), this::register, file -> {
            if (counts.test(file.getFileName().toString())) {
                found.put(file, FileStamp.of(file));
            }
        });
    }

    private void register(Path folder) {
        WatchKey known = registered.get(folder);
        try {
            if (notifications != null && (known == null || !known.isValid())) {
                registered.put(
                        folder,
                        folder.register(
                                notifications,
                                StandardWatchEventKinds.ENTRY_CREATE,
                                StandardWatchEventKinds.ENTRY_DELETE,
                                StandardWatchEventKinds.ENTRY_MODIFY));
            }
        } catch (IOException e) {
            // The folder is missing, or the system's limit is reached. The timer covers it.
        }
    }

    private static @Nullable WatchService openService() {
        try {
            return FileSystems.getDefault().newWatchService();
        } catch (IOException e) {
            return null;
        }
    }

    @Override
    public void close() throws IOException {
        if (notifications != null) {
            notifications.close();
        }
    }
}
