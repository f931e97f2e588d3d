package org.manwright.internal.shell.text;

import org.manwright.internal.shell.process.UnsupportedException;

/** A regular expression that GNU's tools reject. It is unsupported for a tool that does not know how to report it. */
public final class MalformedPatternException extends UnsupportedException {
    private static final long serialVersionUID = 1L;

    private final String reason;

    MalformedPatternException(String source, String reason) {
        super("the regular expression " + source);
        this.reason = reason;
    }

    /** The C library's words for the fault. */
    public String reason() {
        return reason;
    }
}
