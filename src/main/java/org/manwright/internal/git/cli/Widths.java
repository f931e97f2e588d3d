package org.manwright.internal.git.cli;

import java.util.regex.Pattern;

/** How many columns of a terminal some text takes. */
public final class Widths {
    private static final Pattern DOUBLE = Pattern.compile(
            "[\\u1100-\\u115f\\u2e80-\\u303e\\u3041-\\ua4cf\\uac00-\\ud7a3\\uf900-\\ufaff\\uff01-\\uff60\\x{1f300}-\\x{1f64f}\\x{1f680}-\\x{1f6c5}\\x{1f90c}-\\x{1f9ff}\\x{20000}-\\x{3fffd}]");
    private static final Pattern COMBINING = Pattern.compile("[\\p{Mn}\\p{Me}\\p{Cf}]");

    private Widths() {}

    public static int of(String text) {
        String spacing = COMBINING.matcher(text).replaceAll("");
        return spacing.codePointCount(0, spacing.length())
                + (int) DOUBLE.matcher(spacing).results().count();
    }

    /** With spaces after it, up to a width. */
    public static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - of(text)));
    }
}
