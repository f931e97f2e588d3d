package org.manwright.internal.html;

import java.util.List;
import org.manwright.internal.model.BlockInfo;
import org.manwright.internal.model.Table;

/** Writes a table inside a box that scrolls where the screen is narrow. */
final class TableWriter {
    private final Tags out;
    private final BlockWriter blocks;

    TableWriter(Tags out, BlockWriter blocks) {
        this.out = out;
        this.blocks = blocks;
    }

    void write(Table table) {
        BlockInfo info = table.info();
        blocks.open("div", "table", info).open("table");
        out.attribute("data-frame", info.attribute("frame")).attribute("data-grid", info.attribute("grid"));
        blocks.title("caption", info);
        // Equal shares are the default, and then the browser does better by the content.
        if (table.widths().stream().mapToLong(Math::round).distinct().count() > 1) {
            out.open("colgroup");
            table.widths()
                    .forEach(width -> out.open("col")
                            .attribute("style", "width:" + Math.round(width) + "%")
                            .closeVoid());
            out.closeLine();
        }
        rows("thead", table.head());
        rows("tbody", table.body());
        rows("tfoot", table.foot());
        out.close().closeLine();
    }

    private void rows(String group, List<Table.Row> rows) {
        if (rows.isEmpty()) {
            return;
        }
        out.open(group);
        for (Table.Row row : rows) {
            out.open("tr");
            row.cells().forEach(cell -> cell(cell, group.equals("thead")));
            out.closeLine();
        }
        out.close();
    }

    private void cell(Table.Cell cell, boolean inHead) {
        String classes = (cell.align().equals("left") ? "" : "text-" + cell.align())
                + (cell.verticalAlign().equals("top") ? "" : " at-" + cell.verticalAlign());
        out.open(inHead || cell.header() ? "th" : "td", classes.strip());
        out.attribute("colspan", span(cell.columnSpan())).attribute("rowspan", span(cell.rowSpan()));
        blocks.write(cell.blocks());
        out.close();
    }

    private static String span(int count) {
        return count > 1 ? Integer.toString(count) : "";
    }
}
