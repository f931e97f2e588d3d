package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** {@code od}: shows bytes as characters or numbers. */
final class Od extends Dump {
    private static final String CONTROLS = "\0\007\b\f\n\r\t\013";
    private static final String LETTERS = "0abfnrtv";
    private static final Map<String, String> SHORTHANDS =
            Map.of("-c", "c", "-b", "o1", "-x", "x2", "-o", "o2", "-d", "u2");
    private static final Map<String, String> NUMBERS =
            Map.of("x1", "%02x", "o1", "%03o", "u1", "%3d", "d1", "%4d", "x2", "%04x", "o2", "%06o", "u2", "%5d");

    Od() {
        super(
                "od",
                "-c -b -x -o -d -t|--format= -A|--address-radix= -v|--output-duplicates -j|--skip-bytes= -N|--read-bytes= -w|--width=?");
    }

    @Override
    void run(Call call) throws IOException {
        String address = Map.of("o", "%07o", "d", "%07d", "x", "%06x", "n", "").get(call.value("-A", "o"));
        List<String> given = call.arguments().options().stream()
                .filter(option -> option.name().matches("-[cbxodt]"))
                .map(option -> SHORTHANDS.getOrDefault(option.name(), option.value()))
                .toList();
        List<String> types = given.isEmpty() ? List.of("o2") : given;
        int width = decimal(call, "-w", 16);
        boolean pairs = types.get(0).contains("2");
        if (address == null
                || width > 999
                || (pairs && width % 2 == 1)
                || !types.stream().allMatch(type -> type.matches(pairs ? "[xou]2" : "(c|[xoud]1)z?"))) {
            throw call.unsupported("with this format");
        }
        int cell = types.stream().mapToInt(type -> cell(0, type).length()).max().orElseThrow() + 1;
        int end = print(call, "-j", "-N", width, !call.has("-v"), (offset, bytes) -> {
            String start = String.format(Locale.ROOT, address, offset);
            return types.stream()
                    .map(type -> type.endsWith("z")
                            ? padded(cells(bytes, type, cell), cell * width) + "  >" + printable(bytes) + "<"
                            : cells(bytes, type, cell))
                    .collect(Collectors.joining("\n" + " ".repeat(start.length()), start, ""));
        });
        call.print(address.isEmpty() ? "" : String.format(Locale.ROOT, address, end) + "\n");
    }

    /** In a pair of bytes, the low one comes first. */
    private static String cells(byte[] bytes, String type, int width) {
        int size = type.contains("2") ? 2 : 1;
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < bytes.length; index += size) {
            int high = size == 2 && index + 1 < bytes.length ? bytes[index + 1] & 0xFF : 0;
            String cell = cell(type.startsWith("d") ? bytes[index] : (high << 8) | (bytes[index] & 0xFF), type);
            text.append(" ".repeat(width - cell.length())).append(cell);
        }
        return text.toString();
    }

    private static String cell(int value, String type) {
        String number = NUMBERS.get(type.replace("z", ""));
        if (number != null) {
            return String.format(Locale.ROOT, number, value);
        } else if (CONTROLS.indexOf(value) >= 0) {
            return " \\" + LETTERS.charAt(CONTROLS.indexOf(value));
        }
        return (value >= ' ' && value <= '~') ? "  " + (char) value : String.format(Locale.ROOT, "%03o", value);
    }
}
