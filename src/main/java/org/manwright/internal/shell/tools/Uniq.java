package org.manwright.internal.shell.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.text.Lines;

/** {@code uniq}: merges equal lines that are next to each other. */
final class Uniq extends Tool {
    Uniq() {
        super(
                "uniq",
                "-c|--count -d|--repeated -u|--unique -i|--ignore-case -f|--skip-fields= -s|--skip-chars= -w|--check-chars=");
    }

    @Override
    void run(Call call) throws IOException {
        if (call.operands().size() > 1
                || call.disk().isFolder(call.arguments().inputs().get(0))) {
            throw call.unsupported("with an output file or a folder");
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
        call.readInputs((name, in) -> {
            Lines lines = new Lines(in, call.world());
            String line = lines.next();
            while (line != null) {
                String first = line;
                String firstKey = key.apply(first);
                long count = 0;
                while (line != null && key.apply(line).equals(firstKey)) {
                    count++;
                    line = lines.next();
                }
                if (!call.has(count > 1 ? "-u" : "-d")) {
                    call.println((call.has("-c") ? String.format(Locale.ROOT, "%7d ", count) : "") + first);
                }
            }
        });
    }
}
