package org.manwright.internal.shell.process;

import java.io.IOException;

/** A command of the embedded world, such as {@code cat} or {@code git}. It keeps no state between runs. */
@FunctionalInterface
public interface Program {
    /**
     * Runs to the end and returns the exit status.
     *
     * @throws UnsupportedException when the real program would do something that this one does not implement
     */
    int run(Invocation invocation) throws IOException;
}
