package org.manwright.internal.examples.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.engine.Outcome;
import org.manwright.internal.engine.Session;
import org.manwright.internal.examples.check.Script;

/** An engine's session, with its clock. It knows when it has ended, and why. */
final class LiveShell implements Closeable {
    private static final long EPOCH = 1_704_067_200L;
    private static final int TICK = 60;
    private static final Duration PROBE_LIMIT = Duration.ofSeconds(10);
    private static final Pattern CONDITION = Pattern.compile("\\s*(?:\\[|test\\b|\\(\\().*&&.*", Pattern.DOTALL);
    private static final Pattern SETS_STRICT = Pattern.compile("\\s*set +-(?:[a-z]*[eu]|o +(?:errexit|nounset)).*");

    private final Session session;
    private long clock = EPOCH;
    private int lastStatus;
    private @Nullable Outcome last;

    LiveShell(Session session) {
        this.session = session;
    }

    Session session() {
        return session;
    }

    /** Sets the clock for the session's command of this number. */
    void count(int commands) {
        clock = EPOCH + (long) TICK * commands;
    }

    /** The outcome that ended the session, if one has. */
    Optional<Outcome> end() {
        return Optional.ofNullable(last)
                .filter(outcome ->
                        outcome.ending() != Outcome.Ending.COMPLETED && outcome.ending() != Outcome.Ending.NOT_FOUND);
    }

    Outcome run(String command, Duration timeout) throws IOException {
        Outcome outcome = end().isPresent() ? end().get() : session.run(command, clock, timeout);
        last = outcome;
        lastStatus = outcome.status();
        return outcome;
    }

    /**
     * Runs a script line by line, as if pasted, so that a line which fails is noticed. One that starts with
     * {@code #!} is a program: it runs in a subshell, and its own status says how it went.
     */
    Reply runScript(String script, Duration timeout) throws IOException {
        List<String> pieces = Script.pieces(script);
        if (script.startsWith("#!") && !pieces.isEmpty()) {
            return new Reply(run("(\n" + script + "\n)", timeout), "");
        }
        Reply reply = runPieces(pieces, timeout);
        if (end().isEmpty() && pieces.stream().anyMatch(SETS_STRICT.asMatchPredicate())) {
            aside("set +eu");
        }
        return reply;
    }

    private Reply runPieces(List<String> pieces, Duration timeout) throws IOException {
        StringBuilder output = new StringBuilder();
        Outcome outcome = new Outcome(Outcome.Ending.COMPLETED, 0, "", "");
        String missing = "";
        String lapse = "";
        boolean lenient = false;
        for (int index = 0; index < pieces.size() && end().isEmpty(); index++) {
            String piece = pieces.get(index);
            outcome = run(piece, timeout);
            output.append(outcome.output());
            if (output.length() > Session.OUTPUT_LIMIT && end().isEmpty()) {
                outcome = new Outcome(
                        Outcome.Ending.STOPPED, -1, "", "printed more than " + (Session.OUTPUT_LIMIT >> 20) + " MiB");
                last = outcome;
            }
            missing = missing.isEmpty() && outcome.ending() == Outcome.Ending.NOT_FOUND ? outcome.detail() : missing;
            lenient |= piece.strip().startsWith("set +e");
            if (index < pieces.size() - 1 && lapse.isEmpty()) {
                lapse = lapse(piece, outcome, lenient || pieces.get(index + 1).contains("$?"));
            }
        }
        boolean notFound = !missing.isEmpty() && end().isEmpty();
        return new Reply(
                new Outcome(
                        notFound ? Outcome.Ending.NOT_FOUND : outcome.ending(),
                        outcome.status(),
                        output.toString(),
                        notFound ? missing : outcome.detail()),
                lapse);
    }

    private static String lapse(String piece, Outcome outcome, boolean statusIsRead) {
        String line = "'" + piece.strip().lines().findFirst().orElse("") + "'";
        if (outcome.ending() == Outcome.Ending.EXITED) {
            return outcome.status() == 0 ? line + " ended the shell before the rest of the script ran" : "";
        }
        boolean failed = outcome.status() != 0
                && !statusIsRead
                && !CONDITION.matcher(piece).matches();
        return failed ? line + " exited with status " + outcome.status() : "";
    }

    /** Whether Git has an object of this name where the shell now stands. */
    boolean isObject(String word) {
        try {
            return end().isEmpty()
                    && aside("if git cat-file -e " + word + " 2>/dev/null; then echo found; fi")
                            .output()
                            .contains("found\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs something between the page's commands, and leaves {@code $?} as it was. */
    private Outcome aside(String command) throws IOException {
        return run(command + "; (exit " + lastStatus + ") && :", PROBE_LIMIT);
    }

    @Override
    public void close() throws IOException {
        session.close();
    }
}
