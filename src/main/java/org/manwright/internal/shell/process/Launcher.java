package org.manwright.internal.shell.process;

import java.io.IOException;

/** The embedded world's {@code exec}: a built-in program or a script, never a real process. */
@FunctionalInterface
public interface Launcher {
    /** Runs the program that the invocation names, by path or through {@code PATH}, and returns its status. */
    int launch(Invocation invocation) throws IOException;
}
