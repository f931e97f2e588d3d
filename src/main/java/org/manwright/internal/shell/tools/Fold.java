package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.List;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.text.Lines;

/** {@code fold}: breaks long lines. It counts bytes. */
final class Fold extends Tool {
    Fold() {
        super("fold", "-w|--width= -s|--spaces -b|--bytes");
    }

    @Override
    Arguments parse(List<String> words) {
        return super.parse(words.stream()
                .map(word -> word.replaceFirst("^-(?=\\d+$)", "-w"))
                .toList());
    }

    @Override
    void run(Call call) throws IOException {
        int width = call.count("-w", 80);
        call.readInputs((name, in) -> {
            Lines lines = new Lines(in, call.world());
            for (String line = lines.next(); line != null; line = lines.next()) {
                if (width == 0 || line.contains("\b") || line.contains("\r")) {
                    throw call.unsupported("to no width, or on text that moves back");
                }
                String bytes = Bytes.spread(line);
                int start = 0;
                do {
                    int end = end(call, bytes, start, width);
                    call.print(bytes.substring(start, end) + (end < bytes.length() ? "\n" : lines.ending()));
                    start = end;
                } while (start < bytes.length());
            }
        });
    }

    private static int end(Call call, String line, int start, int width) {
        int column = 0;
        int afterBlank = 0;
        for (int index = start; index < line.length(); index++) {
            char character = line.charAt(index);
            column = character == '\t' && !call.has("-b") ? TabStops.after(column) : column + 1;
            if (column > width && index > start) {
                return afterBlank > 0 && call.has("-s") ? afterBlank : index;
            }
            afterBlank = character == ' ' || character == '\t' ? index + 1 : afterBlank;
        }
        return line.length();
    }
}
