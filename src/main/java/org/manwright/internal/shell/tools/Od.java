package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.manwright.internal.shell.process.Bytes;

/** {@code od}: shows bytes as characters or in hexadecimal, sixteen to a line. */
final class Od extends Tool {
    private static final int ROW = 16;
    private static final String CONTROLS = "\0\007\b\f\n\r\t\013";
    private static final String LETTERS = "0abfnrtv";

    Od() {
        super("od", "-c -t|--format= -A|--address-radix= -v|--output-duplicates");
    }

    @Override
    void run(Call call) throws IOException {
        String address = Map.of("o", "%07o", "d", "%07d", "x", "%06x", "n", "").get(call.value("-A", "o"));
        String type = call.has("-c") ? "c" : call.value("-t", "");
        long types = call.arguments().options().stream()
                .filter(option -> option.name().matches("-[ct]"))
                .count();
        if (address == null
                || !type.matches("c|x1")
                || types != 1
                || call.operands().size() > 1) {
            throw call.unsupported("other than -c or -t x1 on one file");
        }
        byte[] bytes = Bytes.encode(call.requiredText(call.arguments().inputs().get(0)));
        String previous = "";
        boolean skipping = false;
        for (int start = 0; start < bytes.length; start += ROW) {
            String row = IntStream.range(start, Math.min(bytes.length, start + ROW))
                    .mapToObj(index -> cell(bytes[index] & 0xFF, type))
                    .collect(Collectors.joining());
            boolean repeated = row.equals(previous) && !call.has("-v");
            if (!repeated || !skipping) {
                call.println(repeated ? "*" : String.format(Locale.ROOT, address, start) + row);
            }
            skipping = repeated;
            previous = row;
        }
        call.print(address.isEmpty() ? "" : String.format(Locale.ROOT, address, bytes.length) + "\n");
    }

    private static String cell(int value, String type) {
        if (!type.equals("c")) {
            return String.format(Locale.ROOT, " %02x", value);
        } else if (CONTROLS.indexOf(value) >= 0) {
            return "  \\" + LETTERS.charAt(CONTROLS.indexOf(value));
        }
        return (value >= ' ' && value <= '~') ? "   " + (char) value : String.format(Locale.ROOT, " %03o", value);
    }
}
