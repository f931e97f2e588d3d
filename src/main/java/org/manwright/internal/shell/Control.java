package org.manwright.internal.shell;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.tools.Arguments;

/** The builtins that decide what runs next. */
final class Control {

    private Control() {}

    static Jump exit(Shell shell, List<String> arguments) throws IOException {
        return new Jump(Jump.Kind.EXIT, status(shell, "exit", arguments));
    }

    private static int status(Shell shell, String command, List<String> arguments) throws IOException {
        if (shell.posix && arguments.size() == 1 && arguments.get(0).matches("-\\d+|[^-+\\d\\s].*|")) {
            throw shell.abandon("", command + ": Illegal number: " + arguments.get(0));
        }
        return number(command, arguments, shell.status) & 0xFF;
    }

    static int leave(Shell shell, List<String> arguments) throws IOException {
        if (shell.functionDepth == 0 && shell.sourceDepth == 0 && !shell.posix) {
            shell.complain("return: can only `return' from a function or sourced script");
            return 2;
        }
        throw new Jump(Jump.Kind.RETURN, status(shell, "return", arguments));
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
        String within = shell.within;
        shell.within = "eval";
        shell.traceDepth++;
        try {
            return new Interpreter(shell).inserted(String.join(" ", arguments.operands()));
        } finally {
            shell.traceDepth--;
            shell.within = within;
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
            return shell.failSpecial(file + ": " + Disk.reason(missing), ".: cannot open " + file + ": No such file");
        }
        List<String> positional = shell.positional;
        String script = shell.script;
        String sourced = shell.variables.get("BASH_SOURCE", "");
        shell.positional = operands.size() > 1 ? operands.subList(1, operands.size()) : positional;
        String within = shell.within;
        shell.within = file;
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
            shell.within = within;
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

    /** Nothing runs in the background, so there is nothing to wait for. */
    static int await(Shell shell, Arguments arguments) {
        if (!arguments.operands().isEmpty()) {
            throw new UnsupportedException("wait for a process");
        }
        return 0;
    }
}
