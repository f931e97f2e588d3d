package org.manwright.internal.engine.embedded;

import java.io.IOException;
import java.time.Duration;
import org.manwright.internal.engine.Outcome;
import org.manwright.internal.engine.Session;
import org.manwright.testing.Transcripts;

/** Runs commands in a fresh embedded session. */
final class Runs {
    static final Duration PATIENT = Duration.ofSeconds(120);

    private Runs() {}

    static Outcome of(String command) throws IOException {
        return of(command, PATIENT);
    }

    static Outcome of(String command, Duration timeout) throws IOException {
        try (Session session = new EmbeddedEngine().open()) {
            return session.run(command, Transcripts.clock(1), timeout);
        }
    }
}
