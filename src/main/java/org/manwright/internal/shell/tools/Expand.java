package org.manwright.internal.shell.tools;

import java.io.IOException;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.text.Lines;

/** {@code expand}: turns tabs into spaces. It counts bytes. */
final class Expand extends Tool {
    Expand() {
        super("expand", "-t|--tabs= -i|--initial");
    }

    @Override
    void run(Call call) throws IOException {
        int interval = call.count("-t", TabStops.WIDTH);
        if (interval == 0 || interval > 9999 || call.operands().size() > 1) {
            throw call.unsupported("with these tab stops, or several files");
        }
        call.readInputs((name, in) -> {
            Lines lines = new Lines(in, call.world());
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (line.contains("\b")) {
                    throw call.unsupported("on a backspace");
                }
                String bytes = Bytes.spread(line);
                String rest = call.has("-i") ? bytes.replaceFirst("^[ \\t]++", "") : "";
                call.print(TabStops.expand(bytes.substring(0, bytes.length() - rest.length()), interval)
                        + rest
                        + lines.ending());
            }
        });
    }
}
