package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.stream.Collectors;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.text.Lines;

/** {@code rev}: reverses each line. */
final class Rev extends Tool {
    Rev() {
        super("rev", "");
    }

    @Override
    void run(Call call) throws IOException {
        for (String name : call.arguments().inputs()) {
            String text = call.characters(call.requiredText(name));
            if (Bytes.hasRaw(text) || text.contains("\0")) {
                throw call.unsupported("on bytes that are not text");
            }
            call.print(Lines.of(text).stream()
                    .map(line -> new StringBuilder(line).reverse())
                    .collect(Collectors.joining("\n", "", text.endsWith("\n") ? "\n" : "")));
        }
    }
}
