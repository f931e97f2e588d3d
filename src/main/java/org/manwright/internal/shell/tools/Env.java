package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code env}: runs a program in a changed environment, or prints it. */
final class Env extends Tool {
    Env() {
        super("env", "-i|--ignore-environment -u|--unset= -C|--chdir=");
    }

    @Override
    Arguments parse(List<String> words) {
        return options().parseLeading(words);
    }

    @Override
    void run(Call call) throws IOException {
        Map<String, String> environment = new LinkedHashMap<>(
                call.has("-i") ? Map.of() : call.invocation().environment());
        call.arguments().values("-u").forEach(environment::remove);
        Deque<String> rest = new ArrayDeque<>(call.operands());
        while (!rest.isEmpty() && rest.element().contains("=")) {
            String[] setting = rest.pop().split("=", 2);
            environment.put(setting[0], setting[1]);
        }
        String folder = call.value("-C", ".");
        if (!call.disk().isFolder(folder) || (rest.isEmpty() && call.has("-C"))) {
            throw call.unsupported("-C " + folder);
        }
        if (rest.isEmpty()) {
            print(call, environment);
        } else {
            call.status(call.launch(
                    List.copyOf(rest),
                    call.world().display(call.disk().follow(folder)),
                    environment,
                    call.invocation().in()));
        }
    }

    static void print(Call call, Map<String, String> environment) throws IOException {
        for (Map.Entry<String, String> variable : environment.entrySet()) {
            call.println(variable.getKey() + "=" + variable.getValue());
        }
    }
}
