package org.manwright.internal.git.cli;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.manwright.internal.shell.process.UnsupportedException;

/** The globs and POSIX regular expressions of Git's command line, as Java patterns. */
public final class Patterns {
    private Patterns() {}

    /** A glob. In a path glob {@code *} stops at a slash and {@code **} does not. */
    public static Pattern glob(String glob, boolean pathname, boolean ignoreCase) {
        StringBuilder regex = new StringBuilder();
        for (int at = 0; at < glob.length(); at++) {
            char letter = glob.charAt(at);
            boolean anyDepth = pathname && glob.startsWith("**", at) && (at == 0 || glob.charAt(at - 1) == '/');
            if (anyDepth && glob.startsWith("**/", at)) {
                regex.append("(?:.*/)?");
                at += 2;
            } else if (anyDepth && at + 2 == glob.length()) {
                regex.append(".*");
                at++;
            } else if (letter == '*' || letter == '?') {
                regex.append(pathname ? "[^/]" : ".").append(letter == '*' ? "*" : "");
            } else if (letter == '[' && glob.indexOf(']', at + 2) > 0) {
                at = bracket(glob, at, "!^", regex);
            } else {
                regex.append(literal(letter == '\\' && at + 1 < glob.length() ? glob.charAt(++at) : letter));
            }
        }
        return compile(regex.toString(), glob, Pattern.DOTALL | (ignoreCase ? Pattern.CASE_INSENSITIVE : 0));
    }

    /** A pattern in the syntax that an option such as {@code --fixed-strings} names. The default is a basic expression. */
    public static Pattern of(String option, String source, boolean ignoreCase) {
        int flags = ignoreCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
        return switch (option) {
            case "--fixed-strings" -> compile(Pattern.quote(source), source, flags);
            case "--perl-regexp" -> {
                if (source.contains("[:")) {
                    throw new UnsupportedException("the pattern " + source);
                }
                yield compile(source, source, flags | Pattern.UNIX_LINES);
            }
            default -> regex(source, option.equals("--extended-regexp"), ignoreCase);
        };
    }

    /** Where Git searches a line together with its newline, a pattern for an empty line also finds one after that. */
    public static Pattern refuseEmptyLine(Pattern pattern) {
        if (pattern.matcher("").find() && !pattern.matcher("text").find()) {
            throw new UnsupportedException("a pattern for empty lines");
        }
        return pattern;
    }

    /** A basic or extended regular expression, with the GNU escapes. */
    public static Pattern regex(String source, boolean extended, boolean ignoreCase) {
        StringBuilder regex = new StringBuilder();
        for (int at = 0; at < source.length(); at++) {
            char letter = source.charAt(at);
            boolean escaped = letter == '\\' && at + 1 < source.length();
            if (escaped) {
                letter = source.charAt(++at);
            }
            if ("(){}|+?".indexOf(letter) >= 0) {
                regex.append(escaped == extended ? literal(letter) : letter);
            } else if (escaped) {
                regex.append(
                        letter == '<'
                                ? "\\b(?=\\w)"
                                : letter == '>'
                                        ? "\\b(?<=\\w)"
                                        : "wWsSbB123456789".indexOf(letter) >= 0 ? "\\" + letter : literal(letter));
            } else if (letter == '[') {
                at = bracket(source, at, "^", regex);
            } else {
                // Java's ^ does not match an empty text when it is set to match at every line.
                regex.append(
                        !extended && isOrdinary(source, at) ? literal(letter) : letter == '^' ? "(?:\\A|^)" : letter);
            }
        }
        int flags = Pattern.MULTILINE
                | Pattern.UNIX_LINES
                | (ignoreCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
        return compile(regex.toString(), source, flags);
    }

    /** In a basic expression, anchors and the star are special only in some places. */
    private static boolean isOrdinary(String source, int at) {
        boolean first = at == 0 || source.startsWith("\\(", at - 2) || source.startsWith("\\|", at - 2);
        return switch (source.charAt(at)) {
            case '*' -> first || (at == 1 && source.charAt(0) == '^');
            case '^' -> !first;
            case '$' ->
                at + 1 < source.length() && !source.startsWith("\\)", at + 1) && !source.startsWith("\\|", at + 1);
            default -> false;
        };
    }

    private static int bracket(String source, int open, String negators, StringBuilder regex) {
        int at = open + 1;
        regex.append('[');
        if (at < source.length() && negators.indexOf(source.charAt(at)) >= 0) {
            regex.append('^');
            at++;
        }
        for (int first = at; at < source.length(); at++) {
            char letter = source.charAt(at);
            int classEnd = source.startsWith("[:", at) ? source.indexOf(":]", at + 3) : -1;
            if (letter == ']' && at > first) {
                regex.append(']');
                break;
            } else if (classEnd > 0) {
                String name = source.substring(at + 2, classEnd);
                regex.append("\\p{")
                        .append(
                                name.equals("xdigit")
                                        ? "XDigit"
                                        : Character.toUpperCase(name.charAt(0)) + name.substring(1))
                        .append('}');
                at = classEnd + 1;
            } else {
                regex.append(letter == '-' ? "-" : literal(letter));
            }
        }
        return at;
    }

    private static String literal(char letter) {
        return letter > 0x7f || Character.isLetterOrDigit(letter) ? String.valueOf(letter) : "\\" + letter;
    }

    private static Pattern compile(String regex, String source, int flags) {
        try {
            return Pattern.compile(regex, flags);
        } catch (PatternSyntaxException malformed) {
            throw new UnsupportedException("the pattern " + source);
        }
    }
}
