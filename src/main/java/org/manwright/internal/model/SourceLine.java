package org.manwright.internal.model;

import java.nio.file.Path;
import org.manwright.internal.diagnostic.Position;

/** A line as the author typed it, before tab expansion and substitutions, less trailing white space. */
public record SourceLine(Path file, int line, String text) {
    public SourceLine(Position position, String text) {
        this(position.file(), position.line(), text);
    }

    /** Made when asked for, since a manual keeps every one of its lines in memory. */
    public Position position() {
        return new Position(file, line);
    }
}
