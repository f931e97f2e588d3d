package org.manwright.internal.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Consumer;
import org.manwright.internal.examples.SessionPlan;
import org.manwright.internal.examples.run.SessionResult;

/** One line on a terminal that counts the commands done. Elsewhere it prints nothing. */
final class Progress implements Consumer<SessionResult>, AutoCloseable {
    private static final String ERASE = "\r\033[K";

    private final PrintWriter err;
    private final boolean shown;
    private final int total;
    private int done;
    private long faults;

    Progress(Console console, boolean quiet, List<SessionPlan> plans) {
        err = console.err();
        shown = console.terminal()
                && !quiet
                && !"dumb".equals(console.environment().get("TERM"));
        total = plans.stream().mapToInt(plan -> plan.examples().size()).sum();
        print(ERASE + "Verifying " + Counts.of(total, "command"));
    }

    @Override
    public void accept(SessionResult session) {
        done += session.plan().examples().size();
        faults += session.results().stream()
                .filter(result -> result.verdict().isFault())
                .count();
        print(ERASE + "Verified " + done + " of " + Counts.of(total, "command")
                + (faults > 0 ? ", " + Counts.of(faults, "fault") : ""));
    }

    private void print(String text) {
        if (shown) {
            err.print(text);
            err.flush();
        }
    }

    @Override
    public void close() {
        print(ERASE);
    }
}
