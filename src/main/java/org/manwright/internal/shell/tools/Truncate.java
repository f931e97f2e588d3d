package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.text.Quoting;

/** {@code truncate}: shortens files, or lengthens them with null bytes. */
final class Truncate extends Tool {
    Truncate() {
        super("truncate", "-s|--size=");
    }

    @Override
    void run(Call call) throws IOException {
        String written = call.value("-s", "");
        long amount = Sizes.parse(call, written.replaceFirst("^[-+]", ""));
        for (String name : call.required("file operand")) {
            byte[] old = Bytes.encode(call.disk().find(name, true) == null ? "" : call.requiredText(name));
            long size = written.startsWith("+")
                    ? old.length + amount
                    : written.startsWith("-") ? Math.max(0, old.length - amount) : amount;
            if (size > Memory.TEXT_LIMIT || name.matches("-|/dev/.*")) {
                throw call.unsupported("-s " + written + " " + name);
            }
            try (OutputStream out = call.disk().create(name, false)) {
                out.write(Arrays.copyOf(old, (int) size));
            } catch (IOException fault) {
                call.fail("cannot open " + Quoting.always(name) + " for writing", fault);
            }
        }
    }
}
