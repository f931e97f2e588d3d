package org.manwright.internal.shell.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.text.Lines;
import org.manwright.internal.shell.text.Quoting;

/** {@code uniq}: merges equal lines that are next to each other. */
final class Uniq extends Tool {
    Uniq() {
        super(
                "uniq",
                "-c|--count -d|--repeated -D -u|--unique -i|--ignore-case -f|--skip-fields= -s|--skip-chars= -w|--check-chars=");
    }

    @Override
    void run(Call call) throws IOException {
        if (call.operands().size() > 2
                || call.disk().isFolder(call.arguments().inputs().get(0))
                || (call.has("-D") && (call.has("-c") || call.has("-u")))) {
            throw call.unsupported("on a folder, or with these arguments");
        }
        int fields = call.count("-f", 0);
        int skipped = call.count("-s", 0);
        int checked = call.count("-w", Memory.TEXT_LIMIT);
        UnaryOperator<String> key = line -> {
            String bytes = new String(Bytes.encode(line), ISO_8859_1);
            int start = 0;
            for (int field = 0; field < fields && start < bytes.length(); field++) {
                start = SortKey.afterField(bytes, start);
            }
            start = Math.min(bytes.length(), start + skipped);
            String part = bytes.substring(start, Math.min(bytes.length(), start + checked));
            return call.has("-i") ? SortKey.upper(part) : part;
        };
        String input = call.arguments().inputs().get(0);
        try {
            call.read(input, (name, in) -> {
                if (call.operands().size() < 2 || call.operands().get(1).equals("-")) {
                    merge(call, new Lines(in, call.world()), key, call::print);
                    return;
                }
                try (OutputStream out = call.disk().create(call.operands().get(1), false)) {
                    merge(call, new Lines(in, call.world()), key, text -> out.write(Bytes.encode(text)));
                } catch (IOException fault) {
                    call.fail(Quoting.ifNeeded(call.operands().get(1)), fault);
                }
            });
        } catch (IOException fault) {
            call.fail(Quoting.ifNeeded(input), fault);
        }
    }

    private static void merge(Call call, Lines lines, UnaryOperator<String> key, TextSink sink) throws IOException {
        String line = lines.next();
        while (line != null) {
            String first = line;
            String firstKey = key.apply(first);
            long count = 0;
            while (line != null && key.apply(line).equals(firstKey)) {
                count++;
                if (call.has("-D") && count > 1) {
                    sink.write((count == 2 ? first + "\n" : "") + line + "\n");
                }
                line = lines.next();
            }
            if (!call.has("-D") && !call.has(count > 1 ? "-u" : "-d")) {
                sink.write((call.has("-c") ? String.format(Locale.ROOT, "%7d ", count) : "") + first + "\n");
            }
        }
    }
}
