package org.manwright.internal.git.cli;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the C library says about a malformed POSIX regular expression. */
public final class RegexFaults {
    private static final String OPEN_BRACKET = "Unmatched [, [^, [:, [., or [=";
    private static final String OPEN_GROUP = "Unmatched ( or \\(";
    private static final String NOTHING_TO_REPEAT = "Invalid preceding regular expression";
    private static final Pattern TOKEN = Pattern.compile("(?s)\\[\\^?+]?+(?:\\[:.*?:]|[^]])*+]|\\\\.|.");
    private static final Pattern CLASS = Pattern.compile(
            "\\[:(?!(?:alpha|digit|alnum|upper|lower|space|blank|punct|print|graph|cntrl|xdigit):).*?:]");

    private RegexFaults() {}

    /** The first fault, if there is one. */
    public static Optional<String> of(String source, boolean extended) {
        int open = 0;
        int closed = 0;
        boolean repeatable = false;
        boolean repeated = false;
        Matcher token = TOKEN.matcher(source);
        for (int at = 0; token.find(at); ) {
            at = token.end();
            String text = token.group();
            String operator = text.matches(extended ? "[(){|+?*^$]" : "\\\\[(){|+?]|[*^]")
                    ? text.substring(text.length() - 1)
                    : "";
            String fault = text.startsWith("[")
                    ? inBracket(text, source.substring(at))
                    : text.equals("\\")
                            ? "Trailing backslash"
                            : text.matches("\\\\[1-9]") && text.charAt(1) - '0' > closed
                                    ? "Invalid back reference"
                                    : operator.equals(")") && open == 0 && !extended
                                            ? OPEN_GROUP
                                            : operator.matches(extended ? "[{+?*]" : "\\{") && !repeatable
                                                    ? NOTHING_TO_REPEAT
                                                    : operator.matches("[{*]") && repeated && !extended
                                                            ? NOTHING_TO_REPEAT
                                                            : operator.equals("{")
                                                                    ? inInterval(
                                                                            source.substring(at),
                                                                            extended ? "}" : "\\}")
                                                                    : "";
            if (!fault.isEmpty()) {
                return Optional.of(fault);
            }
            if (operator.equals("{")) {
                at = source.indexOf('}', at) + 1;
            }
            boolean closes = operator.equals(")") && open > 0;
            open += operator.equals("(") ? 1 : closes ? -1 : 0;
            closed += closes ? 1 : 0;
            repeated = repeatable && operator.matches("[{+?*]");
            repeatable = !operator.matches("[(|$]") && !(operator.equals("^") && (extended || !repeatable));
        }
        return open > 0 ? Optional.of(OPEN_GROUP) : Optional.empty();
    }

    private static String inBracket(String bracket, String rest) {
        if (bracket.equals("[")) {
            return rest.matches("\\^?") ? "Invalid regular expression" : OPEN_BRACKET;
        }
        String members = bracket.replaceAll("^\\[\\^?|]$", "");
        if (CLASS.matcher(members).find()) {
            return "Invalid character class name";
        }
        return Pattern.compile("(?s)\\[:.*?:]|.-.|.")
                        .matcher(members)
                        .results()
                        .map(MatchResult::group)
                        .anyMatch(range -> range.length() == 3 && range.charAt(0) > range.charAt(2))
                ? "Invalid range end"
                : "";
    }

    private static String inInterval(String rest, String end) {
        if (!rest.contains(end)) {
            return "Unmatched \\{";
        }
        String bounds = rest.substring(0, rest.indexOf(end));
        String[] ends = bounds.split(",", 0);
        return !bounds.matches("\\d{1,9}|\\d{0,9},\\d{0,9}")
                        || (ends.length == 2 && Long.parseLong("0" + ends[0]) > Long.parseLong(ends[1]))
                ? "Invalid content of \\{\\}"
                : "";
    }
}
