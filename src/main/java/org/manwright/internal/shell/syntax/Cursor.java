package org.manwright.internal.shell.syntax;

import java.util.ArrayList;
import java.util.List;

/** A position in shell text, with the nesting depth and the here-documents that wait for the next newline. */
final class Cursor {
    static final int END = -1;
    private static final int DEPTH_LIMIT = 100;
    private static final List<String> OPERATORS = List.of(
            ";;&", "<<<", "<<-", "&>>", "&&", "||", ";;", ";&", "|&", "<<", ">>", "<&", ">&", "<>", ">|", "&>", ";",
            "&", "|", "<", ">", "(", ")", "\n");

    private final String text;
    private final boolean whole;
    private final List<HereDocument> waiting = new ArrayList<>();
    private int position;
    private int line = 1;
    private int depth;

    Cursor(String text) {
        this(text, true);
    }

    private Cursor(String text, boolean whole) {
        this.text = text;
        this.whole = whole;
    }

    /** A cursor over text that was cut out of this one, and that further lines cannot extend. */
    Cursor nested(String inner) {
        Cursor cursor = new Cursor(inner, false);
        cursor.line = line;
        cursor.depth = depth;
        cursor.enter();
        return cursor;
    }

    static boolean endsWord(int character) {
        return character == END || " \t\n;&|<>()".indexOf(character) >= 0;
    }

    boolean atEnd() {
        return position >= text.length();
    }

    int peek() {
        return peek(0);
    }

    int peek(int ahead) {
        return position + ahead < text.length() ? text.charAt(position + ahead) : END;
    }

    char next() {
        char character = text.charAt(position++);
        if (character == '\n') {
            line++;
        }
        return character;
    }

    boolean at(String expected) {
        return text.startsWith(expected, position);
    }

    boolean accept(String expected) {
        if (!at(expected)) {
            return false;
        }
        for (int index = 0; index < expected.length(); index++) {
            next();
        }
        return true;
    }

    int position() {
        return position;
    }

    int line() {
        return line;
    }

    String since(int start) {
        return text.substring(start, position);
    }

    String restOfLine() {
        int start = position;
        while (!atEnd() && peek() != '\n') {
            position++;
        }
        return since(start);
    }

    /** Passes a backslash and newline, after which the text must go on. */
    boolean acceptContinuation() {
        if (peek() != '\\' || (peek(1) != '\n' && peek(1) != END)) {
            return false;
        }
        next();
        accept("\n");
        if (atEnd()) {
            throw incomplete("the line ends in a backslash");
        }
        return true;
    }

    /** Passes blanks and a comment, but no newline. */
    void skipBlanks() {
        while (true) {
            if (peek() == ' ' || peek() == '\t') {
                position++;
            } else if (peek() == '#') {
                restOfLine();
            } else if (!acceptContinuation()) {
                return;
            }
        }
    }

    void skipLines() {
        skipBlanks();
        while (accept("\n")) {
            readDocuments();
            skipBlanks();
        }
    }

    void await(HereDocument document) {
        waiting.add(document);
    }

    void readDocuments() {
        for (HereDocument document : waiting) {
            document.read(this);
        }
        waiting.clear();
    }

    /** The operator that starts here, or the empty string. */
    String operator() {
        if (!endsWord(peek()) || at("<(") || at(">(")) {
            return "";
        }
        for (String operator : OPERATORS) {
            if (at(operator)) {
                return operator;
            }
        }
        return "";
    }

    /** The characters up to the next blank or operator, which is how a reserved word is recognised. */
    String token() {
        int length = 0;
        while (!endsWord(peek(length))) {
            length++;
        }
        return text.substring(position, position + length);
    }

    /** Whether the two parentheses that start here close together, as arithmetic's do and nested subshells' do not. */
    boolean atArithmetic() {
        if (!at("((")) {
            return false;
        }
        int open = 0;
        for (int ahead = 2; peek(ahead) != END; ahead++) {
            if (peek(ahead) == '(') {
                open++;
            } else if (peek(ahead) == ')' && --open < 0) {
                return peek(ahead + 1) == ')';
            }
        }
        return true;
    }

    void enter() {
        if (++depth > DEPTH_LIMIT) {
            throw invalid("nested more than " + DEPTH_LIMIT + " levels deep");
        }
    }

    void leave() {
        depth--;
    }

    SyntaxException incomplete(String reason) {
        return whole ? new SyntaxException(new Parse.Incomplete(reason)) : invalid(reason);
    }

    SyntaxException invalid(String message) {
        return new SyntaxException(new Parse.Invalid(message, line));
    }

    SyntaxException unexpected() {
        String found = atEnd() || peek() == '\n' ? "newline" : operator().isEmpty() ? token() : operator();
        return invalid("syntax error near unexpected token `" + found + "'");
    }

    /** The fault of not finding something that a later line could still supply. */
    SyntaxException missing(String expected) {
        return atEnd() ? incomplete(expected + " is missing") : unexpected();
    }
}
