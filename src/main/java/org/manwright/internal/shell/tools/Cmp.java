package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Disk;

/** {@code cmp}: finds the first byte at which two files differ. */
final class Cmp extends Tool {
    Cmp() {
        super("cmp", "-s|--quiet|--silent -l|--verbose");
    }

    @Override
    void run(Call call) throws IOException {
        List<String> names = call.operands();
        if (names.size() != 2 || (call.has("-l") && call.has("-s"))) {
            throw call.unsupported("without two files, or with both -l and -s");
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
        if (call.has("-l")) {
            list(call, left, contents.get(1));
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

    private static void list(Call call, byte[] left, byte[] right) throws IOException {
        if (left.length != right.length || call.operands().stream().anyMatch(name -> name.matches("-|/dev/.*"))) {
            throw call.unsupported("-l on pipes, or on files of different lengths");
        }
        String format = "%" + String.valueOf(left.length).length() + "d %3o %3o";
        for (int index = 0; index < left.length; index++) {
            if (left[index] != right[index]) {
                call.println(String.format(Locale.ROOT, format, index + 1, left[index], right[index]));
            }
        }
    }
}
