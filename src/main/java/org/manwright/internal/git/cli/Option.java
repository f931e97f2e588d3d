package org.manwright.internal.git.cli;

import java.util.List;

/**
 * One option of a command.
 *
 * @param spellings its names with their dashes: {@code -m}, {@code --message}
 */
public record Option(List<String> spellings, Value value) {
    /** The spelling that stands for a bare count, as in {@code log -3}. */
    public static final String NUMBER = "-<n>";

    /** Stands for a word that looks like an option, and that Git does not know either. */
    public static final Option FOREIGN = new Option(List.of("-?"), Value.NONE);

    /** Whether an option takes a value. An optional value must be attached to its option. */
    public enum Value {
        NONE,
        REQUIRED,
        OPTIONAL
    }

    static Option parse(String declaration) {
        Value value =
                declaration.endsWith("[=]") ? Value.OPTIONAL : declaration.endsWith("=") ? Value.REQUIRED : Value.NONE;
        return new Option(
                List.of(declaration.replace("[=]", "").replace("=", "").split("\\|", -1)), value);
    }
}
