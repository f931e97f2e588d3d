package org.manwright.internal.git.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.manwright.internal.shell.process.UnsupportedException;

/** The globs and POSIX regular expressions of Git's command line, as Java patterns. */
public final class Patterns {
    private static final Pattern COLLATION = Pattern.compile("\\[\\^?]?[^]]*\\[([=.]).+\\1]");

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

    /** As {@link #of}, but a malformed pattern ends the command, with a message that starts with where it came from. */
    public static Pattern checked(String option, String source, boolean ignoreCase, String origin) {
        if (!option.matches("--fixed-strings|--perl-regexp")) {
            RegexFaults.of(source, option.equals("--extended-regexp")).ifPresent(fault -> {
                throw GitException.fatal(origin + ": " + fault);
            });
        }
        return of(option, source, ignoreCase);
    }

    /** A pattern in the syntax that an option such as {@code --fixed-strings} names. The default is a basic expression. */
    public static Pattern of(String option, String source, boolean ignoreCase) {
        int flags = ignoreCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
        return switch (option) {
            case "--fixed-strings" -> compile(Pattern.quote(source), source, flags);
            case "--perl-regexp" -> {
                if (source.matches("(?s).*\\[[^]]*&&.*")) {
                    // Java would read this as the intersection of two classes.
                    throw new UnsupportedException("the pattern " + source);
                }
                String classes = Pattern.compile("\\[:([a-z]+):]")
                        .matcher(source)
                        .replaceAll(name -> Matcher.quoteReplacement(namedClass(name.group(1))));
                yield compile(classes, source, flags | Pattern.UNIX_LINES | Pattern.UNICODE_CHARACTER_CLASS);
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
        if (RegexFaults.of(source, extended).isPresent()
                || COLLATION.matcher(source).find()) {
            throw new UnsupportedException("the pattern " + source);
        }
        StringBuilder regex = new StringBuilder();
        int open = 0;
        boolean counting = false;
        for (int at = 0; at < source.length(); at++) {
            char letter = source.charAt(at);
            boolean escaped = letter == '\\' && at + 1 < source.length();
            if (escaped) {
                letter = source.charAt(++at);
            }
            if ("(){}|+?".indexOf(letter) >= 0) {
                boolean operator = escaped != extended
                        && switch (letter) {
                            case ')' -> open > 0;
                            case '}' -> counting;
                            case '+', '?' -> !regex.toString().matches("(?s)|.*(?<!\\\\)[(|]");
                            default -> true;
                        };
                if (operator && "+?".indexOf(letter) >= 0 && regex.toString().matches("(?s).*(?<!\\\\)[*+?}]")) {
                    // Java would read this as a lazy or a possessive repetition.
                    throw new UnsupportedException("the pattern " + source);
                }
                open += !operator ? 0 : letter == '(' ? 1 : letter == ')' ? -1 : 0;
                counting = operator && letter == '{';
                regex.append(operator ? letter : literal(letter))
                        .append(counting && source.startsWith(",", at + 1) ? "0" : "");
            } else if (escaped && (letter == '`' || letter == '\'')) {
                // These anchor to the ends of a buffer, which may hold one line or many.
                throw new UnsupportedException("the pattern " + source);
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
                | Pattern.UNICODE_CHARACTER_CLASS
                | (ignoreCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
        // Unlike Unicode, the C library counts symbols as punctuation.
        return compile(regex.toString().replace("\\p{Punct}", "\\p{Punct}\\p{S}"), source, flags);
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
                regex.append(namedClass(name));
                at = classEnd + 1;
            } else {
                regex.append(letter == '-' ? "-" : literal(letter));
            }
        }
        return at;
    }

    private static String namedClass(String name) {
        return "\\p{" + (name.equals("xdigit") ? "XDigit" : Character.toUpperCase(name.charAt(0)) + name.substring(1))
                + "}";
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
