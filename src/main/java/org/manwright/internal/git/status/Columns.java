package org.manwright.internal.git.status;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.cli.Widths;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The layout of {@code --column} and {@code column.ui}.
 *
 * @param screen the width to fill, or 0 for one item on each line
 * @param across whether rows are filled before columns
 * @param dense whether each column is only as wide as its own items
 */
public record Columns(int screen, boolean across, boolean dense) {
    public static final Columns NONE = new Columns(0, false, false);

    public static final Columns ACROSS = new Columns(79, true, false);

    /** There is no terminal, so {@code auto} means never. */
    public static Columns of(Repo repo, Arguments arguments, String command) throws IOException {
        List<String> words = new ArrayList<>();
        for (Setting setting : repo.config().settings()) {
            if (setting.key().equals("column.ui") || setting.key().equals("column." + command)) {
                words.addAll(words(setting.text()));
            }
        }
        arguments.last("--column").ifPresent(use -> words.addAll(words(use.negated() ? "never" : use.valueOr(""))));
        String layout = last(words, "column|row|plain");
        if (!last(words, "always|never|auto").equals("always") || layout.equals("plain")) {
            return NONE;
        }
        int width = repo.context()
                .variable("COLUMNS")
                .filter(text -> text.matches("[1-9]\\d{0,3}"))
                .map(Integer::parseInt)
                .orElse(80);
        return new Columns(
                width - 1, layout.equals("row"), last(words, "(no)?dense").equals("dense"));
    }

    private static List<String> words(String value) {
        List<String> words = new ArrayList<>(Quoting.words(value.replace(',', ' ')));
        if (!words.stream().allMatch(word -> word.matches("always|never|auto|column|row|plain|(no)?dense"))) {
            throw new UnsupportedException("the column layout " + value);
        }
        if (words.isEmpty() || !last(words, "column|row|plain").isEmpty()) {
            words.add(0, "always");
        }
        return words;
    }

    private static String last(List<String> words, String kind) {
        return words.stream().filter(word -> word.matches(kind)).reduce("", (earlier, later) -> later);
    }

    boolean isActive() {
        return screen > 0;
    }

    /** The lines, for a caller that starts each with {@code indent} characters. */
    public List<String> rows(List<String> items, int padding, int indent) {
        if (!isActive() || items.isEmpty()) {
            return items;
        }
        int widest = items.stream().mapToInt(Widths::of).max().orElse(0) + padding;
        int columns = Math.max(1, (screen - indent) / widest);
        List<List<String>> grid = grid(items, ceiling(items.size(), columns), columns);
        while (dense && grid.size() > 1) {
            List<List<String>> flatter = grid(items, grid.size() - 1, ceiling(items.size(), grid.size() - 1));
            if (indent
                            + IntStream.range(0, flatter.get(0).size())
                                    .map(column -> width(flatter, column) + padding)
                                    .sum()
                    > screen) {
                break;
            }
            grid = flatter;
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : grid) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size() - 1; column++) {
                line.append(Widths.padded(row.get(column), dense ? width(grid, column) + padding : widest));
            }
            if (!row.isEmpty()) {
                lines.add(line + row.get(row.size() - 1));
            }
        }
        return lines;
    }

    private List<List<String>> grid(List<String> items, int rows, int columns) {
        return IntStream.range(0, rows)
                .mapToObj(row -> IntStream.range(0, items.size())
                        .filter(at -> (across ? at / columns : at % rows) == row)
                        .mapToObj(items::get)
                        .toList())
                .toList();
    }

    private static int width(List<List<String>> grid, int column) {
        return grid.stream()
                .filter(row -> column < row.size())
                .mapToInt(row -> Widths.of(row.get(column)))
                .max()
                .orElse(0);
    }

    private static int ceiling(int count, int each) {
        return (count + each - 1) / each;
    }
}
