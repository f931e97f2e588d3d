package org.manwright.internal.diagnostic;

import java.util.Locale;

/** An error means that content was lost; a warning, that it may not be what the author meant. */
public enum Severity {
    ERROR,
    WARNING;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
