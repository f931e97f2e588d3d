package org.manwright.internal.source;

/** The lines that open and close a block. */
public final class Delimiter {
    private Delimiter() {}

    public static boolean is(String line) {
        return line.equals("--")
                || line.startsWith("```")
                || (line.length() >= 4 && "-._+=*/".indexOf(line.charAt(0)) >= 0 && isRow(line))
                || (line.startsWith("===", 1) && "|,:!".indexOf(line.charAt(0)) >= 0 && isRow(line.substring(1)));
    }

    /** Whether the line repeats one character. */
    public static boolean isRow(String line) {
        for (int i = 1; i < line.length(); i++) {
            if (line.charAt(i) != line.charAt(0)) {
                return false;
            }
        }
        return !line.isEmpty();
    }
}
