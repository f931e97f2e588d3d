package org.manwright.internal.shell;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.tools.Arguments;

/** The builtins that decide what runs next. */
final class Control {
    /** Signals that nothing in the embedded world can send, so a trap on them never runs. */
    private static final Pattern SILENT =
            Pattern.compile("(?i)(SIG)?(HUP|INT|QUIT|ABRT|ALRM|TERM|USR1|USR2)|1|2|3|6|14|15");

    private Control() {}

    static Jump exit(Shell shell, List<String> arguments) {
        return new Jump(Jump.Kind.EXIT, number("exit", arguments, shell.status) & 0xFF);
    }

    static int leave(Shell shell, List<String> arguments) throws IOException {
        if (shell.functionDepth == 0 && shell.sourceDepth == 0) {
            shell.complain("return: can only `return' from a function or sourced script");
            return 2;
        }
        throw new Jump(Jump.Kind.RETURN, number("return", arguments, shell.status) & 0xFF);
    }

    static int loop(Shell shell, Jump.Kind kind, List<String> arguments) {
        String name = kind.name().toLowerCase(Locale.ROOT);
        int levels = Math.min(number(name, arguments, 1), shell.loops);
        if (levels < 1) {
            throw new UnsupportedException(name + " outside a loop");
        }
        throw new Jump(kind, levels);
    }

    static int number(String command, List<String> arguments, int fallback) {
        if (arguments.size() > 1 || (arguments.size() == 1 && !arguments.get(0).matches("-?\\d{1,9}"))) {
            throw new UnsupportedException(command + " " + String.join(" ", arguments));
        }
        return arguments.isEmpty() ? fallback : Integer.parseInt(arguments.get(0));
    }

    static int eval(Shell shell, Arguments arguments) throws IOException {
        shell.traceDepth++;
        try {
            // Lines inside an eval count on from the line of the eval.
            String lead = shell.script == null ? "" : "\n".repeat(Math.max(0, shell.line - 1));
            return new Interpreter(shell).text(lead + String.join(" ", arguments.operands()));
        } finally {
            shell.traceDepth--;
        }
    }

    static int source(Shell shell, Arguments arguments) throws IOException {
        List<String> operands = arguments.operands();
        if (operands.isEmpty()
                || (shell.posix && (operands.size() > 1 || !operands.get(0).contains("/")))) {
            throw new UnsupportedException("this use of the . command");
        }
        String file = operands.get(0);
        String text;
        try {
            text = Scripts.read(shell.disk(), file);
        } catch (NoSuchFileException missing) {
            shell.complain(file + ": " + Disk.reason(missing));
            return 1;
        }
        List<String> positional = shell.positional;
        String script = shell.script;
        String sourced = shell.variables.get("BASH_SOURCE", "");
        shell.positional = operands.size() > 1 ? operands.subList(1, operands.size()) : positional;
        shell.script = file;
        shell.variables.set("BASH_SOURCE", file);
        shell.sourceDepth++;
        shell.traceDepth++;
        try {
            return new Interpreter(shell).text(text);
        } catch (Jump jump) {
            if (jump.kind() != Jump.Kind.RETURN) {
                throw jump;
            }
            return jump.value();
        } finally {
            shell.traceDepth--;
            shell.sourceDepth--;
            shell.variables.set("BASH_SOURCE", sourced);
            shell.script = script;
            shell.positional = operands.size() > 1 ? positional : shell.positional;
        }
    }

    /** The redirections of a bare {@code exec} have been kept already. */
    static int exec(Shell shell, Arguments arguments) throws IOException {
        if (arguments.operands().isEmpty()) {
            return 0;
        }
        shell.exitTrap = null;
        throw new Jump(Jump.Kind.EXIT, shell.machine.launch(shell.invocation(arguments.operands())));
    }

    static int trap(Shell shell, Arguments arguments) {
        List<String> operands = arguments.operands();
        if (operands.isEmpty()) {
            throw new UnsupportedException("trap without arguments");
        }
        boolean resets = operands.size() == 1 || operands.get(0).equals("-");
        for (String signal : operands.subList(Math.min(1, operands.size() - 1), operands.size())) {
            if (signal.equalsIgnoreCase("EXIT") || signal.equals("0")) {
                shell.exitTrap = resets ? null : operands.get(0);
            } else if (!SILENT.matcher(signal).matches()) {
                throw new UnsupportedException("trap " + signal);
            }
        }
        return 0;
    }

    /** Nothing runs in the background, so there is nothing to wait for. */
    static int await(Shell shell, Arguments arguments) {
        if (!arguments.operands().isEmpty()) {
            throw new UnsupportedException("wait for a process");
        }
        return 0;
    }
}
