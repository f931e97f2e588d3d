package org.manwright.internal.shell;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.LineSink;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.text.Quoting;

/** Prints variables in the form that would declare them again. */
final class Listings {
    private Listings() {}

    /** {@code declare -p}. */
    static int print(Shell shell, List<String> names) throws IOException {
        int status = 0;
        for (String name : names) {
            String value = shell.variables.get(Reading.name("declare -p", name));
            Variable variable = shell.variables.find(name);
            if (variable == null) {
                shell.complain("declare: " + name + ": not found");
                status = 1;
            } else {
                shell.print(declaration(name, variable, value));
            }
        }
        return status;
    }

    /** {@code export -p}. A real bash exports a few variables more, so a filter must leave those out. */
    static int exported(Shell shell) throws IOException {
        shell.requireBash("export without a name");
        String known = shell.variables.environment().entrySet().stream()
                .map(entry -> declaration(entry.getKey(), shell.variables.obtain(entry.getKey()), entry.getValue()))
                .collect(Collectors.joining());
        if (!LineSink.hides(shell.out(1), List.of(known, known + "declare -x OLDPWD\ndeclare -x SHLVL=\"1\"\n"))) {
            throw new UnsupportedException("export without a name, unless grep picks from its list");
        }
        shell.print(known);
        return 0;
    }

    private static String declaration(String name, Variable variable, @Nullable String value) {
        String letters = Stream.of(Variable.Flag.values())
                .filter(variable::is)
                .map(Variable.Flag::letter)
                .collect(Collectors.joining());
        return "declare -" + (letters.isEmpty() ? "-" : letters) + " " + name
                + (letters.matches("[aA].*")
                        ? "=" + elements(variable)
                        : value == null ? "" : "=" + Quoting.doubled(value))
                + "\n";
    }

    private static String elements(Variable array) {
        Map<String, String> elements = array.ordered();
        if (elements.isEmpty() || !elements.keySet().stream().allMatch(key -> key.matches("[\\w./-]+"))) {
            throw new UnsupportedException("declare -p of an empty array, or one with special keys");
        }
        return elements.entrySet().stream()
                .map(element -> "[" + element.getKey() + "]=" + Quoting.doubled(element.getValue()))
                .collect(Collectors.joining(" ", "(", array.is(Variable.Flag.ASSOCIATIVE) ? " )" : ")"));
    }
}
