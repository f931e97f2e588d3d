package org.manwright.internal.git.patch;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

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

    int leading() {
        return (int) lines.stream().takeWhile(line -> line.sign == ' ').count();
    }

    int trailing() {
        return lines.size()
                - 1
                - IntStream.range(0, lines.size())
                        .filter(at -> lines.get(at).sign != ' ')
                        .max()
                        .orElse(-1);
    }

    /** This hunk with a line less on the side that has more context, or on both. */
    Hunk narrowed() {
        int first = leading() >= trailing() ? 1 : 0;
        return new Hunk(
                oldStart,
                newStart - first,
                lines.subList(first, lines.size() - (trailing() > leading() - first ? 1 : 0)),
                source);
    }

    Hunk keeping(Predicate<Line> wanted) {
        return new Hunk(oldStart, newStart, lines.stream().filter(wanted).toList(), source);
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
