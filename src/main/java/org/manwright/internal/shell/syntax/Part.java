package org.manwright.internal.shell.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a word. */
public sealed interface Part {
    /** Text with its quotes removed. Only unquoted text can be a glob, a tilde or a brace expansion. */
    record Text(String text, boolean quoted) implements Part {}

    record DoubleQuoted(List<Part> parts) implements Part {}

    /** The inside of {@code $'...'}, with its escapes still in place. */
    record Escaped(String text) implements Part {}

    /**
     * A variable or a special parameter.
     *
     * @param prefix {@code #} for a length, {@code !} for an indirection, or empty
     * @param operator such as {@code :-} or {@code %%}; empty for none
     */
    record Parameter(String prefix, String name, @Nullable Word subscript, String operator, List<Word> operands)
            implements Part {}

    /** {@code $(...)} or backquotes. */
    record Substitution(Command command) implements Part {}

    /** {@code <(...)}, or {@code >(...)} when it is not readable. */
    record ProcessSubstitution(boolean readable, Command command) implements Part {}

    record Arithmetic(Word expression) implements Part {}

    /** The parenthesised value of an array assignment. */
    record Elements(List<Word> words) implements Part {}
}
