package org.manwright.internal.roff;

import org.manwright.internal.model.Style;

/** The four fonts that every roff device has. */
enum Font {
    ROMAN("\\fR"),
    BOLD("\\fB"),
    ITALIC("\\fI"),
    BOLD_ITALIC("\\f(BI");

    final String escape;

    Font(String escape) {
        this.escape = escape;
    }

    /** By the custom of man pages, what is typed as shown is bold, and what is replaced is italic. */
    Font with(Style style) {
        return switch (style) {
            case STRONG, CODE, MARK -> this == ROMAN || this == BOLD ? BOLD : BOLD_ITALIC;
            case EMPHASIS -> this == ROMAN || this == ITALIC ? ITALIC : BOLD_ITALIC;
            case PLACEHOLDER -> ITALIC;
            case NOTATION -> ROMAN;
            case SUPERSCRIPT, SUBSCRIPT, PHRASE -> this;
        };
    }
}
