package org.manwright.internal.roff;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.Table;

/** One table in the language of tbl: options, a format line for each row, then the data. */
final class RoffTable {
    /** What is left of an 80-column terminal inside the margins. */
    private static final int ROOM = 68;

    private static final int GAP = 3;

    private final Table table;
    private final RoffSpans spans;
    private final int columns;
    private final BitSet wrapped = new BitSet();

    RoffTable(Table table, RoffSpans spans) {
        this.table = table;
        this.spans = spans;
        columns = table.widths().size();
        chooseWrappedColumns();
    }

    /** Narrow columns keep their natural width, and the others share what remains. */
    private void chooseWrappedColumns() {
        int[] widths = new int[columns];
        for (Table.Row row : table.rows()) {
            row.cells()
                    .forEach(cell ->
                            widths[cell.column()] = Math.max(widths[cell.column()], width(cell) / cell.columnSpan()));
        }
        int room = ROOM - GAP * columns;
        int left = columns;
        for (int column : IntStream.range(0, columns)
                .boxed()
                .sorted(Comparator.comparingInt(i -> widths[i]))
                .toList()) {
            if (widths[column] * left > Math.max(room, 8 * left)) {
                wrapped.set(column);
            } else {
                room -= widths[column];
                left--;
            }
        }
    }

    private static int width(Table.Cell cell) {
        List<Integer> widths = new ArrayList<>(List.of(0));
        Block.walk(
                cell.blocks(),
                block -> block.texts().forEach(text -> widths.add(text.plain().length())));
        return Collections.max(widths);
    }

    void write(RoffText out) {
        List<String> formats = new ArrayList<>();
        List<String> data = new ArrayList<>();
        int[] rowsLeft = new int[columns];
        BitSet spanned = new BitSet();
        for (Table.Row row : table.rows()) {
            Map<Integer, Table.Cell> cells = new HashMap<>();
            row.cells().forEach(cell -> cells.put(cell.column(), cell));
            StringJoiner format = new StringJoiner(" ");
            StringJoiner line = new StringJoiner("\t");
            for (int column = 0; column < columns; column++) {
                Table.Cell cell = cells.get(column);
                for (int i = 0; cell != null && i < cell.columnSpan(); i++) {
                    rowsLeft[column + i] = cell.rowSpan();
                    spanned.set(column + i, i > 0);
                }
                boolean covered = cell == null && rowsLeft[column] > 0;
                if (covered && spanned.get(column)) {
                    format.add("s");
                } else {
                    format.add(covered ? "^" : format(cell, column));
                    line.add(covered ? "" : cell == null ? "\\&" : content(cell));
                }
                rowsLeft[column]--;
            }
            formats.add(format.toString());
            data.add(line.toString().isBlank() ? "\\^" : line.toString());
        }
        // The last format line serves all further rows.
        while (formats.size() > 1 && formats.get(formats.size() - 1).equals(formats.get(formats.size() - 2))) {
            formats.remove(formats.size() - 1);
        }
        out.request(".TS\n" + options() + String.join("\n", formats) + ".\n" + String.join("\n", data) + "\n.TE");
        if (!options().isEmpty()) {
            // On a terminal the bottom rule takes the line that the next paragraph would leave empty.
            out.request(".sp");
        }
    }

    private String options() {
        if (!table.info().attribute("grid").equals("none")) {
            return "allbox;\n";
        }
        return table.info().attribute("frame").equals("none") ? "" : "box;\n";
    }

    private String format(Table.@Nullable Cell cell, int column) {
        String expand = wrapped.get(column) ? "x" : "";
        return cell == null
                ? "l" + expand
                : cell.align().charAt(0) + (cell.verticalAlign().equals("top") ? "t" : "") + expand;
    }

    private String content(Table.Cell cell) {
        RoffText text = new RoffText(true);
        new RoffBlocks(text, spans.to(text), new CellLayout(text), cell.header() ? Font.BOLD : Font.ROMAN)
                .write(cell.blocks());
        String lines = text.finish().replaceFirst("\\\\p\n$", "\n");
        if (lines.isEmpty()) {
            return "\\&";
        }
        boolean block = lines.contains("\\p")
                || wrapped.get(cell.column(), cell.column() + cell.columnSpan()).cardinality() > 0;
        return block ? "T{\n" + lines + "T}" : lines.stripTrailing().replace('\n', ' ');
    }
}
