package org.manwright.internal.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.text.EchoText;
import org.manwright.internal.shell.text.PrintFormat;
import org.manwright.internal.shell.tools.Arguments;
import org.manwright.internal.shell.tools.Condition;

/** The builtins that are also programs: {@code echo}, {@code printf} and {@code test}. */
final class Printing {
    private Printing() {}

    static int echo(Shell shell, List<String> arguments) throws IOException {
        shell.print(shell.posix ? EchoText.posix(arguments) : EchoText.gnu(arguments));
        return 0;
    }

    static int printf(Shell shell, Arguments arguments) throws IOException {
        List<String> operands = arguments.operands();
        if (operands.isEmpty()) {
            throw new UnsupportedException("printf without a format");
        }
        String format = operands.get(0);
        if (arguments.has("-v") || format.contains("\\x") || format.contains("\\u") || format.contains("%q")) {
            shell.requireBash("this use of printf");
        }
        List<String> invalid = new ArrayList<>();
        String text = PrintFormat.format(format, operands.subList(1, operands.size()), invalid::add);
        if (!invalid.isEmpty() && text.indexOf('\n') >= 0 && text.indexOf('\n') < text.length() - 1) {
            throw new UnsupportedException("printf with the number " + invalid.get(0));
        }
        for (String argument : invalid) {
            shell.complain(
                    "printf: " + argument + ": invalid number", "printf: " + argument + ": expected numeric value");
        }
        if (arguments.has("-v")) {
            new Assigner(shell).set(Reading.name("printf -v", arguments.value("-v", "")), text);
        } else {
            shell.print(text);
        }
        return invalid.isEmpty() ? 0 : 1;
    }

    /** The words of {@code sh} for the usual faults: a variable that is empty, has blanks, or holds no number. */
    private static String posixFault(List<String> words, Condition.Malformed fault) {
        String first = words.get(0);
        boolean plain = !first.matches("[-!(].*");
        String message = String.valueOf(fault.getMessage());
        if (message.endsWith(Condition.NOT_INTEGER)) {
            return "Illegal number: " + message.substring(0, message.length() - Condition.NOT_INTEGER.length());
        } else if (words.size() == 2 && plain && Condition.isBinary(words.get(1))) {
            return words.get(1) + ": argument expected";
        } else if ((plain || Condition.isBinary(first))
                && !Condition.isBinary(words.get(1))
                && !words.get(1).startsWith("-")) {
            return first + ": unexpected operator";
        } else if (words.size() == 3
                && first.matches("-[nzfde]")
                && !words.get(1).startsWith("-")) {
            return words.get(1) + ": unexpected operator";
        }
        throw new UnsupportedException("test with a malformed expression in sh");
    }

    static int test(Shell shell, String name, List<String> arguments) throws IOException {
        List<String> words = arguments;
        if (name.equals("[")) {
            if (words.isEmpty() || !words.get(words.size() - 1).equals("]")) {
                shell.complain("[: missing `]'", "[: missing ]");
                return 2;
            }
            words = words.subList(0, words.size() - 1);
        }
        if (words.indexOf("==") > 0) {
            shell.requireBash("test with ==");
        }
        if (words.size() == 2 && words.get(0).equals("-v") && !shell.posix) {
            return shell.variables.get(Reading.name("test -v", words.get(1))) == null ? 1 : 0;
        }
        try {
            return new Condition(shell.disk()).holds(words) ? 0 : 1;
        } catch (Condition.Malformed fault) {
            if (shell.posix) {
                shell.complain("", name + ": " + posixFault(words, fault));
            } else {
                shell.complain(name + ": " + fault.getMessage());
            }
            return 2;
        }
    }
}
