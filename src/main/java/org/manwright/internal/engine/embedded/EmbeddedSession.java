package org.manwright.internal.engine.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.manwright.internal.engine.Outcome;
import org.manwright.internal.engine.Session;
import org.manwright.internal.shell.Prompt;
import org.manwright.internal.shell.Worker;
import org.manwright.internal.shell.process.Capture;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.LimitException;
import org.manwright.internal.shell.process.Program;
import org.manwright.internal.shell.process.TemporaryWorld;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.process.World;

/** One embedded shell in a world of its own. */
final class EmbeddedSession implements Session {
    private static final Pattern PACK_NAME = Pattern.compile("pack-[0-9a-f]{40}");
    private static final Map<String, String> ENVIRONMENT = Map.of(
            "HOME",
            World.HOME,
            "TZ",
            "UTC",
            "LC_ALL",
            "C.UTF-8",
            "TERM",
            "dumb",
            "PAGER",
            "cat",
            "EDITOR",
            "true",
            "GIT_CONFIG_SYSTEM",
            World.SYSTEM_GIT_CONFIG);
    private static final List<String> DATES = List.of("GIT_AUTHOR_DATE", "GIT_COMMITTER_DATE");

    /** How long past its deadline a command that never looks at the clock is waited for. */
    private static final Duration GRACE = Duration.ofSeconds(5);

    private final TemporaryWorld world;
    private final Capture screen = new Capture(EmbeddedSession::checkOutput);
    private final Prompt prompt;

    private boolean over;

    EmbeddedSession(TemporaryWorld world, Function<String, Optional<Program>> programs) {
        this.world = world;
        prompt = new Prompt(world, programs, ENVIRONMENT, screen);
    }

    private static void checkOutput(long size) {
        if (size > OUTPUT_LIMIT) {
            throw new LimitException("printed more than " + (OUTPUT_LIMIT >> 20) + " MiB");
        }
    }

    @Override
    public Outcome run(String command, long clock, Duration timeout) throws IOException {
        if (over) {
            return outcome(Outcome.Ending.STOPPED, 1, "the shell has ended");
        }
        setDates(clock + " +0000");
        world.startClock(timeout);
        over = true;
        try {
            Prompt.Result result = new Worker<>(() -> prompt.run(command)).result(timeout.plus(GRACE));
            over = result.exited();
            Outcome.Ending ending = over
                    ? Outcome.Ending.EXITED
                    : result.notFound().isPresent() ? Outcome.Ending.NOT_FOUND : Outcome.Ending.COMPLETED;
            Outcome outcome = outcome(
                    ending, result.status(), over ? "" : result.notFound().orElse(""));
            if (showsPackName(command, outcome.output())) {
                over = true;
                return outcome(
                        Outcome.Ending.UNSUPPORTED, 1, "the name of a pack, which depends on how git lays it out");
            }
            return outcome;
        } catch (IOException | RuntimeException fault) {
            return failure(fault);
        }
    }

    private static boolean showsPackName(String command, String output) {
        return PACK_NAME.matcher(output).results().anyMatch(name -> !command.contains(name.group()));
    }

    /** A library may have wrapped the real cause. Any other fault leaves the command to the other engine. */
    private Outcome failure(Exception fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnsupportedException || cause instanceof LimitException) {
                return outcome(
                        cause instanceof LimitException ? Outcome.Ending.STOPPED : Outcome.Ending.UNSUPPORTED,
                        1,
                        String.valueOf(cause.getMessage()));
            }
        }
        String place = Arrays.stream(fault.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.manwright."))
                .findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
        return outcome(
                Outcome.Ending.UNSUPPORTED,
                1,
                "a fault in the embedded engine ("
                        + fault.toString().replace(world.root().toString(), "") + place + ")");
    }

    /** A date that the example has set is left alone, even one that equals the clock's. */
    private void setDates(String date) {
        for (String name : DATES) {
            prompt.offer(name, date);
        }
    }

    private Outcome outcome(Outcome.Ending ending, int status, String detail) {
        return new Outcome(ending, status, new String(screen.drain(), UTF_8), detail);
    }

    @Override
    public void writeFile(String path, String content) throws IOException {
        Disk disk = prompt.disk();
        try {
            Files.createDirectories(Objects.requireNonNull(
                    disk.changeable(world.resolve(disk.directory(), path)).getParent()));
            try (OutputStream out = disk.create(path, false)) {
                out.write(content.getBytes(UTF_8));
            }
        } catch (UnsupportedException | LimitException refusal) {
            throw new IOException(refusal.getMessage(), refusal);
        }
    }

    @Override
    public boolean hasProgram(String name) throws IOException {
        return prompt.hasCommand(name);
    }

    @Override
    public Path keep() {
        world.keep();
        return home();
    }

    @Override
    public Path home() {
        return world.root().resolve(World.HOME.substring(1));
    }

    @Override
    public void close() throws IOException {
        try (world) {
            prompt.close();
        }
    }
}
