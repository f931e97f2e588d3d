package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.text.Quoting;

/** {@code chmod}: changes permissions. */
final class Chmod extends Tool {
    Chmod() {
        super("chmod", "-R|--recursive -v|--verbose -c|--changes");
    }

    /** A mode such as {@code -x} looks like an option. */
    @Override
    Arguments parse(List<String> words) {
        Map<Boolean, List<String>> split =
                words.stream().collect(Collectors.partitioningBy(word -> word.matches("-[rwxX].*")));
        Arguments rest = super.parse(Objects.requireNonNull(split.get(false)));
        List<String> operands = new ArrayList<>(rest.operands());
        List<String> modes = Objects.requireNonNull(split.get(true));
        if (!modes.isEmpty()) {
            operands.add(0, String.join(",", modes));
        }
        return new Arguments(rest.options(), operands);
    }

    @Override
    void run(Call call) throws IOException {
        List<String> operands = call.required("operand");
        String change = operands.get(0);
        if (operands.size() == 1) {
            throw call.usage("missing operand" + (change.startsWith("-") ? "" : " after " + Quoting.curly(change)));
        } else if (!change.matches("[-+=,ugoarwxXst0-7]+")) {
            throw call.usage("invalid mode: " + Quoting.curly(change));
        }
        for (String name : operands.subList(1, operands.size())) {
            try {
                change(call, name, change);
            } catch (IOException fault) {
                if (call.has("-v") || call.disk().find(name, false) != null) {
                    throw call.unsupported("on " + name + ", which cannot be reached");
                }
                call.fail("cannot access " + Quoting.always(name), fault);
            }
        }
    }

    private static void change(Call call, String name, String change) throws IOException {
        Path file = call.disk().follow(name);
        int old = Mode.of(file);
        int mode = Mode.change(old, change, Files.isDirectory(file));
        Mode.set(call.disk().changeable(file), mode);
        if (call.has("-v") || (call.has("-c") && mode != old)) {
            call.println("mode of " + Quoting.always(name)
                    + (mode == old ? " retained as " : " changed from " + shown(old) + " to ") + shown(mode));
        }
        if (call.has("-R") && Files.isDirectory(file)) {
            for (String child : call.disk().list(file)) {
                if (!Files.isSymbolicLink(file.resolve(child))) {
                    change(call, Disk.join(name, child), change);
                }
            }
        }
    }

    private static String shown(int mode) {
        return String.format(Locale.ROOT, "%04o (%s)", mode, Mode.text(mode));
    }
}
