package org.manwright.internal.shell.text;

import java.util.HexFormat;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.UnsupportedException;

/** The dialects of backslash escapes. They differ in how an octal number starts and in what {@code \c} does. */
public enum Escapes {
    /** {@code echo -e}: an octal number starts with 0. */
    ECHO,
    /** The {@code echo} of a POSIX shell, which has no hexadecimal escapes. */
    POSIX_ECHO,
    /** An argument of {@code %b}: the 0 is optional. */
    ARGUMENT,
    /** A format of {@code printf}, and {@code $'...'}. */
    FORMAT;

    private static final String LETTERS = "abefnrtv\\";
    private static final String CONTROLS = "\007\b\033\f\n\r\t\013\\";

    /**
     * Text with its escapes replaced.
     *
     * @param stopped whether a {@code \c} asked for no further output
     */
    public record Decoded(String text, boolean stopped) {}

    public Decoded decode(String source) {
        StringBuilder text = new StringBuilder();
        int index = 0;
        while (index < source.length()) {
            char character = source.charAt(index++);
            if (character != '\\' || index == source.length()) {
                text.append(character);
            } else if (source.charAt(index) != 'c') {
                index = escape(source, index, text);
            } else if (this == FORMAT) {
                throw new UnsupportedException("the escape \\c");
            } else {
                return new Decoded(text.toString(), true);
            }
        }
        // Neighbouring bytes may together be one character.
        return new Decoded(Bytes.decode(Bytes.encode(text.toString())), false);
    }

    private int escape(String source, int index, StringBuilder text) {
        char letter = source.charAt(index);
        if (LETTERS.indexOf(letter) >= 0) {
            text.append(CONTROLS.charAt(LETTERS.indexOf(letter)));
            return index + 1;
        } else if (this == FORMAT && "\"'?".indexOf(letter) >= 0) {
            text.append(letter);
            return index + 1;
        } else if (letter == 'E' && this != POSIX_ECHO) {
            text.append('\033');
            return index + 1;
        } else if (letter == '0' && this != FORMAT) {
            return number(source, index + 1, 3, 8, text);
        } else if (letter >= '0' && letter <= '7' && this != ECHO) {
            return number(source, index, 3, 8, text);
        } else if (this != POSIX_ECHO
                && "xuU".indexOf(letter) >= 0
                && index + 1 < source.length()
                && HexFormat.isHexDigit(source.charAt(index + 1))) {
            return number(source, index + 1, 2 << "xuU".indexOf(letter), 16, text);
        }
        text.append('\\');
        return index;
    }

    private static int number(String source, int start, int width, int radix, StringBuilder text) {
        int index = start;
        int value = 0;
        while (index < Math.min(source.length(), start + width) && Character.digit(source.charAt(index), radix) >= 0) {
            value = value * radix + Character.digit(source.charAt(index++), radix);
        }
        if (width < 4) {
            text.append(Bytes.raw(value));
        } else if (Character.isValidCodePoint(value)) {
            text.appendCodePoint(value);
        } else {
            throw new UnsupportedException("an escape beyond Unicode");
        }
        return index;
    }
}
