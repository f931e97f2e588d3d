package org.manwright.internal.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.process.World;

/** The files that stand for {@code <(...)}, under the names that bash gives its pipes. */
final class PipeFiles {
    private static final int FIRST_NUMBER = 63;
    private static final int LIMIT = 4;

    private final World world;
    private final Deque<Path> files = new ArrayDeque<>();

    PipeFiles(World world) {
        this.world = world;
    }

    String add(byte[] content) throws IOException {
        if (files.size() == LIMIT) {
            throw new UnsupportedException("more than " + LIMIT + " process substitutions at once");
        }
        String name = "/dev/fd/" + (FIRST_NUMBER - files.size());
        Files.createDirectories(world.resolve("/", "/dev/fd"));
        world.charge(content.length);
        files.push(Files.write(world.resolve("/", name), content));
        return name;
    }

    int count() {
        return files.size();
    }

    /** Removes those added since there were this many. */
    void trim(int count) throws IOException {
        while (files.size() > count) {
            Files.deleteIfExists(files.pop());
        }
    }
}
