package org.manwright.internal.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * Rows of cells. Its frame, grid and width attributes say how it is drawn.
 *
 * @param widths each column's share of the table, in percent
 */
public record Table(BlockInfo info, List<Double> widths, List<Row> head, List<Row> body, List<Row> foot)
        implements Block {
    public record Row(List<Cell> cells) {}

    /**
     * One cell.
     *
     * @param column its first column, from 0, after those that cells above it span into
     * @param align {@code left}, {@code center} or {@code right}
     * @param verticalAlign {@code top}, {@code middle} or {@code bottom}
     */
    public record Cell(
            int column,
            int columnSpan,
            int rowSpan,
            String align,
            String verticalAlign,
            boolean header,
            List<Block> blocks) {}

    public List<Row> rows() {
        return Stream.of(head, body, foot).flatMap(List::stream).toList();
    }

    @Override
    public void accept(BlockVisitor visitor) {
        visitor.table(this);
    }

    @Override
    public List<Block> children() {
        return rows().stream()
                .flatMap(row -> row.cells().stream())
                .flatMap(cell -> cell.blocks().stream())
                .toList();
    }
}
