package org.manwright.internal.shell.tools;

import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.text.Regex;

/**
 * One command of a sed script.
 *
 * @param text the text to add, a label, a file name or an exit status
 * @param substitution the parts of {@code s} or {@code y}
 */
record SedCommand(
        @Nullable Address from,
        @Nullable Address to,
        boolean negated,
        char letter,
        String text,
        @Nullable Substitution substitution) {
    /** Which lines a command applies to. */
    sealed interface Address {}

    /** A line, or with a step every so-manyth from it. */
    record Numbered(long line, long step) implements Address {}

    record Last() implements Address {}

    /** So many lines after the start of the range. */
    record Following(long count) implements Address {}

    /** Without a pattern, the one that was used last. */
    record Matching(@Nullable Regex pattern) implements Address {}

    record Substitution(@Nullable Regex pattern, String replacement, int occurrence, boolean global, boolean prints) {}
}
