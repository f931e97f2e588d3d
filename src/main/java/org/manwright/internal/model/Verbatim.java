package org.manwright.internal.model;

import java.util.List;

/**
 * Text whose lines and spaces are kept. Its source lines keep their indentation, tabs and callout marks.
 *
 * @param language as in {@code [source,sh]}; may be empty
 * @param delimited whether it stands between fences, rather than being a paragraph
 */
public record Verbatim(BlockInfo info, Kind kind, String language, boolean delimited, Text text) implements Block {
    public enum Kind {
        LISTING,
        LITERAL,
        VERSE,
        SYNOPSIS
    }

    /** Whether it is code, as opposed to prose with fixed line ends. */
    public boolean isCode() {
        return kind == Kind.LISTING || kind == Kind.LITERAL;
    }

    @Override
    public void accept(BlockVisitor visitor) {
        visitor.verbatim(this);
    }

    @Override
    public List<Text> texts() {
        return List.of(text);
    }
}
