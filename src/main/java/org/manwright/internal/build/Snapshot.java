package org.manwright.internal.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.manwright.internal.cache.FileStamp;
import org.manwright.internal.source.Discovery;
import org.manwright.internal.text.Digest;

/** The stamps of all that a build read, summed up. */
final class Snapshot {
    /** A file system's clock moves in steps, within which a second write leaves a stamp as it was. */
    private static final Duration TICK = Duration.ofMillis(20);

    private static final Duration COARSE_TICK = Duration.ofSeconds(2);

    private final Inputs inputs;
    private final Map<Path, String> stamps = new HashMap<>();
    private final long sourceBytes;
    private long bytes;
    private Instant settled = Instant.EPOCH;

    Snapshot(Inputs inputs) {
        this.inputs = inputs;
        addFolder(inputs.root(), true);
        sourceBytes = bytes;
        for (Path other : inputs.others()) {
            if (stamps.containsKey(other) || other.startsWith(inputs.output())) {
                continue;
            }
            if (Files.isDirectory(other)) {
                stamps.put(other, "folder");
                addFolder(other, false);
            } else {
                addFile(other);
            }
        }
    }

    /** Whether nothing has changed since that instant, or so shortly before it that a change could go unseen. */
    boolean wasSettledAt(Instant instant) {
        return !settled.isAfter(instant);
    }

    /** The size of the source folder's files. Where it differs, they were edited and not just touched. */
    long sourceBytes() {
        return sourceBytes;
    }

    long sum() {
        long sum = 0;
        for (Map.Entry<Path, String> entry : stamps.entrySet()) {
            sum += Digest.number((entry.getKey() + "\0" + entry.getValue()).getBytes(UTF_8));
        }
        return sum;
    }

    private void addFolder(Path folder, boolean sourcesOnly) {
        inputs.walk(
                        folder,
                        sourcesOnly ? Discovery::passesOver : ".git"::equals,
                        entered -> settle(FileStamp.dated(entered).changed()),
                        file -> {
                            if (!sourcesOnly
                                    || inputs.isSource(file.getFileName().toString())) {
                                addFile(file);
                            }
                        })
                .forEach(unreadable -> stamps.put(unreadable, "unreadable"));
    }

    private void addFile(Path file) {
        FileStamp.Dated stamp = FileStamp.dated(file);
        stamps.put(file, stamp.stamp());
        bytes += stamp.size();
        settle(stamp.changed().plus(stamp.changed().toEpochMilli() % 1000 == 0 ? COARSE_TICK : TICK));
    }

    private void settle(Instant instant) {
        settled = instant.isAfter(settled) ? instant : settled;
    }
}
