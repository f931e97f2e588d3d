package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.text.Lines;

/** {@code join}: pairs the lines of two sorted files that have the same key. */
final class Join extends Tool {
    private record Row(String key, List<String> fields, int keyIndex) {
        static final Row NONE = new Row("", List.of(), 0);

        Stream<String> others() {
            return IntStream.range(0, fields.size())
                    .filter(index -> index != keyIndex)
                    .mapToObj(fields::get);
        }
    }

    Join() {
        super("join", "-t= -1= -2= -j= -a= -v= -e= -o=");
    }

    @Override
    void run(Call call) throws IOException {
        List<String> unpaired = Stream.of("-a", "-v")
                .flatMap(option -> call.arguments().values(option).stream())
                .toList();
        if (call.operands().size() != 2
                || call.value("-t", " ").length() != 1
                || !List.of("1", "2").containsAll(unpaired)
                || call.arguments().values("-o").size() > 1
                || !call.value("-o", "0").matches("([ ,]?(0|[12]\\.[1-9]\\d{0,5}))++")) {
            throw call.unsupported("with these arguments");
        }
        Deque<Row> left = rows(call, 1);
        Deque<Row> right = rows(call, 2);
        while (!left.isEmpty() || !right.isEmpty()) {
            String key = Stream.of(left, right)
                    .flatMap(rows -> rows.stream().limit(1))
                    .map(Row::key)
                    .min(Bytes.ORDER)
                    .orElseThrow();
            List<Row> ones = take(left, key);
            List<Row> others = take(right, key);
            boolean shown = ones.isEmpty()
                    ? unpaired.contains("2")
                    : others.isEmpty() ? unpaired.contains("1") : !call.has("-v");
            if (!shown) {
                continue;
            }
            for (Row one : ones.isEmpty() ? List.of(Row.NONE) : ones) {
                for (Row other : others.isEmpty() ? List.of(Row.NONE) : others) {
                    print(call, key, one, other);
                }
            }
        }
    }

    private static Deque<Row> rows(Call call, int file) throws IOException {
        int index = call.count("-" + file, call.count("-j", 1)) - 1;
        Deque<Row> rows = new ArrayDeque<>();
        for (String line : Lines.of(call.fatalText(call.operands().get(file - 1)))) {
            String text = call.has("-t") ? line : line.replaceFirst("^[ \\t]++", "");
            List<String> fields = text.isEmpty()
                    ? List.of()
                    : List.of(text.split(call.has("-t") ? Pattern.quote(call.value("-t", "")) : "[ \\t]+", -1));
            Row row = new Row(index >= 0 && index < fields.size() ? fields.get(index) : "", fields, index);
            if (index < 0
                    || (!rows.isEmpty() && Bytes.ORDER.compare(rows.getLast().key(), row.key()) > 0)) {
                throw call.unsupported("on a file that is not sorted");
            }
            rows.add(row);
        }
        return rows;
    }

    private static List<Row> take(Deque<Row> rows, String key) {
        List<Row> taken = new ArrayList<>();
        while (!rows.isEmpty() && rows.element().key().equals(key)) {
            taken.add(rows.pop());
        }
        return taken;
    }

    private static void print(Call call, String key, Row one, Row other) throws IOException {
        Stream<String> fields = !call.has("-o")
                ? Stream.concat(Stream.of(key), Stream.concat(one.others(), other.others()))
                : Stream.of(call.value("-o", "").split("[ ,]", -1))
                        .map(item -> item.equals("0")
                                ? key
                                : (item.startsWith("1") ? one : other)
                                        .fields().stream()
                                                .skip(Long.parseLong(item.substring(2)) - 1)
                                                .findFirst()
                                                .orElse(""));
        call.println(fields.map(field -> field.isEmpty() ? call.value("-e", "") : field)
                .collect(Collectors.joining(call.value("-t", " "))));
    }
}
