package org.manwright.internal.shell.tools;

import java.util.regex.Pattern;
import org.manwright.internal.shell.process.Memory;

/** The columns that text takes up on a terminal. */
final class TabStops {
    static final int WIDTH = 8;

    private static final Pattern NARROW =
            Pattern.compile("[\\t -~\\xA0-\\xAC\\xAE-\\x{24F}\\x{391}-\\x{3A1}\\x{3A3}-\\x{482}\\x{2010}-\\x{2027}]*+");

    private TabStops() {}

    static int after(int column) {
        return column / WIDTH * WIDTH + WIDTH;
    }

    /** Returns the text if each character but the tab is sure to be one column wide. */
    static String measurable(Call call, String text) {
        if (!NARROW.matcher(call.characters(text)).matches()) {
            throw call.unsupported("on text whose width is not known");
        }
        return text;
    }

    static String expand(String line, int interval) {
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < line.length(); index++) {
            char character = line.charAt(index);
            text.append(
                    character == '\t' ? " ".repeat(interval - text.length() % interval) : String.valueOf(character));
            Memory.checkText(text.length());
        }
        return text.toString();
    }
}
