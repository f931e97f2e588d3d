package org.manwright.internal.git.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.manwright.internal.shell.process.UnsupportedException;

/** Git's C-style quoting of unusual paths. */
public final class Quoting {
    private static final String SPECIAL = "\007\b\t\n\013\f\r\"\\";
    private static final String LETTERS = "abtnvfr\"\\";

    private Quoting() {}

    /** Quotes a path if it needs it. With {@code core.quotePath}, bytes outside ASCII are escaped too. */
    public static String path(String path, boolean escapeNonAscii) {
        StringBuilder quoted = new StringBuilder("\"");
        path.codePoints().forEach(point -> {
            int special = SPECIAL.indexOf(point);
            if (special >= 0) {
                quoted.append('\\').append(LETTERS.charAt(special));
            } else if (point < ' ' || point == 0x7f || (point > 0x7f && escapeNonAscii)) {
                for (byte part : Character.toString(point).getBytes(UTF_8)) {
                    quoted.append(String.format("\\%03o", part & 0xff));
                }
            } else {
                quoted.appendCodePoint(point);
            }
        });
        return quoted.length() == path.length() + 1 ? path : quoted + "\"";
    }

    /** A size as Git shows it to people: {@code 12 bytes}, {@code 1.50 KiB}. */
    public static String size(long bytes) {
        int unit = bytes > 1 << 20 ? 20 : 10;
        return bytes <= 1 << 10
                ? plural(bytes, "byte")
                : String.format(Locale.ROOT, "%.2f %s", bytes / (double) (1 << unit), unit == 20 ? "MiB" : "KiB");
    }

    /** One word for the shell, in single quotes. */
    public static String shell(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    /** A count with its noun: {@code 1 file}, {@code 2 files}. */
    public static String plural(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Splits a configured command line, such as an alias, at white space outside quotes. */
    public static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean started = false;
        char quote = 0;
        for (int at = 0; at < line.length(); at++) {
            char letter = line.charAt(at);
            if (quote == 0 && Character.isWhitespace(letter)) {
                if (started) {
                    words.add(word.toString());
                }
                word.setLength(0);
                started = false;
                continue;
            }
            started = true;
            if (quote == 0 ? letter == '\'' || letter == '"' : letter == quote) {
                quote = quote == 0 ? letter : 0;
            } else {
                word.append(letter == '\\' && quote != '\'' && at + 1 < line.length() ? line.charAt(++at) : letter);
            }
        }
        if (quote != 0) {
            throw new UnsupportedException("the unclosed quote in " + line);
        }
        if (started) {
            words.add(word.toString());
        }
        return words;
    }
}
