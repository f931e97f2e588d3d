package org.manwright.internal.asciidoc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.BlockInfo;
import org.manwright.internal.model.Paragraph;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Style;
import org.manwright.internal.model.Table;
import org.manwright.internal.model.Text;
import org.manwright.internal.model.Verbatim;

/** Reads one table, and works out the column that each cell lands in. */
final class TableReader {
    /** For the columns that a first row implies. limits.rb refuses a number before Asciidoctor acts on it. */
    private static final int COLUMN_LIMIT = 1000;

    private final PageContext page;
    private final BlockReader blocks;

    TableReader(PageContext page, BlockReader blocks) {
        this.page = page;
        this.blocks = blocks;
    }

    Table table(RubyValue node) {
        BlockInfo info = blocks.info(node, page.lines().seekNear(line -> line.startsWith("===", 1)));
        if (node.field("@columns").size() > COLUMN_LIMIT) {
            throw new RefusalException(
                    info.position(),
                    "limit",
                    "a table has more than " + COLUMN_LIMIT + " columns",
                    "Split the table, or its first line.");
        }
        List<Double> widths = new ArrayList<>();
        for (RubyValue column : node.field("@columns").list()) {
            String width = column.field("@attributes").get("colpcwidth").text();
            widths.add(width.matches("[0-9.]+") ? Double.parseDouble(width) : 0);
        }
        RubyValue rows = node.field("@rows");
        List<Table.Row> head = rows(rows.field("@head"), widths, true);
        List<Table.Row> body = rows(rows.field("@body"), widths, false);
        return new Table(info, widths, head, body, rows(rows.field("@foot"), widths, false));
    }

    /** Spans are cut to fit their group of rows, and a row that is too long adds columns. */
    private List<Table.Row> rows(RubyValue group, List<Double> widths, boolean head) {
        List<Table.Row> rows = new ArrayList<>();
        Map<Integer, Integer> takenUntil = new HashMap<>();
        for (RubyValue row : group.list()) {
            List<Table.Cell> cells = new ArrayList<>();
            int column = 0;
            for (RubyValue cell : row.list()) {
                while (takenUntil.getOrDefault(column, 0) > rows.size()) {
                    column++;
                }
                while (widths.size() <= column) {
                    widths.add(widths.isEmpty() ? 100 : widths.get(0));
                }
                int across = 1;
                while (across < cell.field("@colspan").number(1)
                        && column + across < widths.size()
                        && takenUntil.getOrDefault(column + across, 0) <= rows.size()) {
                    across++;
                }
                int down = Math.max(1, Math.min(cell.field("@rowspan").number(1), group.size() - rows.size()));
                for (int i = 0; i < across; i++) {
                    takenUntil.put(column + i, rows.size() + down);
                }
                RubyValue attributes = cell.field("@attributes");
                String style = cell.field("@style").text();
                cells.add(new Table.Cell(
                        column,
                        across,
                        down,
                        oneOf(attributes.get("halign"), "left", "center", "right"),
                        oneOf(attributes.get("valign"), "top", "middle", "bottom"),
                        head || style.equals("header"),
                        content(cell, style)));
                column += across;
            }
            rows.add(new Table.Row(cells));
        }
        return rows;
    }

    private static String oneOf(RubyValue value, String... choices) {
        return List.of(choices).contains(value.text()) ? value.text() : choices[0];
    }

    private List<Block> content(RubyValue cell, String style) {
        String typed = cell.field("@text").text();
        if (typed.isBlank()) {
            return List.of();
        }
        page.lines().reopenLine();
        if (cell.field("@inner_document").isSet()) {
            return blocks.children(cell.field("@inner_document"));
        }
        if (style.equals("literal")) {
            List<SourceLine> source =
                    page.lines().verbatim(typed.lines().toList()).lines();
            return List.of(new Verbatim(
                    BlockInfo.at(source.get(0).position()),
                    Verbatim.Kind.LITERAL,
                    "",
                    false,
                    new Text(Text.of(typed).spans(), source)));
        }
        List<Block> paragraphs = new ArrayList<>();
        for (String paragraph : typed.split("\n{2,}", -1)) {
            List<SourceLine> source = page.lines().prose(paragraph);
            Text text = page.text(cell.call("apply_subs", paragraph).text(), source);
            Style font = switch (style) {
                case "strong" -> Style.STRONG;
                case "emphasis" -> Style.EMPHASIS;
                case "monospaced" -> Style.CODE;
                default -> null;
            };
            paragraphs.add(new Paragraph(
                    BlockInfo.at(source.get(0).position()),
                    font == null ? text : new Text(List.of(new Span.Styled(font, text.spans())), source)));
        }
        return paragraphs;
    }
}
