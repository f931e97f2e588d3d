package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.io.InputStream;
import org.manwright.internal.shell.process.FileInput;
import org.manwright.internal.shell.process.Memory;

/** {@code head}: the start of each file. */
final class Head extends Excerpt {
    Head() {
        super("head", "-\\d+");
    }

    @Override
    void print(Call call, InputStream in, Amount amount) throws IOException {
        if (amount.sign().equals("-")) {
            byte[] content = Memory.readAll(in);
            call.write(content, 0, startOfLast(content, amount));
            return;
        }
        byte[] buffer = new byte[8192];
        long left = amount.count();
        while (left > 0) {
            in.mark(buffer.length);
            int length = in.read(buffer, 0, amount.bytes() ? (int) Math.min(left, buffer.length) : buffer.length);
            if (length < 0) {
                return;
            }
            int used = 0;
            while (used < length && left > 0) {
                left -= buffer[used++] == '\n' || amount.bytes() ? 1 : 0;
            }
            call.write(buffer, 0, used);
            // What was read too far goes back to a file, and is lost from a pipe.
            if (used < length && in instanceof FileInput) {
                in.reset();
                in.skipNBytes(used);
            }
        }
    }
}
