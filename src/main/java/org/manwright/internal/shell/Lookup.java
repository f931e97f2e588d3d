package org.manwright.internal.shell;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.NullOutput;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.tools.Arguments;

/** The builtins that say what a name stands for, or that pass over a function of that name. */
final class Lookup {
    private static final Set<String> KEYWORDS = Set.of(
            "if",
            "then",
            "else",
            "elif",
            "fi",
            "case",
            "esac",
            "for",
            "while",
            "until",
            "do",
            "done",
            "in",
            "function",
            "time",
            "select",
            "coproc",
            "{",
            "}",
            "!",
            "[[",
            "]]");

    private Lookup() {}

    static int command(Shell shell, Arguments arguments) throws IOException {
        List<String> names = arguments.operands();
        if (!arguments.has("-v")) {
            return names.isEmpty() ? 0 : Builtins.runOrLaunch(shell, names);
        }
        boolean found = names.isEmpty();
        for (String name : names) {
            String shown = kind(shell, name).equals("file") ? path(shell, name) : name;
            if (shown != null) {
                shell.print(shown + "\n");
                found = true;
            }
        }
        return found ? 0 : shell.posix ? 127 : 1;
    }

    static int builtin(Shell shell, Arguments arguments) throws IOException {
        List<String> words = arguments.operands();
        if (words.isEmpty() || !Builtins.has(words.get(0))) {
            throw new UnsupportedException("builtin " + String.join(" ", words));
        }
        return Builtins.runOrLaunch(shell, words);
    }

    static int type(Shell shell, Arguments arguments) throws IOException {
        if (shell.posix
                && (!arguments.options().isEmpty()
                        || !arguments.operands().stream()
                                .allMatch(name -> kind(shell, name).equals("file")
                                        && !shell.machine.hasRun(name)
                                        && !name.contains("/")))) {
            shell.requireBash("this use of type");
        }
        int status = 0;
        for (String name : arguments.operands()) {
            String kind = arguments.has("-P") ? "file" : kind(shell, name);
            String path = kind.equals("file") ? path(shell, name) : "";
            if (path == null) {
                shell.requireBash("type of a missing program");
                status = 1;
                if (arguments.options().isEmpty()) {
                    shell.complain("type: " + name + ": not found");
                }

            } else if (arguments.has("-t")) {
                shell.print(kind + "\n");
            } else if (!arguments.options().isEmpty()) {
                shell.print(path.isEmpty() ? "" : path + "\n");

            } else if (!(shell.out(1) instanceof NullOutput)
                    && (kind.equals("function") || (!path.isEmpty() && shell.machine.hasRun(name)))) {
                throw new UnsupportedException("type of a function, or of a program that bash may have hashed");
            } else {
                shell.print(name + " is " + (path.isEmpty() ? "a shell " + kind : path) + "\n");
            }
        }
        return status;
    }

    static int hash(Shell shell, Arguments arguments) {
        if (!arguments.has("-r") || !arguments.operands().isEmpty()) {
            throw new UnsupportedException("hash without -r");
        }
        shell.machine.forgetRuns();
        return 0;
    }

    private static String kind(Shell shell, String name) {
        if (KEYWORDS.contains(name)) {
            return "keyword";
        } else if (shell.functions.containsKey(name)) {
            return "function";
        }
        return Builtins.has(name) || Builtins.MISSING.contains(name) ? "builtin" : "file";
    }

    private static @Nullable String path(Shell shell, String name) throws IOException {
        return shell.machine.path().executable(name, shell.variables.get("PATH", ""), shell.disk());
    }
}
