package org.manwright.internal.shell;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.BrokenPipeException;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.Invocation;
import org.manwright.internal.shell.process.Launcher;
import org.manwright.internal.shell.process.LimitException;
import org.manwright.internal.shell.process.Program;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.process.World;
import org.manwright.internal.shell.tools.Options;

/** What the shells of one session share: the world, the programs, and the bounds on nesting and open files. */
final class Machine implements Launcher, Closeable {
    static final String PATH = "/usr/local/bin:/usr/bin:/bin";

    static final Options WHICH = new Options("which", "");

    private static final int DEPTH_LIMIT = 2000;
    private static final int OPEN_LIMIT = 200;

    private final World world;
    private final SearchPath path;
    private final PipeFiles pipeFiles;
    private final List<Closeable> open = new ArrayList<>();
    private final Set<String> run = new HashSet<>();
    private final Semaphore threads = new Semaphore(Pipe.THREAD_LIMIT);
    private int depth;
    private int lastProcess = 1000;
    private @Nullable String notFound;

    Machine(World world, Function<String, Optional<Program>> programs) {
        this.world = world;
        this.pipeFiles = new PipeFiles(world);
        this.path = new SearchPath(name -> switch (name) {
            case "sh", "bash" -> Optional.of(call -> new Scripts(this).shell(call, name.equals("sh")));
            case "which" -> Optional.of(this::which);
            default -> programs.apply(name);
        });
    }

    World world() {
        return world;
    }

    SearchPath path() {
        return path;
    }

    PipeFiles pipeFiles() {
        return pipeFiles;
    }

    Semaphore threads() {
        return threads;
    }

    void enter() {
        world.checkDeadline();
        if (++depth > DEPTH_LIMIT) {
            throw new LimitException("nested more than " + DEPTH_LIMIT + " commands deep");
        }
    }

    void leave() {
        depth--;
    }

    void closeAtEnd(Closeable stream) {
        open.add(stream);
        if (open.size() > OPEN_LIMIT) {
            throw new LimitException("opened more than " + OPEN_LIMIT + " files with exec");
        }
    }

    /** A number for a new shell, which scripts put in the names of temporary files. */
    int newProcess() {
        return ++lastProcess;
    }

    boolean hasRun(String name) {
        return run.contains(name);
    }

    void forgetRuns() {
        run.clear();
    }

    /** The first program that was not found since the last call. */
    Optional<String> takeNotFound() {
        Optional<String> name = Optional.ofNullable(notFound);
        notFound = null;
        return name;
    }

    /** Starts a program for another program, each of which would word a failure to do so in its own way. */
    @Override
    public int launch(Invocation invocation) throws IOException {
        Disk disk = new Disk(world, invocation.directory());
        SearchPath.Found found =
                path.find(invocation.name(), invocation.environment().getOrDefault("PATH", PATH), disk);
        if (found == null || (found.program() == null && obstacle(found.path(), disk) != null)) {
            throw new UnsupportedException("the program " + invocation.name());
        }
        return start(found, invocation, true);
    }

    int launch(Shell shell, List<String> words) throws IOException {
        String name = words.get(0);
        SearchPath.Found found = path.find(name, shell.variables.get("PATH", ""), shell.disk());
        if (found == null || (found.program() == null && shell.disk().find(found.path(), true) == null)) {
            shell.complain(
                    name + (found == null ? ": command not found" : ": No such file or directory"),
                    name + ": not found");
            notFound = notFound == null ? name : notFound;
            return 127;
        }
        String obstacle = found.program() == null ? obstacle(found.path(), shell.disk()) : null;
        if (obstacle != null) {
            shell.complain(name + ": " + obstacle, name + ": Permission denied");
            return 126;
        }
        run.add(name);
        return start(found, shell.invocation(words), shell.posix);
    }

    private static @Nullable String obstacle(String file, Disk disk) throws IOException {
        PosixFileAttributes attributes = disk.find(file, true);
        if (attributes != null && attributes.isDirectory()) {
            return "Is a directory";
        }
        return attributes != null && Files.isExecutable(disk.follow(file)) ? null : "Permission denied";
    }

    private int start(SearchPath.Found found, Invocation invocation, boolean posix) throws IOException {
        if (!Files.isDirectory(world.resolve("/", invocation.directory()))) {
            throw new UnsupportedException("running a program in a folder that has been removed or renamed");
        }
        enter();
        try {
            Program program = found.program();
            if (program == null) {
                return new Scripts(this).file(found.path(), invocation, posix);
            }
            return program.run(
                    invocation.as(found.path().substring(found.path().lastIndexOf('/') + 1), invocation.arguments()));
        } catch (BrokenPipeException broken) {
            return BrokenPipeException.STATUS;
        } finally {
            leave();
        }
    }

    private int which(Invocation invocation) throws IOException {
        List<String> names = WHICH.parse(invocation.arguments()).operands();
        int status = names.isEmpty() ? 1 : 0;
        for (String name : names) {
            String file = path.executable(
                    name, invocation.environment().getOrDefault("PATH", PATH), new Disk(world, invocation.directory()));
            if (file == null) {
                status = 1;
            } else {
                invocation.out().write(Bytes.encode(file + "\n"));
            }
        }
        return status;
    }

    @Override
    public void close() throws IOException {
        for (Closeable stream : open) {
            stream.close();
        }
    }
}
