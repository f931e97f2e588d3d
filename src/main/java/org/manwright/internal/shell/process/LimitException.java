package org.manwright.internal.shell.process;

/** A command ran past a bound on time, depth, output or disk use. The message says which. */
public final class LimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public LimitException(String message) {
        super(message);
    }
}
