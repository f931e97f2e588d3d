package org.manwright.internal.shell;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.syntax.Command;
import org.manwright.internal.shell.syntax.Word;

/** Runs {@code for}, {@code while} and {@code until}. */
final class Loops {
    /** Prepares a round, and says whether there is one. */
    @FunctionalInterface
    interface Advance {
        boolean next() throws IOException;
    }

    private final Shell shell;
    private final Expander expander;
    private boolean started;

    Loops(Shell shell) {
        this.shell = shell;
        this.expander = new Expander(shell);
    }

    int each(Command.For loop) throws IOException {
        if (!Variables.isName(loop.variable())) {
            throw new UnsupportedException("for with the variable " + loop.variable());
        }
        List<Word> words = loop.words();
        Iterator<String> values = (words == null ? shell.positional : expander.words(words)).iterator();
        return repeat(
                () -> {
                    if (!values.hasNext()) {
                        return false;
                    }
                    if (shell.is(Setting.XTRACE) && !shell.posix) {
                        String list = words == null
                                ? "\"$@\""
                                : words.stream().map(Word::source).collect(Collectors.joining(" "));
                        shell.trace("for " + loop.variable() + " in " + list);
                    }
                    new Assigner(shell).set(loop.variable(), values.next());
                    return true;
                },
                loop.body());
    }

    int counted(Command.ArithmeticFor loop) throws IOException {
        shell.requireBash("for ((...))");
        shell.requireNoTrace("for ((...))");
        return repeat(
                () -> {
                    expander.number(started ? loop.step() : loop.start());
                    started = true;
                    return loop.condition().source().isBlank() || expander.number(loop.condition()) != 0;
                },
                loop.body());
    }

    int repeat(Advance advance, Command body) throws IOException {
        Interpreter interpreter = new Interpreter(shell);
        int status = 0;
        shell.loops++;
        try {
            while (true) {
                try {
                    if (!advance.next()) {
                        return status;
                    }
                    status = interpreter.run(body);
                } catch (Jump jump) {
                    if (endsLoop(jump)) {
                        return 0;
                    }
                    status = 0;
                }
            }
        } finally {
            shell.loops--;
        }
    }

    /** Passes on a jump that is not for this loop. */
    private static boolean endsLoop(Jump jump) {
        if (jump.kind() != Jump.Kind.BREAK && jump.kind() != Jump.Kind.CONTINUE) {
            throw jump;
        } else if (jump.value() > 1) {
            throw new Jump(jump.kind(), jump.value() - 1);
        }
        return jump.kind() == Jump.Kind.BREAK;
    }
}
