package org.manwright.internal.git.cli;

import java.util.regex.Pattern;
import org.manwright.internal.shell.process.UnsupportedException;

/** How many columns of a terminal some text fills. */
public final class TextWidth {
    private static final Pattern NONE = Pattern.compile("[\\p{Cc}\\p{Mn}\\p{Me}\\p{Cf}&&[^\\xad]]");
    private static final Pattern NARROW = Pattern.compile(
            "[\\x00-\\x{10ff}\\x{1200}-\\x{2319}\\x{2400}-\\x{25fc}\\x{2713}-\\x{2727}\\x{fb00}-\\x{fe0f}\\x{ff61}-\\x{ffdf}]");
    private static final Pattern WIDE = Pattern.compile("""
            [\\x{1100}-\\x{115f} \\x{2705} \\x{2728} \\x{274c} \\x{3000}-\\x{303e} \\x{3041}-\\x{31e3} \\x{3400}-\\x{4dbf}
             \\x{4e00}-\\x{a4c6} \\x{ac00}-\\x{d7a3} \\x{f900}-\\x{faff} \\x{ff01}-\\x{ff60} \\x{1f337}-\\x{1f37c}
             \\x{1f37e}-\\x{1f393} \\x{1f400}-\\x{1f43e} \\x{1f442}-\\x{1f4fc} \\x{1f4ff}-\\x{1f53d} \\x{1f5fb}-\\x{1f64f}
             \\x{1f680}-\\x{1f6c5} \\x{1f947}-\\x{1f9ff} \\x{20000}-\\x{2fffd}]""", Pattern.COMMENTS);

    private TextWidth() {}

    public static int of(String text) {
        return text.replaceAll("\033\\[[\\d;]*m", "")
                .codePoints()
                .map(TextWidth::of)
                .sum();
    }

    private static int of(int codePoint) {
        String letter = Character.toString(codePoint);
        if (NONE.matcher(letter).matches()) {
            return 0;
        }
        if (NARROW.matcher(letter).matches()) {
            return 1;
        }
        if (WIDE.matcher(letter).matches()) {
            return 2;
        }
        throw new UnsupportedException("the width of the character " + letter);
    }

    /** The text with spaces after it, up to a width. */
    public static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - of(text)));
    }
}
