package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.manwright.internal.shell.text.Quoting;

/** {@code tee}: copies its input to its output and to files. */
final class Tee extends Tool {
    Tee() {
        super("tee", "-a|--append");
    }

    @Override
    void run(Call call) throws IOException {
        List<OutputStream> files = new ArrayList<>();
        List<OutputStream> targets = new ArrayList<>(List.of(call.invocation().out()));
        try {
            for (String name : call.operands()) {
                try {
                    if (name.equals("/dev/stderr") || name.equals("/dev/stdout")) {
                        targets.add(
                                name.equals("/dev/stderr")
                                        ? call.invocation().err()
                                        : call.invocation().out());
                    } else {
                        files.add(call.disk().create(name, call.has("-a")));
                    }
                } catch (IOException fault) {
                    call.fail(Quoting.ifNeeded(name), fault);
                }
            }
            targets.addAll(files);
            byte[] buffer = new byte[8192];
            InputStream in = call.invocation().in();
            for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                for (OutputStream target : targets) {
                    target.write(buffer, 0, length);
                }
            }
        } finally {
            for (OutputStream file : files) {
                file.close();
            }
        }
    }
}
