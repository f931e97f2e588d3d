package org.manwright.internal.engine.system;

import java.io.Closeable;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.manwright.internal.engine.Outcome;
import org.manwright.internal.engine.Session;
import org.manwright.internal.shell.process.TemporaryWorld;
import org.manwright.internal.shell.syntax.ShellParser;

/** One bash process, fed one command at a time. */
final class BashSession implements Session {
    private static final Duration CHORE_LIMIT = Duration.ofSeconds(30);
    private static final Duration DEATH_LIMIT = Duration.ofSeconds(3);

    private final Enclosure enclosure;
    private final TemporaryWorld world;
    private final Process process;
    private final BashScript script = new BashScript();
    private final ShellPipes pipes;
    /** What goes before {@code /home/} for the shell to find it: nothing, in the sandbox. */
    private final String prefix;

    private int lastStatus;
    private boolean ended;

    private BashSession(Enclosure enclosure, TemporaryWorld world) throws IOException {
        this.enclosure = enclosure;
        this.world = world;
        prefix = enclosure.prefix(world.root());
        process = enclosure.shell(world.root()).redirectErrorStream(true).start();
        pipes = new ShellPipes(process, script.mark());
    }

    static BashSession open(Enclosure enclosure) throws IOException {
        TemporaryWorld world = new TemporaryWorld();
        Closeable opened = world;
        try {
            BashSession session = new BashSession(enclosure, world);
            opened = session;
            ShellPipes.Reply reply = session.pipes.ask(session.script.opening(), CHORE_LIMIT);
            if (reply.end() != ShellPipes.End.ANSWERED) {
                throw new IOException(reply.output().lines().findFirst().orElse("the shell did not answer"));
            }
            return session;
        } catch (IOException failure) {
            opened.close();
            throw failure;
        }
    }

    @Override
    public Outcome run(String command, long clock, Duration timeout) throws IOException {
        ShellPipes.Reply reply = ask(script.command(inShell(command), clock, lastStatus), timeout);
        lastStatus = Math.max(0, reply.status());
        String output = BashScript.withoutLineNumbers(reply.output()).replace(prefix + "/home", "/home");
        String missing = reply.missing().isEmpty()
                ? BashScript.missingPath(command, output).orElse("")
                : reply.missing();
        return switch (reply.end()) {
            case ANSWERED ->
                new Outcome(
                        missing.isEmpty() ? Outcome.Ending.COMPLETED : Outcome.Ending.NOT_FOUND,
                        reply.status(),
                        output,
                        missing);
            case EXITED -> new Outcome(Outcome.Ending.EXITED, reply.status(), output, missing);
            case TIMED_OUT ->
                new Outcome(Outcome.Ending.STOPPED, -1, output, "timed out after " + seconds(timeout) + " s");
            case FLOODED ->
                new Outcome(Outcome.Ending.STOPPED, -1, output, "printed more than " + (OUTPUT_LIMIT >> 20) + " MiB");
        };
    }

    /** The shell does the writing, so that a link which an example made cannot lead out of the sandbox. */
    @Override
    public void writeFile(String path, String content) throws IOException {
        String file = inShell(path);
        String folder = file.lastIndexOf('/') > 0 ? file.substring(0, file.lastIndexOf('/')) : ".";
        ShellPipes.Reply reply = chore("command -p mkdir -p -- %s && builtin printf %%s %s >| %s"
                .formatted(ShellParser.quote(folder), ShellParser.quote(content), ShellParser.quote(file)));
        if (reply.status() != 0) {
            String message = reply.output().strip();
            throw new IOException(
                    message.substring(message.lastIndexOf(": ") + 1).strip());
        }
    }

    @Override
    public boolean hasProgram(String name) throws IOException {
        return chore("command -v -- " + ShellParser.quote(name)).status() == 0;
    }

    private ShellPipes.Reply chore(String text) throws IOException {
        return ask(script.aside("( " + text + " ) 2>&1 && :"), CHORE_LIMIT);
    }

    private ShellPipes.Reply ask(String text, Duration timeout) throws IOException {
        if (ended) {
            throw new IOException("the shell has ended");
        }
        ShellPipes.Reply reply = pipes.ask(text, timeout);
        if (reply.end() != ShellPipes.End.ANSWERED) {
            end();
        }
        return reply;
    }

    private String inShell(String text) {
        return text.replaceAll("(?<![\\w.}-])/home/", Matcher.quoteReplacement(prefix + "/home/"));
    }

    private static String seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString();
    }

    @Override
    public Path keep() {
        world.keep();
        return home();
    }

    @Override
    public Path home() {
        return Path.of(world.root() + Enclosure.HOME);
    }

    private void end() throws IOException {
        if (ended) {
            return;
        }
        ended = true;
        List<ProcessHandle> family = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        family.forEach(ProcessHandle::destroyForcibly);
        enclosure.endStrays(process);
        // The files can only be removed once nothing writes them. This wait holds through an interrupt.
        process.onExit()
                .completeOnTimeout(process, DEATH_LIMIT.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        pipes.awaitSilence(DEATH_LIMIT);
        pipes.close();
    }

    @Override
    public void close() throws IOException {
        try (world) {
            end();
        }
    }
}
