package org.manwright.internal.engine.embedded;

import java.io.IOException;
import org.manwright.internal.shell.process.Invocation;
import org.manwright.internal.shell.process.Program;
import org.manwright.internal.shell.process.TemporaryWorld;

/**
 * A program built on a library, which opens files itself and so follows links as the host does. It gets control only
 * while no link leads out of the world: at its start, and again after each hook or other program that it runs.
 */
record Guarded(Program program, TemporaryWorld world) implements Program {
    @Override
    public int run(Invocation invocation) throws IOException {
        world.requireInwardLinks(invocation.name());
        return program.run(invocation.with(child -> {
            int status = invocation.launcher().launch(child);
            world.requireInwardLinks(invocation.name());
            return status;
        }));
    }
}
