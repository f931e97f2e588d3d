package org.manwright.internal.shell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.process.World;

/** The files that stand for {@code <(...)} and {@code >(...)}, under the names that bash gives its pipes. */
final class PipeFiles {
    private static final int FIRST_NUMBER = 63;
    private static final int LIMIT = 4;

    /** A file, with the command that reads it once it has been written. */
    private record Entry(Path file, Pipe.@Nullable Reader reader) {}

    private final World world;
    private final Deque<Entry> entries = new ArrayDeque<>();

    PipeFiles(World world) {
        this.world = world;
    }

    String add(byte[] content, Pipe.@Nullable Reader reader) throws IOException {
        if (entries.size() == LIMIT) {
            throw new UnsupportedException("more than " + LIMIT + " process substitutions at once");
        }
        String name = Disk.PIPES + (FIRST_NUMBER - entries.size());
        Files.createDirectories(world.resolve("/", Disk.PIPES));
        world.charge(content.length);
        entries.push(new Entry(Files.write(world.resolve("/", name), content), reader));
        return name;
    }

    int count() {
        return entries.size();
    }

    /** Whether a command waits to read one of them. */
    boolean isAwaited() {
        return entries.stream().anyMatch(entry -> entry.reader() != null);
    }

    /** Runs the readers of those added since there were this many. */
    void deliver(int count) throws IOException {
        for (Entry entry :
                entries.size() > count ? List.copyOf(entries).subList(0, entries.size() - count) : List.<Entry>of()) {
            Pipe.Reader reader = entry.reader();
            if (reader != null) {
                try (InputStream in = Files.newInputStream(entry.file())) {
                    reader.read(in);
                }
            }
        }
    }

    /** Removes those added since there were this many. */
    void trim(int count) throws IOException {
        while (entries.size() > count) {
            Files.deleteIfExists(entries.pop().file());
        }
    }
}
