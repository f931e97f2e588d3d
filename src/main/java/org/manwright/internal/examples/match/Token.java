package org.manwright.internal.examples.match;

import java.util.regex.Pattern;

/** A piece of a line of expected output. */
sealed interface Token {
    record Literal(String text) implements Token {}

    record Id(String digits) implements Token {}

    /** Any date that is written in the same format. */
    record Date(Pattern format) implements Token {}
}
