package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.List;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** The layout of {@code --column}: columns of one width, filled downwards, on a screen of 80 less its last place. */
final class Columns {
    private static final int SCREEN = 79;

    private Columns() {}

    static void print(Repo repo, Arguments arguments, List<String> items, int padding) throws IOException {
        arguments.allowValues("--column", "always", "column", "never");
        boolean wanted = arguments.has("--column")
                && !arguments.value("--column").orElse("").equals("never");
        if (wanted
                && (repo.context().variable("COLUMNS").isPresent()
                        || arguments.hasAny("-n", "-v")
                        || !repo.config().values("column.ui").stream().allMatch("auto"::equals))) {
            throw new UnsupportedException("--column with COLUMNS, column.ui, -n or -v");
        }
        int width = items.stream().mapToInt(String::length).max().orElse(0) + padding;
        int columns = wanted ? Math.max(1, SCREEN / width) : 1;
        int rows = (items.size() + columns - 1) / columns;
        for (int row = 0; row < rows; row++) {
            for (int at = row; at < items.size(); at += rows) {
                repo.console()
                        .print(
                                at + rows < items.size()
                                        ? String.format("%-" + width + "s", items.get(at))
                                        : items.get(at) + "\n");
            }
        }
    }
}
