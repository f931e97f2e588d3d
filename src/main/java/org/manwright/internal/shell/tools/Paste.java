package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.text.Escapes;
import org.manwright.internal.shell.text.Lines;

/** {@code paste}: puts lines side by side. */
final class Paste extends Tool {
    private static final Pattern DELIMITER = Pattern.compile("\\\\[nt0\\\\]|[^\\\\]", Pattern.DOTALL);

    Paste() {
        super("paste", "-d|--delimiters= -s|--serial");
    }

    @Override
    void run(Call call) throws IOException {
        String list = call.value("-d", "\t");
        if (!DELIMITER.matcher(list).replaceAll("").isEmpty() || Bytes.encode(list).length != list.length()) {
            throw call.unsupported("-d " + list);
        }
        List<String> delimiters = DELIMITER
                .matcher(list)
                .results()
                .map(item -> Escapes.FORMAT.decode(item.group()).text().replace("\0", ""))
                .toList();
        // Each mention of standard input takes the next line of the same stream.
        Deque<String> shared =
                new ArrayDeque<>(call.arguments().inputs().contains("-") ? Lines.of(call.text("-")) : List.of());
        List<Deque<String>> columns = new ArrayList<>();
        for (String name : call.arguments().inputs()) {
            columns.add(name.equals("-") ? shared : new ArrayDeque<>(Lines.of(call.fatalText(name))));
        }
        if (call.has("-s")) {
            for (Deque<String> column : columns) {
                print(call, List.copyOf(column), delimiters);
                column.clear();
            }
        }
        while (columns.stream().anyMatch(column -> !column.isEmpty())) {
            print(
                    call,
                    columns.stream()
                            .map(column -> column.isEmpty() ? "" : column.pop())
                            .toList(),
                    delimiters);
        }
    }

    private static void print(Call call, List<String> cells, List<String> delimiters) throws IOException {
        for (int index = 0; index < cells.size(); index++) {
            call.print(((index == 0 || delimiters.isEmpty()) ? "" : delimiters.get((index - 1) % delimiters.size()))
                    + cells.get(index));
        }
        call.println("");
    }
}
