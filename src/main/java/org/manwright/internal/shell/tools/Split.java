package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.io.OutputStream;
import org.manwright.internal.shell.process.Bytes;

/** {@code split}: cuts a file into pieces. */
final class Split extends Tool {
    Split() {
        super("split", "-l|--lines= -b|--bytes= -d -a|--suffix-length= --additional-suffix=");
    }

    @Override
    void run(Call call) throws IOException {
        long size = call.has("-b") ? Sizes.parse(call, call.value("-b", "")) : call.count("-l", 1000);
        if (size == 0 || call.operands().size() > 2 || (call.has("-b") && call.has("-l"))) {
            throw call.unsupported("with these arguments");
        }
        byte[] content =
                Bytes.encode(call.requiredText(call.arguments().inputs().get(0)));
        int start = 0;
        long counted = 0;
        int number = 0;
        for (int end = 1; end <= content.length; end++) {
            counted += call.has("-b") || content[end - 1] == '\n' ? 1 : 0;
            if (counted == size || end == content.length) {
                try (OutputStream out = call.disk().create(name(call, number++), false)) {
                    out.write(content, start, end - start);
                }
                start = end;
                counted = 0;
            }
        }
    }

    /** Before its last letter comes first, the real one widens the suffix. */
    private static String name(Call call, int number) {
        String digits = call.has("-d") ? "0123456789" : "abcdefghijklmnopqrstuvwxyz";
        int length = call.count("-a", 2);
        if (length > 9 || number >= Math.pow(digits.length(), length - 1) * (digits.length() - 1)) {
            throw call.unsupported("into so many pieces");
        }
        StringBuilder suffix = new StringBuilder();
        for (int rest = number; suffix.length() < length; rest /= digits.length()) {
            suffix.insert(0, digits.charAt(rest % digits.length()));
        }
        return (call.operands().size() > 1 ? call.operands().get(1) : "x")
                + suffix
                + call.value("--additional-suffix", "");
    }
}
