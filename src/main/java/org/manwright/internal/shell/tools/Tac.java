package org.manwright.internal.shell.tools;

import java.io.IOException;
import org.manwright.internal.shell.text.Quoting;

/** {@code tac}: prints the lines of each file from last to first. */
final class Tac extends Tool {
    Tac() {
        super("tac", "");
    }

    @Override
    void run(Call call) throws IOException {
        for (String name : call.arguments().inputs()) {
            if (!name.matches("-|/dev/.*|.*/.*") && call.disk().find(name, true) == null) {
                call.fail("failed to open " + Quoting.always(name) + " for reading: No such file or directory");
                continue;
            }
            String text = call.requiredText(name);
            int end = text.length();
            while (end > 0) {
                int start = text.lastIndexOf('\n', end - 2) + 1;
                call.print(text.substring(start, end));
                end = start;
            }
        }
    }
}
