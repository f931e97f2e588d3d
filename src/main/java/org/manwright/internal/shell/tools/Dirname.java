package org.manwright.internal.shell.tools;

import java.io.IOException;

/** {@code dirname}: a path without its last name. */
final class Dirname extends Tool {
    Dirname() {
        super("dirname", "");
    }

    @Override
    void run(Call call) throws IOException {
        for (String name : call.required("operand")) {
            call.println(PathNames.parent(name));
        }
    }
}
