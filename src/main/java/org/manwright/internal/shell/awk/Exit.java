package org.manwright.internal.shell.awk;

/** Ends a program from any depth. */
final class Exit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;
    private final boolean fatal;

    /** After a fatal fault, the actions of {@code END} do not run. */
    Exit(int status, boolean fatal) {
        super(null, null, false, false);
        this.status = status;
        this.fatal = fatal;
    }

    int status() {
        return status;
    }

    boolean fatal() {
        return fatal;
    }
}
