package org.manwright.internal.examples;

import java.util.Locale;

/** What became of a command. */
public enum Verdict {
    /** It ran, and its output and status agree with the page. */
    PASSED,
    /** It ran and disagrees, timed out or was not found, or the static check found a fault. */
    FAILED,
    /** It cannot run by nature, and passed the static check. */
    CHECKED,
    /** The author said so. */
    SKIPPED,
    /** It should have run and could not. */
    BLOCKED;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isFault() {
        return this == FAILED || this == BLOCKED;
    }
}
