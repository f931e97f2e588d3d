package org.manwright.internal.shell;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.tools.Arguments;

/** The traps that can run in the embedded world: on {@code EXIT} and on {@code ERR}. */
final class Traps {
    /** Signals that nothing in the embedded world can send, so a trap on them never runs. */
    private static final Pattern SILENT =
            Pattern.compile("(?i)(SIG)?(HUP|INT|QUIT|ABRT|ALRM|TERM|USR1|USR2)|1|2|3|6|14|15");

    private Traps() {}

    static int set(Shell shell, Arguments arguments) {
        List<String> operands = arguments.operands();
        if (operands.isEmpty()) {
            throw new UnsupportedException("trap without arguments");
        }
        String action = operands.size() == 1 || operands.get(0).equals("-") ? null : operands.get(0);
        for (String signal : operands.subList(Math.min(1, operands.size() - 1), operands.size())) {
            if (signal.equalsIgnoreCase("EXIT") || signal.equals("0")) {
                shell.exitTrap = action;
            } else if (signal.equalsIgnoreCase("ERR")) {
                shell.requireBash("trap ERR");
                shell.errorTrap = action;
            } else if (!SILENT.matcher(signal).matches()) {
                throw new UnsupportedException("trap " + signal);
            }
        }
        return 0;
    }

    /** Runs the trap on {@code ERR}, which a failure of its own does not start again. */
    static void onError(Shell shell, int status) throws IOException {
        String action = shell.errorTrap;
        if (action == null || shell.inErrorTrap) {
            return;
        }
        shell.requireNoTrace("trap ERR");
        shell.status = status;
        shell.inErrorTrap = true;
        try {
            new Interpreter(shell).inserted(action);
        } finally {
            shell.inErrorTrap = false;
        }
    }
}
