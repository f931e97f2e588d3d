package org.manwright.internal.shell.syntax;

import java.util.List;
import java.util.Optional;

/** Parses the language of bash. It always ends, and reports a fault as a value. */
public final class ShellParser {
    private ShellParser() {}

    public static Parse parse(String text) {
        try {
            return new Parse.Complete(new CommandParser(new Cursor(text)).script());
        } catch (SyntaxException fault) {
            return fault.result();
        }
    }

    /** Whether the text needs another line. */
    public static boolean isIncomplete(String text) {
        return parse(text) instanceof Parse.Incomplete;
    }

    /** The text as one word, which the shell takes as it is. */
    public static String quote(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }

    /** Every simple command of a tree in the order written, those inside substitutions included. */
    public static List<Command.Simple> simpleCommands(Command tree) {
        return new SimpleCommands().of(tree);
    }

    /** Reads a word as an assignment, as {@code export} and {@code local} do with their arguments. */
    public static Optional<Assignment> assignment(Word word) {
        return Optional.ofNullable(AssignmentParser.split(word));
    }
}
