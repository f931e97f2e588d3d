package org.manwright.internal.shell.process;

/** The embedded engine met something whose effect it does not implement, and will not guess. */
public class UnsupportedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes the thing by name, such as {@code git log --follow}. */
    public UnsupportedException(String what) {
        super(what);
    }
}
