package org.manwright.internal.shell.text;

import org.manwright.internal.shell.process.World;

/** The shell's patterns: {@code *}, {@code ?} and brackets, where a backslash makes the next character literal. */
public final class Wildcard {
    private Wildcard() {}

    public static Regex compile(String pattern, World world) {
        return compile(pattern, false, world);
    }

    public static Regex compile(String pattern, boolean ignoreCase, World world) {
        return new Regex(java(pattern), ignoreCase, false, world);
    }

    /** The pattern in Java's syntax. */
    public static String java(String pattern) {
        StringBuilder java = new StringBuilder();
        int index = 0;
        while (index < pattern.length()) {
            int point = pattern.codePointAt(index);
            index += Character.charCount(point);
            Bracket bracket = point == '[' ? Bracket.read(pattern, index, true) : null;
            if (bracket != null) {
                java.append(bracket.java());
                index = bracket.end();
            } else if (point == '*' || point == '?') {
                java.append(point == '*' ? ".*" : ".");
            } else if (point == '\\' && index < pattern.length()) {
                java.append(Regex.literal(pattern.codePointAt(index)));
                index = pattern.offsetByCodePoints(index, 1);
            } else {
                java.append(Regex.literal(point));
            }
        }
        return java.toString();
    }

    /** Whether a pattern can match anything but its own text. */
    public static boolean isWild(String pattern) {
        boolean open = false;
        int index = 0;
        while (index < pattern.length()) {
            char character = pattern.charAt(index);
            if (character == '*' || character == '?' || (open && character == ']')) {
                return true;
            }
            open |= character == '[';
            index += character == '\\' ? 2 : 1;
        }
        return false;
    }
}
