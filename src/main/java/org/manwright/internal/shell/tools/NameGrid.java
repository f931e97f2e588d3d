package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** The columns of {@code ls -C} and {@code ls -x}, which are as many as fit. */
final class NameGrid {
    private static final int GAP = 2;

    private final List<String> names;
    private final boolean across;

    NameGrid(List<String> names, boolean across) {
        this.names = names;
        this.across = across;
    }

    void print(Call call, int lineWidth) throws IOException {
        int columns = Math.max(1, Math.min(names.size(), (lineWidth + GAP) / (GAP + 1)));
        while (columns > 1 && !fits(widths(columns), lineWidth)) {
            call.world().checkDeadline();
            columns--;
        }
        int[] widths = widths(columns);
        int rows = rows(columns);
        for (int row = 0; row < rows; row++) {
            StringBuilder line = new StringBuilder();
            int position = 0;
            int start = 0;
            for (int column = 0; column < columns; column++) {
                int index = across ? row * columns + column : column * rows + row;
                if (index < names.size()) {
                    while (position < start) {
                        boolean jumps = start / TabStops.WIDTH > (position + 1) / TabStops.WIDTH;
                        line.append(jumps ? '\t' : ' ');
                        position = jumps ? TabStops.after(position) : position + 1;
                    }
                    line.append(TabStops.measurable(call, names.get(index)));
                    position += names.get(index).length();
                    start += widths[column];
                }
            }
            call.println(line.toString());
        }
    }

    private static boolean fits(int[] widths, int lineWidth) {
        return Arrays.stream(widths).sum() < lineWidth;
    }

    private int rows(int columns) {
        return (names.size() + columns - 1) / columns;
    }

    private int[] widths(int columns) {
        int[] widths = new int[columns];
        Arrays.fill(widths, GAP + 1);
        for (int index = 0; index < names.size(); index++) {
            int column = across ? index % columns : index / rows(columns);
            widths[column] = Math.max(widths[column], names.get(index).length() + (column + 1 < columns ? GAP : 0));
        }
        return widths;
    }
}
