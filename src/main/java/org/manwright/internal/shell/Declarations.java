package org.manwright.internal.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.syntax.Assignment;
import org.manwright.internal.shell.syntax.Part;
import org.manwright.internal.shell.syntax.ShellParser;
import org.manwright.internal.shell.syntax.Word;
import org.manwright.internal.shell.tools.Arguments;
import org.manwright.internal.shell.tools.Options;

/** {@code export}, {@code local}, {@code declare} and {@code readonly}, whose arguments expand as assignments do. */
final class Declarations {
    static final Set<String> NAMES = Set.of("export", "local", "declare", "typeset", "readonly");

    private final Shell shell;
    private final String command;
    private final Set<String> options = new HashSet<>();
    /** The expanded arguments, for {@code set -x}. */
    private final List<String> traced = new ArrayList<>();

    Declarations(Shell shell, String command) {
        this.shell = shell;
        this.command = command;
    }

    static Options options(String command) {
        return new Options(
                command,
                command.equals("export")
                        ? "-n -p"
                        : command.equals("readonly") ? "-a -A" : "-a -A -g -i -l -p -r -u -x");
    }

    /** For words that were expanded before the command was known. */
    int runExpanded(List<String> words) throws IOException {
        return run(words.stream().map(Declarations::literal).toList());
    }

    private static Word literal(String text) {
        int value = text.indexOf('=') + 1;
        return new Word(
                List.of(new Part.Text(text.substring(0, value), false), new Part.Text(text.substring(value), true)),
                text);
    }

    int run(List<Word> words) throws IOException {
        if (command.equals("declare") || command.equals("typeset")) {
            shell.requireBash(command);
        } else if (command.equals("local") && shell.functionDepth == 0) {
            return shell.failSpecial("local: can only be used in a function", "local: not in a function");
        }
        int first = 0;
        while (first < words.size() && words.get(first).source().matches("[-+].*")) {
            shell.requireBash(command + " with options");
            Arguments given =
                    options(command).parseLeading(List.of(words.get(first++).source()));
            given.options().forEach(option -> options.add(option.name()));
            if (!given.operands().isEmpty()) {
                throw new UnsupportedException(command + " " + given.operands().get(0));
            }
        }
        if (first == words.size() && command.equals("export") && !options.contains("-n") && !shell.is(Setting.XTRACE)) {
            return Listings.exported(shell);
        } else if (first == words.size()) {
            throw new UnsupportedException(command + " without a name");
        }
        if (options.contains("-p")) {
            shell.requireNoTrace(command + " -p");
            if (options.size() > 1 || !command.equals("declare")) {
                throw new UnsupportedException("this use of " + command + " -p");
            }
            return Listings.print(shell, new Expander(shell).words(words.subList(first, words.size())));
        }
        words.subList(0, first).forEach(word -> traced.add(word.source()));
        List<Assignment> assignments = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Word word : words.subList(first, words.size())) {
            expand(word, assignments, names);
        }
        if (shell.is(Setting.XTRACE)) {
            shell.trace(Stream.concat(Stream.of(command), traced.stream()).toList());
        }
        // Bash traces the assignments of these two again, one by one.
        Assigner assigner = new Assigner(shell, line -> {
            if (!shell.posix && command.matches("export|readonly")) {
                shell.trace(line);
            }
        });
        for (Assignment assignment : assignments) {
            if (Assigner.isReadOnly(shell, assignment.name())) {
                throw new UnsupportedException(command + " of the read-only variable " + assignment.name());
            }
            assigner.assign(assignment, () -> declare(assignment.name()));
        }
        int status = 0;
        for (String name : names) {
            status |= finish(name);
        }
        return status;
    }

    /** Every value is expanded before any is assigned. */
    private void expand(Word word, List<Assignment> assignments, List<String> names) throws IOException {
        Expander expander = new Expander(shell);
        Assignment written = ShellParser.assignment(word).orElse(null);
        if (written == null) {
            for (String text : expander.words(List.of(word))) {
                Optional<Assignment> found = ShellParser.assignment(literal(text));
                found.ifPresent(assignments::add);
                traced.add(text);
                names.add(found.map(Assignment::name).orElse(text));
            }
            return;
        }
        Word value = written.value();
        if (value.parts().stream().noneMatch(Part.Elements.class::isInstance)) {
            String text = expander.value(value);
            value = new Word(List.of(new Part.Text(text, true)), value.source());
            traced.add(word.source().substring(0, word.source().indexOf('=') + 1) + text);
        } else {
            shell.requireNoTrace(command + " of an array");
        }
        assignments.add(new Assignment(written.name(), written.subscript(), written.append(), value));
        names.add(written.name());
    }

    private Variable declare(String name) {
        boolean local = shell.functionDepth > 0
                && !options.contains("-g")
                && !command.equals("export")
                && !command.equals("readonly");
        Variable variable = local ? shell.variables.local(name) : shell.variables.obtain(name);
        for (Variable.Flag flag : Variable.Flag.values()) {
            if (options.contains("-" + flag.letter()) && flag != Variable.Flag.READONLY) {
                variable.mark(flag);
            }
        }
        if (variable.is(Variable.Flag.LOWER) && variable.is(Variable.Flag.UPPER)) {
            throw new UnsupportedException(command + " with both -l and -u");
        }
        return variable;
    }

    private int finish(String name) throws IOException {
        if (!Variables.isName(name)) {
            return shell.failSpecial(
                    command + ": `" + name + "': not a valid identifier",
                    command + ": " + name.split("=", -1)[0] + ": bad variable name");
        }
        String outer = shell.posix ? shell.variables.get(name) : null;
        Variable variable = declare(name);
        if (outer != null) {
            variable.put(Variable.FIRST, outer);
        }
        if (options.contains("-n")) {
            variable.unmark(Variable.Flag.EXPORTED);
        } else if (command.equals("export")) {
            variable.mark(Variable.Flag.EXPORTED);
        } else if (command.equals("readonly") || options.contains("-r")) {
            variable.mark(Variable.Flag.READONLY);
        }
        return 0;
    }
}
