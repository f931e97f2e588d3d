package org.manwright.internal.model;

/** The ways in which a span of text is set apart. */
public enum Style {
    STRONG,
    EMPHASIS,
    CODE,
    /** A {@code <name>} that the reader replaces, angle brackets included. */
    PLACEHOLDER,
    /** The brackets, bars and dots of a synopsis, which the reader does not type. */
    NOTATION,
    MARK,
    SUPERSCRIPT,
    SUBSCRIPT,
    /** Only an id or roles. */
    PHRASE
}
