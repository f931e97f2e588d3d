package org.manwright.internal.cli;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.engine.Engine;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * All that a command knows of its surroundings, so that it can run in a test or in an example's world.
 *
 * @param paths turns a path as the user typed it into an absolute one of the host
 * @param top the root of the file system that the command may see
 * @param nested present when the command itself runs in an example: the only engine for the examples that it verifies
 */
public record Console(
        Path workingDirectory,
        Map<String, String> environment,
        PrintWriter out,
        PrintWriter err,
        boolean terminal,
        Function<String, Path> paths,
        Path top,
        Optional<Engine> nested) {

    /** A console on the host's own file system. */
    public static Console of(
            Path directory, Map<String, String> environment, PrintWriter out, PrintWriter err, boolean terminal) {
        return new Console(
                directory,
                environment,
                out,
                err,
                terminal,
                name -> directory.resolve(name).normalize(),
                Objects.requireNonNull(directory.getRoot()),
                Optional.empty());
    }

    public Path path(String typed) {
        try {
            return paths.apply(typed);
        } catch (InvalidPathException e) {
            throw new UsageException(
                    "'" + typed + "' is not a valid path here. If it has accents, set LC_ALL to a UTF-8 locale.");
        }
    }

    public String display(Path file) {
        return new Position(file, 0).displayFile(workingDirectory);
    }

    /** Whether it runs inside the embedded engine, and so may start no process, load no Ruby extension and open no socket. */
    boolean confined() {
        return nested.isPresent();
    }

    /** In an example's world, a file that names an absolute path or climbs above the top would mean one of the host. */
    void requireVisible(Path path) {
        if (confined() && !path.normalize().startsWith(top)) {
            throw new UnsupportedException("manwright with a file that names an absolute path, or one above /");
        }
    }
}
