package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Files;

/** {@code readlink}: the target of a link. */
final class Readlink extends Tool {
    Readlink() {
        super("readlink", "-f|--canonicalize -e|--canonicalize-existing -m|--canonicalize-missing");
    }

    @Override
    void run(Call call) throws IOException {
        for (String name : call.required("operand")) {
            try {
                call.println(
                        call.arguments().options().isEmpty()
                                ? Files.readSymbolicLink(call.disk().entry(name))
                                        .toString()
                                : Realpath.canonical(call, name));
            } catch (IOException silent) {
                call.status(1);
            }
        }
    }
}
