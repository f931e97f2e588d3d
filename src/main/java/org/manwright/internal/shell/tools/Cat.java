package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.FileInput;
import org.manwright.internal.shell.process.FileOutput;
import org.manwright.internal.shell.text.Lines;
import org.manwright.internal.shell.text.Quoting;

/** {@code cat}: joins files. */
final class Cat extends Tool {
    Cat() {
        super(
                "cat",
                "-n|--number -b|--number-nonblank -s|--squeeze-blank -E|--show-ends -T|--show-tabs -v|--show-nonprinting -A|--show-all -e -t -u");
    }

    @Override
    void run(Call call) throws IOException {
        Marker marker = new Marker(call);
        call.readInputs((name, in) -> {
            if (in instanceof FileInput input
                    && call.invocation().out() instanceof FileOutput output
                    && input.file().equals(output.file())
                    && Files.size(input.file()) > 0) {
                call.fail(Quoting.ifNeeded(name) + ": input file is output file");
            } else if (call.arguments().options().isEmpty()) {
                call.copy(in);
            } else {
                marker.copy(new Lines(in, call.world()));
            }
            call.flush();
        });
    }

    /** Numbers and marks lines. A file without a last newline runs on into the next. */
    private static final class Marker {
        private final Call call;
        private long number;
        private boolean midLine;
        private boolean afterBlank;

        Marker(Call call) {
            this.call = call;
        }

        void copy(Lines lines) throws IOException {
            boolean ends = !call.arguments().last("-E", "-A", "-e").isEmpty();
            for (String line = lines.next(); line != null; line = lines.next()) {
                boolean blank = line.isEmpty() && !midLine;
                if (blank && afterBlank && call.has("-s")) {
                    continue;
                }
                if (!midLine && (call.has("-b") ? !blank : call.has("-n"))) {
                    call.print(String.format(Locale.ROOT, "%6d\t", ++number));
                }
                String shown = visible(line);
                if (ends && lines.terminated()) {
                    shown = (shown.endsWith("\r") ? shown.substring(0, shown.length() - 1) + "^M" : shown) + "$";
                }
                call.print(shown + lines.ending());
                afterBlank = blank;
                midLine = !lines.terminated();
            }
        }

        private String visible(String line) {
            String text = call.arguments().last("-T", "-A", "-t").isEmpty() ? line : line.replace("\t", "^I");
            if (call.arguments().last("-v", "-A", "-e", "-t").isEmpty()) {
                return text;
            }
            StringBuilder shown = new StringBuilder();
            for (byte value : Bytes.encode(text)) {
                int low = value & 0x7F;
                boolean control = (low < ' ' && value != '\t') || low == 0x7F;
                shown.append(value < 0 ? "M-" : "").append(control ? "^" : "").append((char)
                        (control ? low ^ 0x40 : low));
            }
            return shown.toString();
        }
    }
}
