package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.manwright.internal.shell.text.Lines;

/** {@code nl}: numbers lines. */
final class Nl extends Tool {
    Nl() {
        super(
                "nl",
                "-b|--body-numbering= -n|--number-format= -w|--number-width= -s|--number-separator= -v|--starting-line-number=");
    }

    @Override
    void run(Call call) throws IOException {
        String style = call.value("-b", "t");
        String flag = Map.of("rn", "", "ln", "-", "rz", "0").get(call.value("-n", "rn"));
        int width = call.count("-w", 6);
        if (flag == null || !style.matches("[at]") || width == 0 || width > 999) {
            throw call.unsupported("with this numbering");
        }
        String separator = call.value("-s", "\t");
        long number = call.count("-v", 1);
        for (String name : call.arguments().inputs()) {
            for (String line : Lines.of(call.requiredText(name))) {
                if (line.matches("(\\\\:){1,3}")) {
                    throw call.unsupported("with page sections");
                }
                call.println(
                        (line.isEmpty() && style.equals("t"))
                                ? " ".repeat(width + separator.length())
                                : String.format(Locale.ROOT, "%" + flag + width + "d", number++) + separator + line);
            }
        }
    }
}
