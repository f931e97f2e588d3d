package org.manwright.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.SourceLine;

/**
 * A table as AsciiDoc.py wrote it before version 8.3.
 *
 * <pre>
 * table     = ruler [rows underline] rows underline [rows underline]     the head, the body and the foot
 * ruler     = stop [width] {fill} {stop [width] {fill}} [total width]
 * stop      = "`" (left) | "." (centre) | "'" (right)
 * fill      = "-" (fixed columns) | "~" (comma-separated) | "_" (bar-separated)
 * underline = three or more of the fill
 * </pre>
 *
 * @param lines from the ruler to the last underline, which a blank line follows
 */
record OldTable(List<SourceLine> lines, char fill) {
    private static final Pattern RULER = Pattern.compile("(?:[`'.]\\d*+[-~_]*+)*?[`'.]\\d*+([-~_])\\1*+[\\d.]*+");
    private static final Pattern COLUMN = Pattern.compile("([`'.])(\\d{0,4})([-~_]*)");
    private static final int LONGEST_RULER = 500;
    private static final int MOST_LINES = 10_000;

    private record Column(char alignment, int width) {}

    static boolean isRuler(String line) {
        return line.length() >= 4
                && line.length() <= LONGEST_RULER
                && "`'.".indexOf(line.charAt(0)) >= 0
                && RULER.matcher(line).matches();
    }

    static Optional<OldTable> at(List<SourceLine> lines, int start) {
        String ruler = lines.get(start).text();
        if (!isRuler(ruler)) {
            return Optional.empty();
        }
        String trimmed = withoutTotal(ruler);
        char fill = trimmed.charAt(trimmed.length() - 1);
        for (int end = start + 1;
                end < Math.min(lines.size(), start + MOST_LINES)
                        && !isRuler(lines.get(end).text());
                end++) {
            if (isUnderline(lines.get(end).text(), fill)
                    && (end + 1 == lines.size() || lines.get(end + 1).text().matches("\\+?"))) {
                return Optional.of(new OldTable(lines.subList(start, end + 1), fill));
            }
        }
        return Optional.empty();
    }

    int length() {
        return lines.size();
    }

    /** The same table in today's syntax. */
    List<SourceLine> rewritten() {
        List<Column> columns = columns();
        long groups =
                lines.stream().filter(line -> isUnderline(line.text(), fill)).count();
        String specification = columns.stream()
                .map(column -> "<^>".charAt("`.'".indexOf(column.alignment())) + "" + column.width())
                .collect(Collectors.joining(","));
        List<SourceLine> table = new ArrayList<>();
        Position top = lines.get(0).position();
        table.add(new SourceLine(
                top,
                "[cols=\"" + specification + "\",options=\""
                        + (groups > 2 ? "header,footer" : groups > 1 ? "header" : "noheader") + "\"]"));
        table.add(new SourceLine(top, "|==="));
        for (int at = 1; at < lines.size(); at++) {
            SourceLine first = lines.get(at);
            if (first.text().isEmpty() || isUnderline(first.text(), fill)) {
                continue;
            }
            // A backslash continues a row on the next line.
            List<String> parts = new ArrayList<>();
            while (at < lines.size() - 2 && lines.get(at).text().endsWith("\\")) {
                String part = lines.get(at++).text();
                parts.add(part.substring(0, part.length() - 1));
            }
            parts.add(lines.get(at).text());
            table.add(new SourceLine(first.position(), row(parts, columns)));
        }
        table.add(new SourceLine(lines.get(lines.size() - 1).position(), "|==="));
        return table;
    }

    private List<Column> columns() {
        return COLUMN.matcher(withoutTotal(lines.get(0).text()))
                .results()
                .map(column -> new Column(
                        column.group(1).charAt(0),
                        column.group(2).isEmpty()
                                ? column.group().length()
                                : Math.max(1, Integer.parseInt(column.group(2)))))
                .toList();
    }

    private String row(List<String> parts, List<Column> columns) {
        List<List<String>> split = fill == '-'
                ? parts.stream().map(part -> fixed(part, columns)).toList()
                : List.of(separated(String.join(" ", parts), fill == '~' ? ',' : '|', columns.size()));
        return IntStream.range(0, columns.size())
                .mapToObj(column -> split.stream()
                        .map(cells -> column < cells.size() ? cells.get(column).strip() : "")
                        .collect(Collectors.joining(" ")))
                .map(cell -> "| " + cell.strip().replace("|", "\\|") + " ")
                .collect(Collectors.joining())
                .stripTrailing();
    }

    /** The last column takes the rest of the line. */
    private static List<String> fixed(String line, List<Column> columns) {
        StringBuilder expanded = new StringBuilder();
        line.chars()
                .forEach(c ->
                        expanded.append(c == '\t' ? " ".repeat(8 - expanded.length() % 8) : String.valueOf((char) c)));
        List<String> cells = new ArrayList<>();
        int start = 0;
        for (Column column : columns) {
            int end = cells.size() == columns.size() - 1
                    ? expanded.length()
                    : Math.min(expanded.length(), start + column.width());
            cells.add(expanded.substring(start, end));
            start = end;
        }
        return cells;
    }

    private static List<String> separated(String line, char separator, int count) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int at = 0; at < line.length(); at++) {
            char c = line.charAt(at);
            if ((quoted && line.startsWith("\"\"", at)) || line.startsWith("\\" + separator, at)) {
                cell.append(line.charAt(++at));
            } else if (c == '"'
                    && separator == ','
                    && (quoted || cell.toString().isBlank())) {
                quoted = !quoted;
            } else if (c == separator && !quoted && cells.size() < count - 1) {
                cells.add(cell.toString());
                cell.setLength(0);
            } else {
                cell.append(c);
            }
        }
        cells.add(cell.toString());
        return cells;
    }

    private static String withoutTotal(String ruler) {
        return ruler.replaceFirst("(?<=[-~_])[\\d.]+$", "");
    }

    private static boolean isUnderline(String line, char fill) {
        return line.length() >= 3 && line.charAt(0) == fill && Delimiter.isRow(line);
    }
}
