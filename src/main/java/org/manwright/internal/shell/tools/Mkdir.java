package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.manwright.internal.shell.text.Quoting;

/** {@code mkdir}: makes folders. */
final class Mkdir extends Tool {
    Mkdir() {
        super("mkdir", "-p|--parents -v|--verbose -m|--mode=");
    }

    @Override
    void run(Call call) throws IOException {
        for (String name : call.required("operand")) {
            if ((!call.has("-p") || parents(call, name)) && make(call, name) && call.has("-m")) {
                Mode.set(call.disk().follow(name), Mode.change(0777, call.value("-m", ""), true));
            }
        }
    }

    private static boolean parents(Call call, String name) throws IOException {
        String path = PathNames.trimmed(name);
        for (int slash = path.indexOf('/', 1); slash > 0; slash = path.indexOf('/', slash + 1)) {
            String parent = path.substring(0, slash);
            boolean missing = !call.disk().isFolder(parent);
            if (missing && call.disk().find(parent, true) != null) {
                call.fail("cannot create directory " + Quoting.curly(parent) + ": Not a directory");
                return false;
            } else if (missing && !make(call, parent)) {
                return false;
            }
        }
        return !call.disk().isFolder(name);
    }

    private static boolean make(Call call, String name) throws IOException {
        try {
            Path folder = call.disk().entry(PathNames.trimmed(name));
            if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
                throw new FileAlreadyExistsException(name);
            }
            Files.createDirectory(call.disk().fresh(folder));
        } catch (IOException fault) {
            call.fail("cannot create directory " + Quoting.curly(name), fault);
            return false;
        }
        if (call.has("-v")) {
            call.println("mkdir: created directory " + Quoting.always(name));
        }
        return true;
    }
}
