package org.manwright.internal.shell.tools;

import java.io.IOException;
import org.manwright.internal.shell.process.Bytes;

/** {@code yes}: prints a line until nobody reads it, or a limit stops it. */
final class Yes extends Tool {
    Yes() {
        super("yes", "");
    }

    @Override
    void run(Call call) throws IOException {
        byte[] line = Bytes.encode((call.operands().isEmpty() ? "y" : String.join(" ", call.operands())) + "\n");
        while (true) {
            call.write(line, 0, line.length);
        }
    }
}
