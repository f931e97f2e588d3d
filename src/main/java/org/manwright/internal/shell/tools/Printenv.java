package org.manwright.internal.shell.tools;

import java.io.IOException;

/** {@code printenv}: prints exported variables. */
final class Printenv extends Tool {
    Printenv() {
        super("printenv", "");
    }

    @Override
    void run(Call call) throws IOException {
        if (call.operands().isEmpty()) {
            Env.print(call, call.invocation().environment());
        }
        for (String name : call.operands()) {
            String value = call.invocation().environment().get(name);
            if (value == null) {
                call.status(1);
            } else {
                call.println(value);
            }
        }
    }
}
