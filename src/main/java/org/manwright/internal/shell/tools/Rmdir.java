package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.text.Quoting;

/** {@code rmdir}: removes empty folders. */
final class Rmdir extends Tool {
    Rmdir() {
        super("rmdir", "-p|--parents -v|--verbose --ignore-fail-on-non-empty");
    }

    @Override
    void run(Call call) throws IOException {
        for (String operand : call.required("operand")) {
            String name = operand;
            boolean removed = remove(call, name, "");
            while (removed && call.has("-p") && PathNames.trimmed(name).contains("/")) {
                name = PathNames.parent(name);
                removed = remove(call, name, "directory ");
            }
        }
    }

    private static boolean remove(Call call, String name, String noun) throws IOException {
        if (call.has("-v")) {
            call.println("rmdir: removing directory, " + Quoting.always(name));
        }
        if (PathNames.base(name).equals(".")) {
            call.fail("failed to remove " + noun + Quoting.always(name) + ": Invalid argument");
            return false;
        }
        try {
            Path folder = call.disk().entry(PathNames.trimmed(name));
            if (!Disk.attributes(folder).isDirectory()) {
                throw new NotDirectoryException(name);
            }
            Files.delete(call.disk().changeable(folder));
            return true;
        } catch (IOException fault) {
            if (!(fault instanceof DirectoryNotEmptyException && call.has("--ignore-fail-on-non-empty"))) {
                call.fail("failed to remove " + noun + Quoting.always(name), fault);
            }
            return false;
        }
    }
}
