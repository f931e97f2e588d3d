package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.text.Lines;
import org.manwright.internal.shell.text.Quoting;

/** {@code sort}: orders lines, byte by byte as the C locale does. */
final class Sort extends Tool {
    Sort() {
        super(
                "sort",
                "-n|--numeric-sort -h|--human-numeric-sort -V|--version-sort -g|--general-numeric-sort -M|--month-sort -d|--dictionary-order -r|--reverse -f|--ignore-case"
                        + " -b|--ignore-leading-blanks -u|--unique -s|--stable -k|--key= -t|--field-separator= -o|--output= -c|--check -C -z|--zero-terminated");
    }

    @Override
    void run(Call call) throws IOException {
        char end = call.has("-z") ? '\0' : '\n';
        Comparator<String> order = order(call);
        List<String> lines = new ArrayList<>();
        AtomicLong size = new AtomicLong();
        for (String input : call.arguments().inputs()) {
            try {
                call.read(input, (name, in) -> {
                    Lines reader = new Lines(in, call.world(), end);
                    for (String line = reader.next(); line != null; line = reader.next()) {
                        lines.add(line);
                        Memory.checkCount(lines.size());
                        Memory.checkText(size.addAndGet(line.length()));
                    }
                });
            } catch (IOException fault) {
                String failure = call.disk().isFolder(input)
                        ? "read failed: "
                        : call.has("-c") || call.has("-C") ? "open failed: " : "cannot read: ";
                throw call.stop(2, failure + Quoting.ifNeeded(input) + ": " + Disk.reason(fault));
            }
        }
        if (call.has("-c") || call.has("-C")) {
            check(call, lines, order);
            return;
        }
        lines.sort((left, right) -> {
            call.world().checkDeadline();
            return order.compare(left, right);
        });
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < lines.size(); index++) {
            if (index == 0 || !call.has("-u") || order.compare(lines.get(index - 1), lines.get(index)) != 0) {
                text.append(lines.get(index)).append(end);
            }
        }
        if (call.has("-o")) {
            try (OutputStream out = call.disk().create(call.value("-o", ""), false)) {
                out.write(Bytes.encode(text.toString()));
            }
        } else {
            call.print(text.toString());
        }
    }

    private static Comparator<String> order(Call call) throws IOException {
        String global = Stream.of("n", "h", "V", "g", "M", "d", "r", "f", "b")
                .filter(flag -> call.has("-" + flag))
                .collect(Collectors.joining());
        String separator = call.value("-t", "");
        if (separator.length() > 1 && !separator.equals("\\0")) {
            throw call.stop(2, "multi-character tab " + Quoting.curly(separator));
        } else if (call.has("-t") && Bytes.encode(separator).length != 1) {
            throw call.unsupported("-t " + separator);
        }
        Comparator<String> order = (call.has("-k") ? call.arguments().values("-k").stream() : Stream.of("1"))
                .map(key -> new SortKey(key, global, separator).order())
                .reduce(Comparator::thenComparing)
                .orElseThrow();
        // Lines with equal keys are compared whole, as a last resort.
        return call.has("-u") || call.has("-s")
                ? order
                : order.thenComparing(call.has("-r") ? Bytes.ORDER.reversed() : Bytes.ORDER);
    }

    private static void check(Call call, List<String> lines, Comparator<String> order) throws IOException {
        for (int index = 1; index < lines.size(); index++) {
            if (order.compare(lines.get(index - 1), lines.get(index)) > (call.has("-u") ? -1 : 0)) {
                if (call.has("-c")) {
                    call.warn(call.arguments().inputs().get(0) + ":" + (index + 1) + ": disorder: " + lines.get(index));
                }
                call.status(1);
                return;
            }
        }
    }
}
