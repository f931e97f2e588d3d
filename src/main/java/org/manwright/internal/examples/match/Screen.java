package org.manwright.internal.examples.match;

import java.util.ArrayList;
import java.util.List;

/** Output as a reader would see it on a terminal. */
public final class Screen {
    private static final int TAB_STOP = 8;

    private Screen() {}

    /** The lines, less what a carriage return overwrote and less trailing white space. */
    public static List<String> lines(String output) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        while (start < output.length()) {
            int newline = output.indexOf('\n', start);
            int next = newline < 0 ? output.length() : newline;
            int end = next;
            while (end > start && output.charAt(end - 1) == '\r') {
                end--;
            }
            String line = output.substring(start, end);
            lines.add(line.substring(line.lastIndexOf('\r') + 1).stripTrailing());
            start = next + 1;
        }
        return withoutFinalBlanks(lines);
    }

    /** The lines that a page has to show. */
    public static List<String> withoutHints(List<String> lines) {
        return withoutFinalBlanks(lines.stream().filter(line -> !isHint(line)).toList());
    }

    static boolean isHint(String line) {
        return line.startsWith("hint:");
    }

    /** The index from which nothing is left but hints and blank lines. */
    static int end(List<String> lines) {
        int end = lines.size();
        while (end > 0 && (lines.get(end - 1).isEmpty() || isHint(lines.get(end - 1)))) {
            end--;
        }
        return end;
    }

    public static String expandTabs(String line) {
        if (line.indexOf('\t') < 0) {
            return line;
        }
        StringBuilder expanded = new StringBuilder();
        int column = 0;
        for (int character : line.codePoints().toArray()) {
            int width = character == '\t' ? TAB_STOP - column % TAB_STOP : 1;
            expanded.append(character == '\t' ? " ".repeat(width) : Character.toString(character));
            column += width;
        }
        return expanded.toString();
    }

    private static List<String> withoutFinalBlanks(List<String> lines) {
        int end = lines.size();
        while (end > 0 && lines.get(end - 1).isEmpty()) {
            end--;
        }
        return lines.subList(0, end);
    }
}
