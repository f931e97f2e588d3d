package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.HexFormat;
import java.util.Locale;

/** {@code hexdump -C}: shows bytes in hexadecimal beside their characters. */
final class Hexdump extends Dump {
    Hexdump() {
        super("hexdump", "-C|--canonical -v|--no-squeezing -n|--length=");
    }

    @Override
    void run(Call call) throws IOException {
        if (!call.has("-C")) {
            throw call.unsupported("without -C");
        }
        int end = print(
                call,
                "-s",
                "-n",
                16,
                !call.has("-v"),
                (offset, bytes) -> String.format(
                        Locale.ROOT,
                        "%08x  %s|%s|",
                        offset,
                        padded(HexFormat.ofDelimiter(" ").formatHex(bytes), 48).replaceAll(".{24}", "$0 "),
                        printable(bytes)));
        call.print(end == 0 ? "" : String.format(Locale.ROOT, "%08x", end) + "\n");
    }
}
