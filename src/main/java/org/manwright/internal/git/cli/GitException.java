package org.manwright.internal.git.cli;

import org.manwright.internal.shell.process.UnsupportedException;

/** Ends a command as Git would, with a message on standard error and an exit status. */
public final class GitException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final int status;
    private final String text;

    /** Takes the whole text to print, less its final newline. Empty text prints nothing. */
    public GitException(int status, String text) {
        super(text, null, false, false);
        this.status = status;
        this.text = text;
    }

    public static GitException fatal(String message) {
        return new GitException(128, "fatal: " + message);
    }

    public static GitException error(String message) {
        return new GitException(1, "error: " + message);
    }

    /** Git answers a misuse with its usage text, which differs in every release, so there is no right one to print. */
    public static UnsupportedException usage(String what) {
        return new UnsupportedException("the usage message for " + what);
    }

    public static GitException together(String one, String other) {
        return fatal("options '" + one + "' and '" + other + "' cannot be used together");
    }

    public int status() {
        return status;
    }

    public String text() {
        return text;
    }
}
