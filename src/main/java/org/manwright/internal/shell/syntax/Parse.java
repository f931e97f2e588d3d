package org.manwright.internal.shell.syntax;

/** What a text turned out to be. */
public sealed interface Parse {
    record Complete(Command command) implements Parse {}

    /** More lines could complete it: it ends in a backslash or an operator, or inside a quote or a compound. */
    record Incomplete(String reason) implements Parse {}

    /** No further line can repair it. The line counts from 1. */
    record Invalid(String message, int line) implements Parse {}
}
