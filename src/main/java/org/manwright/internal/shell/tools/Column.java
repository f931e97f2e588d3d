package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.manwright.internal.shell.text.Lines;
import org.manwright.internal.shell.text.Regex;

/** {@code column -t}: lines up a table. */
final class Column extends Tool {
    Column() {
        super("column", "-t|--table -s|--separator= -o|--output-separator=");
    }

    @Override
    void run(Call call) throws IOException {
        if (!call.has("-t") || call.value("-s", " ").isEmpty()) {
            throw call.unsupported("without -t, or with an empty separator");
        }
        Pattern separator = Pattern.compile(call.value("-s", " \t")
                .codePoints()
                .mapToObj(Regex::literal)
                .collect(Collectors.joining("", "[", call.has("-s") ? "]" : "]+")));
        List<List<String>> rows = new ArrayList<>();
        List<Integer> widths = new ArrayList<>();
        for (String name : call.arguments().inputs()) {
            for (String line : Lines.of(call.requiredText(name))) {
                if (!line.isBlank()) {
                    rows.add(List.of(separator.split(call.has("-s") ? line : line.strip(), -1)));
                }
            }
        }
        for (List<String> row : rows) {
            widths.addAll(Collections.nCopies(Math.max(0, row.size() - widths.size()), 0));
            for (int index = 0; index < row.size(); index++) {
                if (TabStops.measurable(call, row.get(index)).contains("\t")) {
                    throw call.unsupported("on a tab inside a cell");
                }
                widths.set(index, Math.max(widths.get(index), row.get(index).length()));
            }
        }
        if (widths.contains(0)) {
            throw call.unsupported("on an empty column");
        }
        for (List<String> row : rows) {
            for (int index = 0; index < widths.size(); index++) {
                String cell = index < row.size() ? row.get(index) : "";
                call.print(cell
                        + (index + 1 == widths.size()
                                ? "\n"
                                : " ".repeat(widths.get(index) - cell.length()) + call.value("-o", "  ")));
            }
        }
    }
}
