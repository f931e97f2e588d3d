package org.manwright.internal.examples;

import org.manwright.internal.diagnostic.Position;

/** One thing that a session does. */
public sealed interface Step {
    Position position();

    /** The command, the script or the content. */
    String text();

    /**
     * A command of the page.
     *
     * @param script whether it is a whole script block rather than the text after one prompt
     */
    record Example(
            Position block, Position position, String text, boolean script, ShownOutput output, Settings settings)
            implements Step {}

    /** A {@code file=} block. */
    record FileContent(Position position, String path, String text, Settings settings) implements Step {}

    /**
     * A hidden script from a companion file or the configuration.
     *
     * @param output what it has to print; empty for anything
     */
    record Setup(Position position, String text, String output) implements Step {
        public Setup(Position position, String text) {
            this(position, text, "");
        }
    }
}
