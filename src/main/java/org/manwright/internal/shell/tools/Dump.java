package org.manwright.internal.shell.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.manwright.internal.shell.process.Memory;

/** What {@code od}, {@code xxd} and {@code hexdump} share: a part of one input, in rows. */
abstract class Dump extends Tool {
    /** Writes the bytes at an offset. */
    @FunctionalInterface
    interface Row {
        String text(int offset, byte[] bytes);
    }

    Dump(String name, String declaration) {
        super(name, declaration);
    }

    /** Prints the rows of the part that two options select, and returns the offset after it. A star stands for repeated rows if asked. */
    static int print(Call call, String skipOption, String limitOption, int width, boolean squeezes, Row row)
            throws IOException {
        int start = decimal(call, skipOption, 0);
        int limit = decimal(call, limitOption, Memory.TEXT_LIMIT + 1);
        if (call.operands().size() > 1 || width == 0) {
            throw call.unsupported("on several files, or with no width");
        }
        ByteArrayOutputStream read = new ByteArrayOutputStream();
        try {
            call.read(call.arguments().inputs().get(0), (name, in) -> {
                in.skipNBytes(start);
                read.writeBytes(in.readNBytes(Math.min(limit, Memory.TEXT_LIMIT + 1)));
            });
        } catch (IOException fault) {
            throw call.unsupported("on an input that cannot be read");
        }
        Memory.checkText(read.size());
        byte[] content = read.toByteArray();
        byte[] previous = {};
        boolean skipping = false;
        for (int offset = 0; offset < content.length; offset += width) {
            byte[] bytes = Arrays.copyOfRange(content, offset, Math.min(content.length, offset + width));
            boolean repeated = squeezes && Arrays.equals(bytes, previous);
            if (!repeated || !skipping) {
                call.println(repeated ? "*" : row.text(start + offset, bytes));
            }
            skipping = repeated;
            previous = bytes;
        }
        return start + content.length;
    }

    /** To these tools, a count that starts with 0 is octal. */
    static int decimal(Call call, String option, int fallback) {
        if (call.value(option, "").matches("0.+")) {
            throw call.unsupported(option + " " + call.value(option, ""));
        }
        return call.count(option, fallback);
    }

    static String printable(byte[] bytes) {
        return new String(bytes, ISO_8859_1).replaceAll("[^ -~]", ".");
    }

    static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
