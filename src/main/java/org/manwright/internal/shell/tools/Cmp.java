package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Disk;

/** {@code cmp}: finds the first byte at which two files differ. */
final class Cmp extends Tool {
    Cmp() {
        super("cmp", "-s|--quiet|--silent");
    }

    @Override
    void run(Call call) throws IOException {
        List<String> names = call.operands();
        if (names.size() != 2) {
            throw call.unsupported("without two files");
        }
        List<byte[]> contents = new ArrayList<>();
        for (String name : names) {
            try {
                contents.add(Bytes.encode(call.text(name)));
            } catch (IOException fault) {
                if (!call.has("-s")) {
                    call.warn(name + ": " + Disk.reason(fault));
                }
                call.status(2);
                return;
            }
        }
        byte[] left = contents.get(0);
        int same = Arrays.mismatch(left, contents.get(1));
        call.status(same < 0 ? 0 : 1);
        if (same < 0 || call.has("-s")) {
            return;
        }
        long lines =
                IntStream.range(0, same).filter(index -> left[index] == '\n').count();
        if (same < Math.min(left.length, contents.get(1).length)) {
            call.println(names.get(0) + " " + names.get(1) + " differ: byte " + (same + 1) + ", line " + (lines + 1));
        } else {
            String place = same == 0
                    ? "which is empty"
                    : "after byte " + same + (left[same - 1] == '\n' ? ", line " + lines : ", in line " + (lines + 1));
            call.warn("EOF on " + names.get(same == left.length ? 0 : 1) + " " + place);
        }
    }
}
