package org.manwright.internal.shell.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses words.
 *
 * <pre>
 * word      = (text | "\" char | "'" text "'" | '"' quoted '"' | dollar | backquotes | ("&lt;(" | "&gt;(") list ")")+
 * dollar    = "$" name | "${" parameter "}" | "$(" list ")" | "$((" quoted "))" | "$'" text "'"
 * parameter = ["#" | "!"] name ["[" word "]"] [operator word [("/" | ":") word]]
 * </pre>
 */
final class WordParser {
    private static final String SPECIAL = "@*#?-$!";
    private static final List<String> OPERATORS = List.of(
            ":-", ":=", ":?", ":+", "##", "%%", "//", "/#", "/%", "^^", ",,", "-", "=", "?", "+", "#", "%", "/", "^",
            ",", ":", "@");
    private static final Pattern ARRAY_START = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*+\\+?=");

    private final Cursor cursor;

    WordParser(Cursor cursor) {
        this.cursor = cursor;
    }

    Word word() {
        int start = cursor.position();
        Parts parts = new Parts();
        while (true) {
            if (cursor.at("<(") || cursor.at(">(")) {
                boolean readable = cursor.next() == '<';
                parts.add(new Part.ProcessSubstitution(readable, parenthesised()));
            } else if (cursor.peek() == '('
                    && ARRAY_START.matcher(cursor.since(start)).matches()) {
                parts.add(elements());
            } else if (Cursor.endsWord(cursor.peek())) {
                break;
            } else {
                unquoted(parts);
            }
        }
        if (cursor.position() == start) {
            throw cursor.unexpected();
        }
        return new Word(parts.finish(), cursor.since(start));
    }

    /** The right side of {@code =~}, where parentheses and bars belong to the word. */
    Word regularExpression() {
        int start = cursor.position();
        Parts parts = new Parts();
        int open = 0;
        while (!cursor.atEnd() && (open > 0 || " \t\n)&;".indexOf(cursor.peek()) < 0)) {
            open += nesting();
            unquoted(parts);
        }
        return new Word(parts.finish(), cursor.since(start));
    }

    /** The whole text, as the body of a here-document. */
    Word document() {
        Parts parts = new Parts();
        while (!cursor.atEnd()) {
            if (!cursor.accept("\\\n")) {
                quoted(parts, "$`\\");
            }
        }
        return new Word(List.of(new Part.DoubleQuoted(parts.finish())), cursor.since(0));
    }

    /** An expression, up to and past its terminator outside any parentheses. */
    Word arithmetic(String terminator) {
        int start = cursor.position();
        Parts parts = new Parts();
        int open = 0;
        while (open > 0 || !cursor.at(terminator)) {
            if (cursor.atEnd()) {
                throw cursor.missing("`" + terminator + "'");
            }
            open += nesting();
            if (!cursor.accept("\"")) {
                quoted(parts, "$`\\\"");
            }
        }
        Word word = new Word(parts.finish(), cursor.since(start));
        cursor.accept(terminator);
        return word;
    }

    private int nesting() {
        return cursor.peek() == '(' ? 1 : cursor.peek() == ')' ? -1 : 0;
    }

    private Part elements() {
        cursor.enter();
        cursor.next();
        List<Word> words = new ArrayList<>();
        for (cursor.skipLines(); !cursor.accept(")"); cursor.skipLines()) {
            if (cursor.atEnd()) {
                throw cursor.missing("`)'");
            }
            words.add(word());
        }
        cursor.leave();
        return new Part.Elements(words);
    }

    private void unquoted(Parts parts) {
        if (cursor.acceptContinuation()) {
            return;
        }
        if (cursor.accept("\\")) {
            parts.add(cursor.next(), true);
        } else if (cursor.accept("'")) {
            parts.add(new Part.Text(singleQuoted(false), true));
        } else if (cursor.accept("$'")) {
            parts.add(new Part.Escaped(singleQuoted(true)));
        } else if (cursor.accept("\"") || cursor.accept("$\"")) {
            parts.add(doubleQuoted());
        } else {
            expansionOrCharacter(parts, false);
        }
    }

    private void quoted(Parts parts, String escapable) {
        if (cursor.acceptContinuation()) {
            return;
        }
        if (cursor.peek() == '\\' && escapable.indexOf(cursor.peek(1)) >= 0) {
            cursor.next();
            parts.add(cursor.next(), true);
        } else {
            expansionOrCharacter(parts, true);
        }
    }

    private void expansionOrCharacter(Parts parts, boolean quoted) {
        char character = cursor.next();
        Part part = character == '$' ? dollar(quoted) : character == '`' ? backquoted(quoted) : null;
        if (part == null) {
            parts.add(character, quoted);
        } else {
            parts.add(part);
        }
    }

    private String singleQuoted(boolean escapes) {
        int start = cursor.position();
        while (cursor.peek() != '\'') {
            if (cursor.atEnd()) {
                throw cursor.incomplete("a single quote is not closed");
            }
            if (cursor.next() == '\\' && escapes && !cursor.atEnd()) {
                cursor.next();
            }
        }
        String text = cursor.since(start);
        cursor.next();
        return text;
    }

    private Part doubleQuoted() {
        Parts parts = new Parts();
        while (!cursor.accept("\"")) {
            if (cursor.atEnd()) {
                throw cursor.incomplete("a double quote is not closed");
            }
            quoted(parts, "$`\\\"");
        }
        return new Part.DoubleQuoted(parts.finish());
    }

    private Part backquoted(boolean quoted) {
        StringBuilder inner = new StringBuilder();
        while (!cursor.accept("`")) {
            if (cursor.atEnd()) {
                throw cursor.incomplete("a backquote is not closed");
            }
            if (cursor.peek() == '\\' && (quoted ? "$`\\\"" : "$`\\").indexOf(cursor.peek(1)) >= 0) {
                cursor.next();
            }
            inner.append(cursor.next());
        }
        return new Part.Substitution(new CommandParser(cursor.nested(inner.toString())).script());
    }

    private @Nullable Part dollar(boolean quoted) {
        cursor.enter();
        Part part;
        if (cursor.atArithmetic()) {
            cursor.accept("((");
            part = new Part.Arithmetic(arithmetic("))"));
        } else if (cursor.accept("[")) {
            part = new Part.Arithmetic(arithmetic("]"));
        } else if (cursor.peek() == '(') {
            part = new Part.Substitution(parenthesised());
        } else if (cursor.accept("{")) {
            part = parameter(quoted);
        } else {
            String name = name(false);
            part = name.isEmpty() ? null : new Part.Parameter("", name, null, "", List.of());
        }
        cursor.leave();
        return part;
    }

    private Command parenthesised() {
        cursor.next();
        Command command = new CommandParser(cursor).list();
        if (!cursor.accept(")")) {
            throw cursor.missing("`)'");
        }
        return command;
    }

    private String name(boolean braced) {
        int start = cursor.position();
        if (isDigit(cursor.peek())) {
            do {
                cursor.next();
            } while (braced && isDigit(cursor.peek()));
        } else if (SPECIAL.indexOf(cursor.peek()) >= 0) {
            cursor.next();
        } else {
            while (isNameCharacter(cursor.peek())) {
                cursor.next();
            }
        }
        return cursor.since(start);
    }

    static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    private static boolean isNameCharacter(int character) {
        return character == '_' || (character < 128 && Character.isLetterOrDigit(character));
    }

    /** A malformed expansion is a fault only once it runs, so it gets the operator {@code bad}. */
    private Part parameter(boolean quoted) {
        boolean prefixed = (cursor.peek() == '#' || cursor.peek() == '!')
                && (isNameCharacter(cursor.peek(1)) || cursor.peek(1) == '@' || cursor.peek(1) == '*');
        String prefix = prefixed ? String.valueOf(cursor.next()) : "";
        String name = name(true);
        Word subscript = null;
        if (cursor.accept("[")) {
            subscript = operand("]}", false);
            cursor.accept("]");
        }
        String operator = OPERATORS.stream().filter(cursor::at).findFirst().orElse("");
        cursor.accept(operator);
        if (name.isEmpty() || (operator.isEmpty() && cursor.peek() != '}')) {
            operator = "bad";
        }
        List<Word> operands = new ArrayList<>();
        if (operator.startsWith("/") || operator.equals(":")) {
            String separator = operator.substring(0, 1);
            operands.add(operand(separator + "}", false));
            if (cursor.accept(separator)) {
                operands.add(operand("}", false));
            }
        } else if (!operator.isEmpty()) {
            operands.add(operand("}", quoted && "-=?+".indexOf(operator.charAt(operator.length() - 1)) >= 0));
        }
        cursor.accept("}");
        return new Part.Parameter(prefix, name, subscript, operator, operands);
    }

    private Word operand(String terminators, boolean quoted) {
        int start = cursor.position();
        Parts parts = new Parts();
        while (terminators.indexOf(cursor.peek()) < 0) {
            if (cursor.atEnd()) {
                throw cursor.missing("`}'");
            }
            if (quoted && cursor.peek() != '"') {
                quoted(parts, "$`\\\"}");
            } else {
                unquoted(parts);
            }
        }
        return new Word(parts.finish(), cursor.since(start));
    }

    /** Joins neighbouring characters that are quoted alike. */
    private static final class Parts {
        private final List<Part> parts = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();
        private boolean textQuoted;

        void add(char character, boolean quoted) {
            if (quoted != textQuoted) {
                flush();
            }
            textQuoted = quoted;
            text.append(character);
        }

        void add(Part part) {
            flush();
            parts.add(part);
        }

        List<Part> finish() {
            flush();
            return List.copyOf(parts);
        }

        private void flush() {
            if (!text.isEmpty()) {
                parts.add(new Part.Text(text.toString(), textQuoted));
                text.setLength(0);
            }
        }
    }
}
