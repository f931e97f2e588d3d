package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.text.Quoting;

/** {@code touch}: makes files, or sets their time. */
final class Touch extends Tool {
    Touch() {
        super("touch", "-c|--no-create -a -m -d|--date= -t= -r|--reference=");
    }

    @Override
    void run(Call call) throws IOException {
        FileTime time = time(call);
        for (String name : call.required("file operand")) {
            try {
                Path file = call.disk().follow(name);
                boolean exists = Files.exists(file);
                if (!exists && name.endsWith("/")) {
                    throw call.unsupported("with a missing folder");
                } else if (!exists && !call.has("-c")) {
                    Files.createFile(call.disk().fresh(file));
                }
                boolean modifies = call.has("-m") || !call.has("-a");
                if (modifies && (exists ? !call.disk().isNull(file) : time != null && !call.has("-c"))) {
                    Files.setLastModifiedTime(file, time == null ? FileTime.from(Instant.now()) : time);
                }
            } catch (IOException fault) {
                call.fail("cannot touch " + Quoting.always(name), fault);
            }
        }
    }

    private static @Nullable FileTime time(Call call) throws IOException {
        String option = call.arguments().last("-d", "-t", "-r");
        String value = call.value(option, "");
        if (option.equals("-r") && call.disk().find(value, true) == null) {
            throw call.unsupported("-r " + value);
        }
        return switch (option) {
            case "-r" -> Files.getLastModifiedTime(call.disk().follow(value));
            case "-d" -> FileTime.from(Times.date(call, value));
            case "-t" -> FileTime.from(Times.stamp(call, value));
            default -> null;
        };
    }
}
