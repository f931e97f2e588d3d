package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.text.Lines;

/** {@code comm}: compares two sorted files. */
final class Comm extends Tool {
    Comm() {
        super("comm", "-1 -2 -3");
    }

    @Override
    void run(Call call) throws IOException {
        if (call.operands().size() != 2) {
            throw call.unsupported("without two files");
        }
        Deque<String> left = sorted(call, call.operands().get(0));
        Deque<String> right = sorted(call, call.operands().get(1));
        while (!left.isEmpty() || !right.isEmpty()) {
            int order =
                    left.isEmpty() ? 1 : right.isEmpty() ? -1 : Bytes.ORDER.compare(left.element(), right.element());
            int column = order < 0 ? 1 : order > 0 ? 2 : 3;
            String line = order > 0 ? right.pop() : left.pop();
            if (order == 0) {
                right.pop();
            }
            if (!call.has("-" + column)) {
                call.println("\t".repeat((int) IntStream.range(1, column)
                                .filter(earlier -> !call.has("-" + earlier))
                                .count())
                        + line);
            }
        }
    }

    private static Deque<String> sorted(Call call, String name) throws IOException {
        List<String> lines = Lines.of(call.fatalText(name));
        if (!lines.stream().sorted(Bytes.ORDER).toList().equals(lines)) {
            throw call.unsupported("on a file that is not sorted");
        }
        return new ArrayDeque<>(lines);
    }
}
