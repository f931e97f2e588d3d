package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.text.Quoting;

/** {@code rm}: removes files and trees. */
final class Rm extends Tool {
    Rm() {
        super("rm", "-f|--force -i -r|-R|--recursive -d|--dir -v|--verbose");
    }

    @Override
    void run(Call call) throws IOException {
        for (String name : call.has("-f") ? call.operands() : call.required("operand")) {
            if (call.has("-r") && PathNames.base(name).matches("\\.\\.?")) {
                call.fail("refusing to remove '.' or '..' directory: skipping " + Quoting.always(name));
            } else if (name.endsWith("/") && new Condition(call.disk()).unary("-L", PathNames.trimmed(name))) {
                throw call.unsupported("with a slash after a link");
            } else {
                remove(call, name);
            }
        }
    }

    private static String question(Call call, String name, Path file) throws IOException {
        FoundFile found = new FoundFile(name, name, 0, file, Disk.attributes(file));
        if (found.attributes().isDirectory() || (Mode.of(file) & 0200) == 0) {
            throw call.unsupported("-i on a folder or a protected file");
        }
        return "remove " + found.kind() + " " + Quoting.always(name);
    }

    private static boolean remove(Call call, String name) throws IOException {
        try {
            Path file = call.disk().entry(name);
            boolean folder = Disk.attributes(file).isDirectory();
            if (folder && !call.has("-r") && !call.has("-d")) {
                call.fail("cannot remove " + Quoting.always(name) + ": Is a directory");
                return false;
            }
            call.disk().changeable(file);
            if (call.arguments().last("-f", "-i").equals("-i") && !call.confirms(question(call, name, file))) {
                return false;
            }
            boolean emptied = true;
            for (String child : folder && call.has("-r") ? call.disk().list(file) : List.<String>of()) {
                emptied &= remove(call, Disk.join(name, child));
            }
            if (emptied) {
                Files.delete(file);
                if (call.has("-v")) {
                    call.println((folder ? "removed directory " : "removed ") + Quoting.always(name));
                }
            }
            return emptied;
        } catch (IOException fault) {
            if (!call.arguments().last("-f", "-i").equals("-f")
                    || !(fault instanceof NoSuchFileException
                            || Disk.reason(fault).equals("Not a directory"))) {
                call.fail("cannot remove " + Quoting.always(name), fault);
            }
            return false;
        }
    }
}
