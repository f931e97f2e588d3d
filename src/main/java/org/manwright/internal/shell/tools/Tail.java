package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.io.InputStream;
import org.manwright.internal.shell.process.Memory;

/** {@code tail}: the end of each file. */
final class Tail extends Excerpt {
    Tail() {
        super("tail", "[-+]\\d+");
    }

    @Override
    void print(Call call, InputStream in, Amount amount) throws IOException {
        if (!amount.sign().equals("+")) {
            byte[] content = Memory.readAll(in);
            int start = startOfLast(content, amount);
            call.write(content, start, content.length - start);
            return;
        }
        long position = 1;
        while (position < amount.count()) {
            call.world().checkDeadline();
            int next = in.read();
            if (next < 0) {
                return;
            }
            position += next == '\n' || amount.bytes() ? 1 : 0;
        }
        call.copy(in);
    }
}
