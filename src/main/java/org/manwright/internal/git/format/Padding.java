package org.manwright.internal.git.format;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.git.cli.TextWidth;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The placeholders {@code %<}, {@code %>}, {@code %><} and {@code %>>}, which give the next one a width.
 *
 * @param size a width, or with {@code toColumn} the column to reach, which counts from the right if it is negative
 */
record Padding(String alignment, boolean toColumn, int size, String truncation) {
    static final String SYNTAX = "(<|>|><|>>)(\\|?)\\( *(-?[1-9]\\d{0,3}) *(?:, *([lm]?trunc))?\\)";
    private static final Pattern PARTS = Pattern.compile(SYNTAX);

    static Optional<Padding> parse(String placeholder) {
        Matcher parts = PARTS.matcher(placeholder);
        return parts.matches()
                ? Optional.of(new Padding(
                        parts.group(1),
                        !parts.group(2).isEmpty(),
                        Integer.parseInt(parts.group(3)),
                        Objects.requireNonNullElse(parts.group(4), "")))
                : Optional.empty();
    }

    /** Pads a value that is to follow some text, from which {@code %>>} may take trailing spaces. */
    String apply(String value, StringBuilder before, int margin, int terminalWidth) {
        int width = !toColumn
                ? size
                : (size < 0 ? terminalWidth + size : size)
                        - margin
                        - TextWidth.of(before.substring(before.lastIndexOf("\n") + 1));
        int length = TextWidth.of(value);
        for (;
                alignment.equals(">>")
                        && length > width
                        && before.length() > 1
                        && before.charAt(before.length() - 1) == ' ';
                width++) {
            before.setLength(before.length() - 1);
        }
        int spare = width - length;
        if ((size < 0 && !toColumn)
                || (spare < 0 && !truncation.isEmpty() && (width < 2 || length != value.length()))) {
            throw new UnsupportedException("fitting '" + value + "' into " + width + " columns");
        }
        if (spare >= 0) {
            int left = alignment.equals("<") ? 0 : alignment.equals("><") ? spare / 2 : spare;
            return " ".repeat(left) + value + " ".repeat(spare - left);
        }
        int kept = width - 2;
        int head = truncation.equals("trunc") ? kept : truncation.equals("mtrunc") ? kept / 2 : 0;
        return truncation.isEmpty() ? value : value.substring(0, head) + ".." + value.substring(length - kept + head);
    }
}
