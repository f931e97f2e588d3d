package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.text.Quoting;

/** {@code touch}: makes files, or sets their time. */
final class Touch extends Tool {
    private static final Pattern STAMP = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)(?:\\.(\\d\\d))?");
    private static final Pattern DATE =
            Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)(?:[ T](\\d\\d):(\\d\\d)(?::(\\d\\d))?)?(?:Z| UTC)?");

    Touch() {
        super("touch", "-c|--no-create -m -d|--date= -t= -r|--reference=");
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
                if (exists ? !call.disk().isNull(file) : time != null && !call.has("-c")) {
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
        if (option.isEmpty()) {
            return null;
        } else if (option.equals("-r") && call.disk().find(value, true) != null) {
            return Files.getLastModifiedTime(call.disk().follow(value));
        } else if (option.equals("-d") && value.matches("@\\d{1,11}")) {
            return FileTime.from(Instant.ofEpochSecond(Long.parseLong(value.substring(1))));
        }
        Matcher date = (option.equals("-t") ? STAMP : DATE).matcher(value);
        if (option.equals("-r") || !date.matches()) {
            throw call.unsupported(option + " " + value);
        }
        int[] parts = IntStream.rangeClosed(1, 6)
                .map(group -> date.group(group) == null ? 0 : Integer.parseInt(date.group(group)))
                .toArray();
        try {
            return FileTime.from(LocalDateTime.of(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5])
                    .toInstant(ZoneOffset.UTC));
        } catch (DateTimeException invalid) {
            throw call.unsupported(option + " " + value);
        }
    }
}
