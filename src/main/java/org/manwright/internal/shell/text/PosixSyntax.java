package org.manwright.internal.shell.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.UnsupportedException;

/** Translates a basic or extended regular expression, with GNU's additions, into Java's syntax. */
public final class PosixSyntax {
    /** A character of a word, in Java's syntax. */
    public static final String WORD = "[\\p{IsAlphabetic}0-9_]";

    private static final String WORD_START = "(?<!" + WORD + ")(?=" + WORD + ")";
    private static final String WORD_END = "(?<=" + WORD + ")(?!" + WORD + ")";
    private static final String EDGE = WORD_START + "|" + WORD_END;
    private static final Pattern INTERVAL = Pattern.compile("(\\d{0,4})(,\\d{0,4})?(\\\\?)}");
    private static final int NONE = -1;

    private final String source;
    private final boolean extended;
    private final StringBuilder java = new StringBuilder();
    private final Deque<Integer> groups = new ArrayDeque<>();
    private int index;
    private int closedGroups;
    private boolean alternates;
    private boolean atStart = true;
    private boolean repeated;

    /** Where the last thing that can be repeated starts in the translation. */
    private int atom = NONE;

    public PosixSyntax(String source, boolean extended) {
        this.source = source;
        this.extended = extended;
        while (index < source.length()) {
            step();
        }
        if (!groups.isEmpty()) {
            throw new MalformedPatternException(source, "Unmatched ( or \\(");
        }
    }

    public String java() {
        return java.toString();
    }

    /** Whether a backtracking search could stop at a match that is not the longest. */
    public boolean alternates() {
        return alternates;
    }

    private int next() {
        if (index >= source.length()) {
            throw unsupported();
        }
        int point = source.codePointAt(index);
        index += Character.charCount(point);
        return point;
    }

    private void step() {
        int point = next();
        boolean escaped = point == '\\';
        point = escaped ? next() : point;
        boolean first = atStart;
        atStart = false;
        if ("(){|+?".indexOf(point) >= 0 && escaped != extended) {
            operator(point);
        } else if (escaped) {
            escape(point);
        } else if (point == '*' && (extended || atom != NONE)) {
            repeat("*");
        } else if (point == '^' && (extended || first)) {
            anchor("\\A");
        } else if (point == '$' && (extended || atBranchEnd())) {
            anchor("\\z");
        } else if (point == '[') {
            Bracket bracket = Bracket.read(source, index, false);
            if (bracket == null) {
                throw new MalformedPatternException(
                        source,
                        source.substring(index).matches("\\^?")
                                ? "Invalid regular expression"
                                : "Unmatched [, [^, [:, [., or [=");
            } else if (source.startsWith(":", index) && source.startsWith(":]", bracket.end() - 2)) {
                throw unsupported();
            }
            index = bracket.end();
            add(bracket.java());
        } else {
            add(point == '.' ? "." : Regex.literal(point));
        }
    }

    private boolean atBranchEnd() {
        return index == source.length() || source.startsWith("\\)", index) || source.startsWith("\\|", index);
    }

    private void operator(int point) {
        switch (point) {
            case '(' -> {
                groups.push(java.length());
                anchor("(");
                atStart = true;
            }
            case ')' -> {
                if (groups.isEmpty()) {
                    throw unsupported();
                }
                add(")");
                atom = groups.pop();
                closedGroups++;
            }
            case '|' -> {
                anchor("|");
                alternates = true;
                atStart = true;
            }
            case '{' -> interval();
            default -> repeat(Character.toString(point));
        }
    }

    private void interval() {
        Matcher bounds = INTERVAL.matcher(source).region(index, source.length());
        if (!bounds.lookingAt()
                || bounds.group(3).isEmpty() != extended
                || (bounds.group(1).isEmpty() && bounds.group(2) == null)) {
            throw unsupported();
        }
        index = bounds.end();
        repeat("{0" + bounds.group(1) + Objects.requireNonNullElse(bounds.group(2), "") + "}");
    }

    private void repeat(String quantifier) {
        if (atom == NONE) {
            throw unsupported();
        }
        if (repeated) {
            // Java would read a second quantifier as "lazy" or "possessive".
            java.insert(atom, "(?:").append(')');
        }
        alternates |= java.charAt(java.length() - 1) == ')';
        java.append(quantifier);
        repeated = true;
    }

    private void escape(int point) {
        switch (point) {
            case 'w' -> add(WORD);
            case 'W' -> add("[^" + WORD.substring(1));
            case 's', 'S' -> add("\\" + (char) point);
            case '<' -> anchor(WORD_START);
            case '>' -> anchor(WORD_END);
            case 'b' -> anchor("(?:" + EDGE + ")");
            case 'B' -> anchor("(?!" + EDGE + ")");
            case '`' -> anchor("\\A");
            case '\'' -> anchor("\\z");
            default -> {
                if (point >= '1' && point <= '9' && point - '0' <= closedGroups) {
                    add("(?:\\" + (char) point + ")");
                } else if (Character.isLetterOrDigit(point)) {
                    throw unsupported();
                } else {
                    add(Regex.literal(point));
                }
            }
        }
    }

    private void add(String text) {
        atom = java.length();
        repeated = false;
        java.append(text);
    }

    private void anchor(String text) {
        add(text);
        atom = NONE;
    }

    private UnsupportedException unsupported() {
        return new UnsupportedException("the regular expression " + source);
    }
}
