package org.manwright.internal.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.manwright.internal.shell.process.BrokenPipeException;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.syntax.Command;
import org.manwright.internal.shell.syntax.Parse;
import org.manwright.internal.shell.syntax.ShellParser;
import org.manwright.internal.shell.syntax.Word;
import org.manwright.internal.shell.text.Wildcard;

/** Runs a tree in a shell. */
final class Interpreter {
    private final Shell shell;
    private final Expander expander;

    /** Something that a shell does, for its status. */
    @FunctionalInterface
    interface Action {
        int run() throws IOException;
    }

    Interpreter(Shell shell) {
        this.shell = shell;
        this.expander = new Expander(shell);
    }

    /** Runs the text of a prompt, a script or an {@code eval}. */
    int text(String text) throws IOException {
        Parse parse = ShellParser.parse(text);
        if (!(parse instanceof Parse.Complete complete)) {
            // The fault may lie in this parser, so bash has the last word.
            String reason =
                    parse instanceof Parse.Invalid invalid ? invalid.message() : ((Parse.Incomplete) parse).reason();
            throw new UnsupportedException("shell text that does not parse (" + reason + ")");
        }
        try {
            return run(complete.command());
        } catch (Jump jump) {
            if (jump.kind() != Jump.Kind.ABANDON) {
                throw jump;
            } else if (text.strip().contains("\n") || shell.is(Setting.ERREXIT)) {
                throw new UnsupportedException("going on after a failed expansion");
            }
            return jump.value();
        }
    }

    /** Runs the text of an {@code eval} or a trap, whose lines count on from the current one in bash. */
    int inserted(String text) throws IOException {
        return text((shell.script == null || shell.posix ? "" : "\n".repeat(Math.max(0, shell.line - 1))) + text);
    }

    /** Runs a command as all that this shell does, then its exit trap. */
    int toEnd(Command command) throws IOException {
        return toEnd(() -> run(command));
    }

    int toEnd(Action action) throws IOException {
        int status;
        try {
            status = action.run();
        } catch (Jump jump) {
            status = jump.value();
        } catch (BrokenPipeException broken) {
            return BrokenPipeException.STATUS;
        }
        String trap = shell.exitTrap;
        int before = status;
        shell.exitTrap = null;
        shell.status = status;
        return trap == null
                ? status
                : toEnd(() -> {
                    text(trap);
                    return before;
                });
    }

    int run(Command command) throws IOException {
        shell.machine.enter();
        int pipeFiles = shell.machine.pipeFiles().count();
        try {
            shell.status = dispatch(command);
            shell.machine.pipeFiles().deliver(pipeFiles);
            return shell.status;
        } finally {
            shell.machine.leave();
            shell.machine.pipeFiles().trim(pipeFiles);
        }
    }

    private int dispatch(Command command) throws IOException {
        if (command instanceof Command.Simple simple) {
            return single(new SimpleCommand(shell, simple).run());
        } else if (command instanceof Command.Located located) {
            boolean atStart =
                    shell.posix || located.body() instanceof Command.For || located.body() instanceof Command.Case;
            shell.line = atStart ? located.firstLine() : located.lastLine();
            return dispatch(located.body());
        } else if (command instanceof Command.Sequence sequence) {
            int status = 0;
            for (Command step : sequence.commands()) {
                status = run(step);
            }
            return status;
        } else if (command instanceof Command.Pipeline pipeline) {
            return pipeline.negated()
                    ? (tested(() -> stages(pipeline.stages())) == 0 ? 1 : 0)
                    : checked(stages(pipeline.stages()));
        } else if (command instanceof Command.AndOr list) {
            return andOr(list);
        } else if (command instanceof Command.Subshell subshell) {
            return single(new Interpreter(shell.fork()).toEnd(subshell.body()));
        } else if (command instanceof Command.Group group) {
            return run(group.body());
        } else if (command instanceof Command.If choice) {
            Command branch = holds(choice.condition()) ? choice.body() : choice.otherwise();
            return branch == null ? 0 : run(branch);
        } else if (command instanceof Command.For loop) {
            return new Loops(shell).each(loop);
        } else if (command instanceof Command.ArithmeticFor loop) {
            return new Loops(shell).counted(loop);
        } else if (command instanceof Command.While loop) {
            return new Loops(shell).repeat(() -> holds(loop.condition()) != loop.until(), loop.body());
        } else if (command instanceof Command.Case choice) {
            return choose(choice);
        } else if (command instanceof Command.Definition definition) {
            shell.functions.put(
                    definition.name(),
                    new ShellFunction(
                            definition.body(), shell.inline && shell.sourceDepth == 0 ? "environment" : shell.script));
            Memory.checkCount(shell.functions.size());
            return 0;
        } else if (command instanceof Command.Conditional conditional) {
            return single(new Conditional(shell, conditional.words()).holds() ? 0 : 1);
        } else if (command instanceof Command.Calculation calculation) {
            shell.requireBash("((...))");
            return single(expander.calculation(calculation.expression()) == 0 ? 1 : 0);
        } else if (command instanceof Command.Redirected redirected) {
            try (Redirections redirections = new Redirections(shell)) {
                return redirections.apply(redirected.redirects())
                        ? run(redirected.body())
                        : checked(redirections.failure());
            }
        }
        throw new UnsupportedException(
                command instanceof Command.Timed ? "time" : "running a command in the background");
    }

    private boolean holds(Command condition) throws IOException {
        return tested(() -> run(condition)) == 0;
    }

    private int tested(Action action) throws IOException {
        shell.tested++;
        try {
            return action.run();
        } finally {
            shell.tested--;
        }
    }

    private int single(int status) throws IOException {
        recordStatuses(List.of(status));
        return checked(status);
    }

    private void recordStatuses(List<Integer> statuses) {
        if (!shell.posix) {
            shell.variables.setArray(
                    "PIPESTATUS", statuses.stream().map(String::valueOf).toList());
        }
    }

    /** Applies the trap on {@code ERR}, and {@code set -e}. */
    private int checked(int status) throws IOException {
        if (status != 0 && shell.tested == 0) {
            Traps.onError(shell, status);
            if (shell.is(Setting.ERREXIT)) {
                throw new Jump(Jump.Kind.EXIT, status);
            }
        }
        return status;
    }

    private int andOr(Command.AndOr list) throws IOException {
        int status = tested(() -> run(list.first()));
        for (int index = 0; index < list.rest().size(); index++) {
            Command.Link link = list.rest().get(index);
            if (link.onSuccess() == (status == 0)) {
                status = index + 1 == list.rest().size() ? run(link.command()) : tested(() -> run(link.command()));
            }
        }
        return status;
    }

    private int stages(List<Command> stages) throws IOException {
        if (stages.size() == 1) {
            return run(stages.get(0));
        }
        if (shell.is(Setting.XTRACE)) {
            throw new UnsupportedException("set -x with a pipeline, whose stages are traced in no fixed order");
        }
        if (shell.errorTrap != null
                && shell.is(Setting.ERRTRACE)
                && stages.stream().anyMatch(stage -> !isProgram(stage))) {
            throw new UnsupportedException("set -E with shell code in a pipeline");
        }
        List<Integer> statuses = new ArrayList<>(Collections.nCopies(stages.size(), 0));
        stage(stages, 0, shell.fork(), statuses);
        recordStatuses(statuses);
        return statuses.stream()
                .reduce(0, (earlier, later) -> later == 0 && shell.is(Setting.PIPEFAIL) ? earlier : later);
    }

    private boolean isProgram(Command stage) {
        return stage instanceof Command.Simple simple
                && ShellParser.simpleCommands(simple).size() == 1
                && simple.words().stream().limit(1).noneMatch(word -> shell.functions.containsKey(word.source()));
    }

    private void stage(List<Command> stages, int index, Shell child, List<Integer> statuses) throws IOException {
        child.errorTrap = null;
        if (index + 1 == stages.size()) {
            statuses.set(index, new Interpreter(child).toEnd(stages.get(index)));
            shell.line = child.line;
            return;
        }
        Pipe pipe =
                new Pipe(shell.machine.threads(), new Filters(shell, stages.subList(index + 1, stages.size())), in -> {
                    Shell next = shell.fork();
                    next.descriptors.put(0, Descriptor.reading(in));
                    stage(stages, index + 1, next, statuses);
                });
        child.descriptors.put(1, Descriptor.writing(pipe));
        shell.machine.enter();
        try {
            statuses.set(index, new Interpreter(child).toEnd(stages.get(index)));
            pipe.finish();
        } finally {
            shell.machine.leave();
            pipe.abandon();
        }
    }

    private int choose(Command.Case choice) throws IOException {
        if (shell.is(Setting.XTRACE) && !shell.posix) {
            shell.trace("case " + choice.subject().source() + " in");
        }
        String subject = expander.text(choice.subject());
        int status = 0;
        boolean falling = false;
        for (Command.Branch branch : choice.branches()) {
            if (falling || matches(branch, subject)) {
                status = run(branch.body());
                if (branch.terminator().equals(";;")) {
                    break;
                }
                shell.requireBash(branch.terminator());
                falling = branch.terminator().equals(";&");
            }
        }
        return status;
    }

    private boolean matches(Command.Branch branch, String subject) throws IOException {
        for (Word pattern : branch.patterns()) {
            if (Wildcard.compile(expander.field(pattern).pattern(), shell.world())
                    .matches(subject)) {
                return true;
            }
        }
        return false;
    }
}
