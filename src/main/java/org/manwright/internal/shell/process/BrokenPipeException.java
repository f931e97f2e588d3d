package org.manwright.internal.shell.process;

/** Ends a program that writes to a pipe which nobody reads any more, as SIGPIPE does. */
public final class BrokenPipeException extends RuntimeException {
    public static final int STATUS = 141;
    private static final long serialVersionUID = 1L;

    public BrokenPipeException() {
        super(null, null, false, false);
    }
}
