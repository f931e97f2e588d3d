package org.manwright.internal.shell.tools;

import java.io.IOException;

/** {@code tac}: prints the lines of each file from last to first. */
final class Tac extends Tool {
    Tac() {
        super("tac", "");
    }

    @Override
    void run(Call call) throws IOException {
        for (String name : call.arguments().inputs()) {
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
