package org.manwright.internal.shell.awk;

import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.UnsupportedException;

/** The tokens of a program, read on demand because only the parser knows whether a slash divides. */
final class Tokens {
    static final Set<String> KEYWORDS = Set.of(
            "BEGIN",
            "END",
            "function",
            "if",
            "else",
            "while",
            "for",
            "do",
            "break",
            "continue",
            "next",
            "nextfile",
            "exit",
            "return",
            "delete",
            "in",
            "getline",
            "print",
            "printf");

    private static final Pattern TOKEN = Pattern.compile(
            "(?:[ \\t\\r]|\\\\\\n|#[^\\n]*+)*+([A-Za-z_]\\w*+|(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?|\"(?:[^\"\\\\\\n]|\\\\.)*+\"|\\+\\+|--|&&|\\|\\||>>|!~|[-+*/%^<>=!]=|.|\\z)",
            Pattern.DOTALL);
    private static final Pattern SLASHED =
            Pattern.compile("/((?:\\\\.|\\[\\^?+]?+(?:\\[:\\w++:]|\\\\.|[^]\\n])*+]|[^/\\n])*+)/");

    private final String source;
    private String current = "";
    private int end;

    Tokens(String source) {
        this.source = source;
        next();
    }

    String peek() {
        return current;
    }

    String next() {
        String token = current;
        Matcher matcher = TOKEN.matcher(source).region(end, source.length());
        require(matcher.lookingAt());
        current = matcher.group(1);
        end = matcher.end();
        return token;
    }

    boolean at(String... tokens) {
        return Arrays.asList(tokens).contains(current);
    }

    boolean accept(String token) {
        boolean found = at(token);
        if (found) {
            next();
        }
        return found;
    }

    void expect(String token) {
        require(accept(token));
    }

    void skipLines() {
        while (at("\n")) {
            next();
        }
    }

    /** Whether a parenthesis follows without a blank, as in the call of a function of the program. */
    boolean opensCall() {
        return source.startsWith("(", end);
    }

    boolean atName() {
        return current.matches("[A-Za-z_]\\w*") && !KEYWORDS.contains(current);
    }

    String name() {
        require(atName() && !Functions.has(current));
        return next();
    }

    /** Reads the regular expression that the current slash opens. */
    String slashed() {
        Matcher matcher = SLASHED.matcher(source).region(end - current.length(), source.length());
        require(matcher.lookingAt());
        end = matcher.end();
        next();
        return matcher.group(1);
    }

    void require(boolean condition) {
        if (!condition) {
            throw unexpected();
        }
    }

    UnsupportedException unexpected() {
        return new UnsupportedException("an awk program that does not parse at "
                + (current.isBlank() ? "the end of a line" : Strings.decoded(current)));
    }
}
