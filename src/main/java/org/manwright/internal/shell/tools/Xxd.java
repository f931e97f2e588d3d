package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code xxd}: shows bytes in hexadecimal, or makes bytes of plain hexadecimal. */
final class Xxd extends Dump {
    Xxd() {
        super("xxd", "-p -r -u -c= -g= -l= -s=");
    }

    /** Its options are words, which cannot be clustered. */
    @Override
    Arguments parse(List<String> words) {
        for (String word : words) {
            if (word.matches("-[pru].+") && !word.matches("-p(s|lain)")) {
                throw new UnsupportedException("xxd " + word);
            }
        }
        return options()
                .parseLeading(words.stream()
                        .map(word -> word.replaceFirst("^-p(s|lain)$", "-p"))
                        .toList());
    }

    @Override
    void run(Call call) throws IOException {
        if (call.has("-r")) {
            String digits = call.requiredText(call.arguments().inputs().get(0)).replaceAll("\\s", "");
            if (!call.has("-p")
                    || call.arguments().options().size() > 2
                    || call.operands().size() > 1
                    || !digits.matches("(\\p{XDigit}{2})*+")) {
                throw call.unsupported("-r on anything but plain hexadecimal");
            }
            call.print(Bytes.decode(HexFormat.of().parseHex(digits)));
            return;
        }
        HexFormat hex = call.has("-u") ? HexFormat.of().withUpperCase() : HexFormat.of();
        int width = decimal(call, "-c", call.has("-p") ? 30 : 16);
        int group = decimal(call, "-g", 2);
        if (width > 256 || group == 0 || group > width) {
            throw call.unsupported("with this width");
        }
        print(
                call,
                "-s",
                "-l",
                width,
                false,
                (offset, bytes) -> call.has("-p")
                        ? hex.formatHex(bytes)
                        : String.format(Locale.ROOT, "%08x: ", offset)
                                + padded(hex.formatHex(bytes), 2 * width).replaceAll(".{1," + 2 * group + "}", "$0 ")
                                + " " + printable(bytes));
    }
}
