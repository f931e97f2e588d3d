package org.manwright.internal.cli;

import java.util.Set;
import org.manwright.internal.config.VerifyConfig;
import org.manwright.internal.engine.Engine;
import org.manwright.internal.engine.embedded.EmbeddedEngine;
import org.manwright.internal.examples.run.Engines;
import org.manwright.internal.shell.process.UnsupportedException;

/** The one place where engines are made. */
final class ExampleEngines {
    private ExampleEngines() {}

    static Engines of(Console console, VerifyConfig config, boolean sandbox) {
        Engine embedded = console.nested().orElseGet(() -> new EmbeddedEngine(ManwrightProgram.byName(1)));
        if (!console.confined()) {
            return Engines.of(embedded, config, sandbox, console.environment().getOrDefault("PATH", ""));
        }
        // Inside the embedded engine no process may start, so the outer session moves to the system engine.
        if (!config.path().isEmpty()) {
            throw new UnsupportedException("manwright verify with verify.path");
        }
        return new Engines(
                embedded,
                embedded,
                () -> {
                    throw new UnsupportedException("manwright verify on the system engine");
                },
                Set.of());
    }
}
