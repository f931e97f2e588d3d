package org.manwright.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.manwright.internal.engine.embedded.EmbeddedEngine;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.Invocation;
import org.manwright.internal.shell.process.LimitException;
import org.manwright.internal.shell.process.Program;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.process.World;

/**
 * manwright as a program of the embedded world, so that a manual can show it at work. It works on the host's files
 * below the world's root, and that root is taken off all that it prints.
 *
 * @param depth 1 for a run in an example, 2 for one in an example that such a run verifies, and so on
 */
record ManwrightProgram(int depth) implements Program {
    private static final int DEPTH_LIMIT = 3;

    static Map<String, Program> byName(int depth) {
        return Map.of("manwright", new ManwrightProgram(depth));
    }

    @Override
    public int run(Invocation call) throws IOException {
        if (depth > DEPTH_LIMIT) {
            throw new LimitException("nested manwright more than " + DEPTH_LIMIT + " runs deep");
        }
        World world = call.world();
        Path root = world.resolve("/", "/");
        Disk disk = new Disk(world, world.display(world.resolve("/", call.directory())));
        Map<Path, BasicFileAttributes> before = files(root);
        HeldOutput output = new HeldOutput();
        Console console = new Console(
                disk.follow("."),
                call.environment(),
                output.writer(call.out()),
                output.writer(call.err()),
                false,
                name -> hostPath(disk, root, name),
                root,
                Optional.of(new EmbeddedEngine(byName(depth + 1), world)));
        int status = Main.run(console, call.arguments());
        world.checkDeadline();
        inspectWritten(disk, root, before);
        output.release(root);
        return status;
    }

    /** Links stay in the path, as they do outside. The engine has seen to it that none leads out. */
    private static Path hostPath(Disk disk, Path root, String name) {
        Path seen = Path.of(disk.directory()).resolve(name).normalize();
        try {
            disk.entry(seen.toString());
        } catch (IOException unreachable) {
            // The command reports a path that it cannot use, in its own words.
        }
        return root.resolve(seen.toString().substring(1));
    }

    /** Counts what was written against the quota. A page can quote its own path, as with {@code {docdir}}. */
    private static void inspectWritten(Disk disk, Path root, Map<Path, BasicFileAttributes> before) throws IOException {
        for (Map.Entry<Path, BasicFileAttributes> file : files(root).entrySet()) {
            BasicFileAttributes old = before.get(file.getKey());
            if (old == null || !old.lastModifiedTime().equals(file.getValue().lastModifiedTime())) {
                disk.world().charge(file.getValue().size());
                disk.changeable(file.getKey());
                if (Files.readString(file.getKey(), ISO_8859_1).contains(String.valueOf(root.getFileName()))) {
                    throw new UnsupportedException("manwright writing an absolute path into "
                            + disk.world().display(file.getKey()));
                }
            }
        }
    }

    private static Map<Path, BasicFileAttributes> files(Path root) throws IOException {
        Map<Path, BasicFileAttributes> found = new TreeMap<>();
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile() && !file.startsWith(root.resolve("dev"))) {
                    found.put(file, attributes);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return found;
    }
}
