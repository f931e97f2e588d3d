package org.manwright.internal.shell;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.tools.Arguments;

/** The builtins that change settings, parameters and variables. */
final class State {
    private static final Pattern ELEMENT = Pattern.compile("(\\w+)\\[([^$@*]+)]");

    private State() {}

    static int set(Shell shell, List<String> arguments) {
        if (arguments.isEmpty()) {
            throw new UnsupportedException("set without arguments");
        }
        Deque<String> rest = new ArrayDeque<>(arguments);
        settings(shell, "set", rest, "");
        boolean ended = "--".equals(rest.peek());
        if (ended) {
            rest.pop();
        }
        if (ended || !rest.isEmpty()) {
            shell.positional = List.copyOf(rest);
        }
        return 0;
    }

    /** Takes settings off the front of the arguments, and returns those of the caller's own letters that were among them. */
    static String settings(Shell shell, String command, Deque<String> rest, String ownLetters) {
        StringBuilder own = new StringBuilder();
        while (!rest.isEmpty()
                && rest.element().matches("[-+].*")
                && !rest.element().equals("--")) {
            String word = rest.pop();
            if (word.length() == 1 || word.startsWith("--")) {
                throw new UnsupportedException(command + " " + word);
            }
            for (int index = 1; index < word.length(); index++) {
                char letter = word.charAt(index);
                if (ownLetters.indexOf(letter) >= 0) {
                    own.append(letter);
                    continue;
                }
                Setting setting = letter == 'o' && !rest.isEmpty()
                        ? Setting.ofSet(command, rest.pop())
                        : Setting.ofLetter(command, letter);
                if (setting == Setting.PIPEFAIL || setting == Setting.ERRTRACE) {
                    shell.requireBash(setting.word());
                }
                shell.turn(setting, word.startsWith("-"));
            }
        }
        return own.toString();
    }

    static int shopt(Shell shell, Arguments arguments) {
        if (arguments.has("-s") == arguments.has("-u") || arguments.operands().isEmpty()) {
            throw new UnsupportedException("shopt as a query");
        }
        arguments.operands().forEach(word -> shell.turn(Setting.ofShopt(word), arguments.has("-s")));
        return 0;
    }

    static int shift(Shell shell, Arguments arguments) throws IOException {
        int count = Control.number("shift", arguments.operands(), 1);
        if (count < 0) {
            throw new UnsupportedException("shift " + count);
        } else if (count > shell.positional.size()) {
            if (shell.posix) {
                throw shell.abandon("", "shift: can't shift that many");
            }
            return 1;
        }
        shell.positional = shell.positional.subList(count, shell.positional.size());
        return 0;
    }

    static int unset(Shell shell, Arguments arguments) throws IOException {
        int status = 0;
        for (String operand : arguments.operands()) {
            Matcher element = ELEMENT.matcher(operand);
            String name = element.matches() ? element.group(1) : operand;
            Variable variable = shell.variables.find(name);
            if (arguments.has("-f")
                    || (variable == null && Variables.isName(operand) && !arguments.has("-v") && !shell.posix)) {
                shell.functions.remove(name);
            } else if (variable != null && variable.is(Variable.Flag.READONLY)) {
                status = shell.failSpecial(
                        "unset: " + name + ": cannot unset: readonly variable", "unset: " + name + ": is read only");
            } else if (variable != null && element.matches()) {
                variable.remove(new Assigner(shell).key(variable, element.group(2)));
            } else {
                shell.variables.unset(Reading.name("unset", name));
            }
        }
        return status;
    }

    /** The mask is fixed. */
    static int umask(Shell shell, Arguments arguments) throws IOException {
        if (arguments.operands().isEmpty()) {
            shell.print("0022\n");
        } else if (!String.join(" ", arguments.operands()).matches("0*22")) {
            throw new UnsupportedException("umask other than 022");
        }
        return 0;
    }

    static int let(Shell shell, List<String> arguments) throws IOException {
        if (arguments.isEmpty()) {
            throw new UnsupportedException("let without an expression");
        }
        long value = 0;
        for (String expression : arguments) {
            value = Arithmetic.evaluate(expression, shell);
        }
        return value == 0 ? 1 : 0;
    }
}
