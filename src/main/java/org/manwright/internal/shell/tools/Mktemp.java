package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.manwright.internal.shell.process.Disk;

/** {@code mktemp}: makes a file or folder with a name that is not in use. */
final class Mktemp extends Tool {
    private static final Pattern TEMPLATE = Pattern.compile("(.*?)(X{3,})([^X/]*)");
    private static final String LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

    Mktemp() {
        super("mktemp", "-d|--directory -p= -t --suffix=");
    }

    @Override
    void run(Call call) throws IOException {
        String template =
                (call.operands().isEmpty() ? "tmp.XXXXXXXXXX" : call.operands().get(0)) + call.value("--suffix", "");
        if (call.operands().isEmpty() || call.has("-p") || call.has("-t")) {
            template = Disk.join(
                    call.value("-p", call.invocation().environment().getOrDefault("TMPDIR", "/tmp")), template);
        }
        Matcher parts = TEMPLATE.matcher(template);
        if (!parts.matches() || call.operands().size() > 1 || !call.disk().isFolder(PathNames.parent(template))) {
            throw call.unsupported("with the template " + template);
        }
        String name;
        do {
            call.world().checkDeadline();
            name = ThreadLocalRandom.current()
                    .ints(parts.group(2).length(), 0, LETTERS.length())
                    .mapToObj(index -> LETTERS.substring(index, index + 1))
                    .collect(Collectors.joining("", parts.group(1), parts.group(3)));
        } while (call.disk().find(name, false) != null);
        Path file = call.disk().fresh(call.disk().entry(name));
        Mode.set(call.has("-d") ? Files.createDirectory(file) : Files.createFile(file), call.has("-d") ? 0700 : 0600);
        call.println(name);
    }
}
