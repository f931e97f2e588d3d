package org.manwright.internal.docbook;

import java.util.List;
import org.manwright.internal.model.BlockInfo;
import org.manwright.internal.model.Table;

/** Writes a CALS table. */
final class DocBookTable {
    private final XmlWriter out;
    private final DocBookBlocks blocks;

    DocBookTable(XmlWriter out, DocBookBlocks blocks) {
        this.out = out;
        this.blocks = blocks;
    }

    void write(Table table) {
        BlockInfo info = table.info();
        String grid = info.attribute("grid");
        String frame = switch (info.attribute("frame")) {
            case "ends", "topbot" -> "topbot";
            case "sides", "none" -> info.attribute("frame");
            default -> "all";
        };
        blocks.start(info.title().isEmpty() ? "informaltable" : "table", info)
                .attribute("frame", frame)
                .attribute("rowsep", grid.equals("none") || grid.equals("cols") ? "0" : "1")
                .attribute("colsep", grid.equals("none") || grid.equals("rows") ? "0" : "1");
        blocks.title(info);
        out.start("tgroup")
                .attribute("cols", String.valueOf(table.widths().size()))
                .line();
        for (int column = 0; column < table.widths().size(); column++) {
            double width = table.widths().get(column);
            out.start("colspec")
                    .attribute("colname", name(column))
                    .attribute("colwidth", width > 0 ? width + "*" : "")
                    .endLine();
        }
        // The schema puts the foot before the body, and needs a body.
        if (table.body().isEmpty()) {
            rows("tbody", table.rows());
        } else {
            rows("thead", table.head());
            rows("tfoot", table.foot());
            rows("tbody", table.body());
        }
        out.endLine().endLine();
    }

    private void rows(String group, List<Table.Row> rows) {
        if (rows.isEmpty()) {
            return;
        }
        out.start(group).line();
        for (Table.Row row : rows) {
            out.start("row").line();
            row.cells().forEach(cell -> cell(cell, group.equals("thead")));
            if (row.cells().isEmpty()) {
                out.start("entry").endLine();
            }
            out.endLine();
        }
        out.endLine();
    }

    private void cell(Table.Cell cell, boolean inHead) {
        out.start("entry")
                .attribute("role", cell.header() && !inHead ? "rowheader" : "")
                .attribute("align", cell.align())
                .attribute("valign", cell.verticalAlign());
        if (cell.columnSpan() > 1) {
            out.attribute("namest", name(cell.column()))
                    .attribute("nameend", name(cell.column() + cell.columnSpan() - 1));
        }
        out.attribute("morerows", cell.rowSpan() > 1 ? String.valueOf(cell.rowSpan() - 1) : "");
        if (!cell.blocks().isEmpty()) {
            out.line();
            blocks.write(cell.blocks());
        }
        out.endLine();
    }

    private static String name(int column) {
        return "col_" + (column + 1);
    }
}
