package org.manwright.internal.git.patch;

import java.util.List;

/**
 * One {@code @@} section of a patch. Its text has one character for each byte.
 *
 * @param source the section as it was written
 */
record Hunk(int oldStart, int newStart, List<Line> lines, String source) {
    /** A line without its sign but with its newline, if it has one, and its number in the patch. */
    record Line(char sign, String text, int number) {}

    List<String> before() {
        return without('+');
    }

    List<String> after() {
        return without('-');
    }

    private List<String> without(char sign) {
        return lines.stream().filter(line -> line.sign != sign).map(Line::text).toList();
    }

    boolean endsInContext() {
        return !lines.isEmpty() && lines.get(lines.size() - 1).sign == ' ';
    }

    Hunk reversed() {
        return new Hunk(
                newStart,
                oldStart,
                lines.stream()
                        .map(line ->
                                new Line(line.sign == '+' ? '-' : line.sign == '-' ? '+' : ' ', line.text, line.number))
                        .toList(),
                source);
    }
}
