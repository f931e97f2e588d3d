package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.text.Escapes;
import org.manwright.internal.shell.text.Quoting;

/** {@code stat}: prints facts about files, in a given format. */
final class Stat extends Tool {

    Stat() {
        super("stat", "-c|--format= --printf= -L|--dereference");
    }

    @Override
    void run(Call call) throws IOException {
        String option = call.arguments().last("-c", "--printf");
        if (option.isEmpty() || call.operands().stream().anyMatch(name -> name.matches("-|/dev/.*"))) {
            throw call.unsupported("without a format, or on a device");
        }
        for (String name : call.required("operand")) {
            try {
                Path file =
                        call.has("-L") ? call.disk().follow(name) : call.disk().entry(name);
                FoundFile found = new FoundFile(name, name, 0, file, Disk.attributes(file));
                boolean plain = option.equals("-c");
                call.print(Directives.fill(
                                call.value(option, ""),
                                text -> plain
                                        ? text
                                        : Escapes.FORMAT.decode(text).text(),
                                letter -> fact(call, found, letter))
                        + (plain ? "\n" : ""));
            } catch (IOException fault) {
                call.fail("cannot statx " + Quoting.always(name), fault);
            }
        }
    }

    private static String fact(Call call, FoundFile found, String letter) throws IOException {
        Instant time = found.attributes().lastModifiedTime().toInstant();
        return switch (letter) {
            case "n" -> found.name();
            case "N" ->
                Quoting.always(found.name())
                        + (found.type().equals("l") ? " -> " + Quoting.always(found.formatted("%l")) : "");
            case "s" -> found.formatted("%s");
            case "a" -> found.formatted("%m");
            case "A" -> found.formatted("%M");
            case "h" -> LongListing.links(found.file());
            case "y" -> Times.full(call, time);
            case "Y" -> String.valueOf(time.getEpochSecond());
            case "F" -> found.kind();
            default -> throw call.unsupported("%" + letter);
        };
    }
}
