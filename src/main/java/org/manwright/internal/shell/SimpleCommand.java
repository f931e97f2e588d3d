package org.manwright.internal.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.syntax.Assignment;
import org.manwright.internal.shell.syntax.Command;

/** Runs one simple command: assignments, redirections, and a function, builtin or program. */
final class SimpleCommand {
    /** In {@code sh}, assignments before these builtins last, and a failed redirection ends the shell. */
    private static final Set<String> SPECIAL = Set.of(":", ".", "eval", "export", "set", "shift", "unset");

    private final Shell shell;
    private final Command.Simple command;
    /** For {@code set -x} in {@code sh}, which shows the assignments on the line of their command. */
    private final List<String> assigned = new ArrayList<>();

    private @Nullable String lastWord;

    SimpleCommand(Shell shell, Command.Simple command) {
        this.shell = shell;
        this.command = command;
    }

    int run() throws IOException {
        int status = execute();
        shell.line = command.line();
        if (!shell.posix) {
            shell.lastArgument = lastWord;
        }
        return status;
    }

    private int execute() throws IOException {
        shell.line = command.line();
        shell.substitutionStatus = 0;

        String first = command.words().isEmpty() ? "" : command.words().get(0).source();
        if (Declarations.NAMES.contains(first) && !shell.functions.containsKey(first)) {
            return redirected(
                    List.of(first),
                    () -> new Declarations(shell, first)
                            .run(command.words().subList(1, command.words().size())));
        }
        List<String> words = new Expander(shell).words(command.words());
        lastWord = words.isEmpty() ? "" : words.get(words.size() - 1);
        if (words.isEmpty()) {
            for (Assignment assignment : command.assignments()) {
                assigner().assign(assignment);
            }
            if (!assigned.isEmpty()) {
                shell.trace(assigned);
            }
            return redirected(words, () -> shell.substitutionStatus);
        } else if (command.assignments().isEmpty()) {
            return traced(words);
        } else if (shell.posix && SPECIAL.contains(words.get(0))) {
            throw new UnsupportedException("an assignment before " + words.get(0) + " in sh");
        }
        shell.variables.enter();
        try {
            for (Assignment assignment : command.assignments()) {
                assignTemporarily(assignment);
            }
            return traced(words);
        } finally {
            shell.variables.leave();
        }
    }

    private Assigner assigner() {
        return shell.posix ? new Assigner(shell, assigned::add) : new Assigner(shell);
    }

    private void assignTemporarily(Assignment assignment) throws IOException {
        String name = assignment.name();
        if (Assigner.isReadOnly(shell, name)) {
            throw new UnsupportedException("assigning to the read-only variable " + name);
        }
        assigner().assign(assignment, () -> {
            String old = assignment.append() ? shell.variables.get(name, "") : "";
            Variable variable = shell.variables.local(name);
            variable.put(Variable.FIRST, old);
            variable.mark(Variable.Flag.EXPORTED);
            return variable;
        });
    }

    private int traced(List<String> words) throws IOException {
        if (shell.is(Setting.XTRACE)) {
            shell.trace(Stream.concat(assigned.stream(), words.stream()).toList());
        }
        return redirected(words, () -> {
            ShellFunction function = shell.functions.get(words.get(0));
            return function == null ? Builtins.runOrLaunch(shell, words) : call(function, words);
        });
    }

    private int redirected(List<String> words, Interpreter.Action action) throws IOException {
        try (Redirections redirections = new Redirections(shell)) {
            if (!redirections.apply(command.redirects())) {
                if (shell.posix
                        && !words.isEmpty()
                        && (SPECIAL.contains(words.get(0)) || words.get(0).equals("exec"))) {
                    throw new Jump(Jump.Kind.EXIT, redirections.failure());
                }
                return redirections.failure();
            }
            if (words.equals(List.of("exec"))) {
                redirections.keep();
            }
            return action.run();
        }
    }

    private int call(ShellFunction function, List<String> words) throws IOException {
        String script = shell.script;
        String errorTrap = shell.errorTrap;
        shell.script = function.script();
        shell.errorTrap = shell.is(Setting.ERRTRACE) ? errorTrap : null;
        List<String> positional = shell.positional;
        int loops = shell.loops;
        shell.positional = List.copyOf(words.subList(1, words.size()));
        shell.loops = 0;
        shell.functionDepth++;
        shell.variables.enter();
        long size = words.stream().mapToLong(String::length).sum();
        try {
            shell.variables.hold(size);
            if (!shell.posix) {
                shell.variables.local("FUNCNAME").put(Variable.FIRST, words.get(0));
            }
            return new Interpreter(shell).run(function.body());
        } catch (Jump jump) {
            if (jump.kind() != Jump.Kind.RETURN) {
                throw jump;
            }
            return jump.value();
        } finally {
            shell.variables.hold(-size);
            shell.variables.leave();
            shell.functionDepth--;
            shell.loops = loops;
            shell.script = script;
            shell.errorTrap = shell.errorTrap == null && !shell.is(Setting.ERRTRACE) ? errorTrap : shell.errorTrap;
            shell.positional = positional;
        }
    }
}
