package org.manwright.internal.git.format;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The filling of lines that {@code %w} asks for. A line that starts with a letter or digit joins the one before it.
 *
 * @param width the longest line, or 0 to indent only
 */
public record Wrapping(int width, int firstIndent, int indent) {
    static final Wrapping NONE = new Wrapping(0, 0, 0);
    private static final Pattern WORD = Pattern.compile("( ?)([^ ]*)");

    /** Takes up to three numbers with commas between them. */
    public static Wrapping parse(String numbers) {
        List<Integer> fields = Stream.of((numbers + ",,").split(",", -1))
                .map(field -> Integer.parseInt("0" + field))
                .toList();
        return new Wrapping(fields.get(0), fields.get(1), fields.get(2));
    }

    public String apply(String text) {
        if (width == 0) {
            return text.isEmpty()
                    ? ""
                    : " ".repeat(firstIndent) + text.replaceAll("\n(?!\\z)", "\n" + " ".repeat(indent));
        }
        if (!text.matches("[ -~\n]*")) {
            throw new UnsupportedException("%w on text with tabs or beyond ASCII");
        }
        StringBuilder filled = new StringBuilder();
        for (String line : text.replaceAll("(?<!\n)\n(?=\\p{Alnum})", " ")
                .replaceAll("(?<!\n)\n ", "\n")
                .split("\n", -1)) {
            int start = filled.length();
            filled.append(line.isEmpty() ? "" : " ".repeat(start == 0 ? firstIndent : indent));
            for (MatchResult word : WORD.matcher(line).results().toList()) {
                boolean breaks = !word.group(1).isEmpty()
                        && filled.length() - start + word.group().length() > width;
                start = breaks ? filled.length() + 1 : start;
                filled.append(breaks ? "\n" + " ".repeat(indent) + word.group(2) : word.group());
            }
            filled.append('\n');
        }
        return filled.substring(0, filled.length() - 1);
    }
}
