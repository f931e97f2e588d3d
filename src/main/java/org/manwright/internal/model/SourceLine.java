package org.manwright.internal.model;

import org.manwright.internal.diagnostic.Position;

/** A line as the author typed it, before tab expansion and substitutions, less trailing white space. */
public record SourceLine(Position position, String text) {}
