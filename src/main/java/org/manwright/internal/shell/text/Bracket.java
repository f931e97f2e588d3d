package org.manwright.internal.shell.text;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * A bracket expression such as {@code [^a-z[:digit:]]}, in Java's syntax.
 *
 * @param end the index after its closing bracket
 */
record Bracket(String java, int end) {
    private static final Map<String, String> CLASSES = Map.ofEntries(
            Map.entry("alpha", "\\p{IsAlphabetic}"),
            Map.entry("digit", "0-9"),
            Map.entry("alnum", "\\p{IsAlphabetic}0-9"),
            Map.entry("upper", "\\p{IsUppercase}"),
            Map.entry("lower", "\\p{IsLowercase}"),
            Map.entry("space", "\\s"),
            Map.entry("blank", " \\t"),
            Map.entry("punct", "\\p{Punct}\\p{IsPunctuation}\\p{S}"),
            Map.entry("print", "\\P{C}"),
            Map.entry("graph", "[^\\p{C} ]"),
            Map.entry("cntrl", "\\p{Cc}"),
            Map.entry("xdigit", "0-9A-Fa-f"));

    /** Reads from just after the opening bracket, and returns null if it is never closed. */
    static @Nullable Bracket read(String source, int start, boolean wildcard) {
        StringBuilder java = new StringBuilder("[");
        int index = start;
        if (source.startsWith("^", index) || (wildcard && source.startsWith("!", index))) {
            java.append('^');
            index++;
        }
        int first = index;
        while (index < source.length()) {
            if (source.charAt(index) == ']' && index > first) {
                return new Bracket(java.append(']').toString(), index + 1);
            }
            if (source.startsWith("[:", index) || source.startsWith("[.", index) || source.startsWith("[=", index)) {
                int close = source.indexOf(":]", index + 2);
                String members = close < 0 ? null : CLASSES.get(source.substring(index + 2, close));
                if (members == null) {
                    throw new UnsupportedException("the bracket expression in " + source);
                }
                java.append(members);
                index = close + 2;
            } else if (source.charAt(index) == '-' && index > first && !source.startsWith("]", index + 1)) {
                java.append('-');
                index++;
            } else {
                if (wildcard && source.charAt(index) == '\\' && index + 1 < source.length()) {
                    index++;
                }
                java.append(Regex.literal(source.codePointAt(index)));
                index = source.offsetByCodePoints(index, 1);
            }
        }
        return null;
    }
}
