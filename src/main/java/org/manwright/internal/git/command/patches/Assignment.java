package org.manwright.internal.git.command.patches;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The cheapest way to give each row of a square table a column of its own, by the Hungarian method. */
final class Assignment {
    private final long[][] costs;
    private final int size;
    private final long[] rowPrices;
    private final long[] columnPrices;
    /** The row of each column. One more column, at the end, is where a new row starts. */
    private final int[] owners;

    Assignment(long[][] costs) {
        this.costs = costs;
        this.size = costs.length;
        this.rowPrices = new long[size];
        this.columnPrices = new long[size + 1];
        this.owners = new int[size + 1];
    }

    /** The column of each row. */
    List<Integer> columns() {
        Arrays.fill(owners, -1);
        IntStream.range(0, size).forEach(this::place);
        return IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingInt(column -> owners[column]))
                .toList();
    }

    /** Finds the cheapest chain of moves that ends in a free column, and makes them. */
    private void place(int row) {
        long[] distances = new long[size + 1];
        Arrays.fill(distances, Long.MAX_VALUE);
        int[] previous = new int[size + 1];
        boolean[] reached = new boolean[size + 1];
        owners[size] = row;
        int column = size;
        while (owners[column] >= 0) {
            reached[column] = true;
            int nearest = -1;
            for (int other = 0; other < size; other++) {
                long cost = costs[owners[column]][other] - rowPrices[owners[column]] - columnPrices[other];
                if (!reached[other] && cost < distances[other]) {
                    distances[other] = cost;
                    previous[other] = column;
                }
                if (!reached[other] && (nearest < 0 || distances[other] < distances[nearest])) {
                    nearest = other;
                }
            }
            long step = distances[nearest];
            for (int other = 0; other <= size; other++) {
                if (reached[other]) {
                    rowPrices[owners[other]] += step;
                    columnPrices[other] -= step;
                } else {
                    distances[other] -= step;
                }
            }
            column = nearest;
        }
        for (; column != size; column = previous[column]) {
            owners[column] = owners[previous[column]];
        }
    }
}
