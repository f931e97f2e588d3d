package org.manwright.internal.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.syntax.Assignment;
import org.manwright.internal.shell.syntax.Part;
import org.manwright.internal.shell.syntax.ShellParser;
import org.manwright.internal.shell.syntax.Word;
import org.manwright.internal.shell.text.Quoting;

/** Assigns to variables, with regard to their attributes. */
final class Assigner {
    /** Variables whose effect on bash or its tools is not implemented. */
    private static final Set<String> POTENT =
            Set.of("CDPATH", "GLOBIGNORE", "POSIXLY_CORRECT", "BASH_ENV", "BASH_XTRACEFD", "FUNCNEST");

    private final Shell shell;
    private final Expander expander;

    private final Tracer tracer;

    /** Takes each assignment as {@code set -x} shows it. */
    @FunctionalInterface
    interface Tracer {
        void trace(String assignment) throws IOException;
    }

    Assigner(Shell shell) {
        this(shell, shell::trace);
    }

    Assigner(Shell shell, Tracer tracer) {
        this.shell = shell;
        this.tracer = tracer;
        this.expander = new Expander(shell);
    }

    void set(String name, String value) throws IOException {
        store(name, shell.variables.obtain(name), Variable.FIRST, value, false);
    }

    void assign(Assignment assignment) throws IOException {
        assign(assignment, () -> shell.variables.obtain(assignment.name()));
    }

    /** The variable is asked for only once the value is known, so {@code local x=$x} sees the outer one. */
    void assign(Assignment assignment, Supplier<Variable> target) throws IOException {
        List<Part> parts = assignment.value().parts();
        Word subscript = assignment.subscript();
        if (assignment.append()) {
            shell.requireBash("+=");
        }
        String start = assignment.name()
                + (subscript == null ? "" : "[" + subscript.source() + "]")
                + (assignment.append() ? "+=" : "=");
        if (parts.size() == 1 && parts.get(0) instanceof Part.Elements elements) {
            shell.requireBash("an array");
            if (shell.is(Setting.XTRACE)) {
                tracer.trace(
                        elements.words().stream().map(Word::source).collect(Collectors.joining(" ", start + "(", ")")));
            }
            assignArray(assignment, elements.words(), target);
            return;
        }
        String value = expander.value(assignment.value());
        if (shell.is(Setting.XTRACE)) {
            String shown = shell.posix || value.isEmpty() ? value : Quoting.traced(value);
            tracer.trace(start + shown);
        }
        if (isReadOnly(shell, assignment.name())) {
            throw shell.abandon(assignment.name() + ": readonly variable", assignment.name() + ": is read only");
        }
        Variable variable = target.get();
        if (subscript != null) {
            shell.requireBash("an array");
            variable.mark(Variable.Flag.ARRAY);
        }
        store(
                assignment.name(),
                variable,
                subscript == null ? Variable.FIRST : key(variable, subscript),
                value,
                assignment.append());
    }

    private record Element(@Nullable Word subscript, String value) {}

    private void assignArray(Assignment assignment, List<Word> words, Supplier<Variable> target) throws IOException {
        List<Element> elements = new ArrayList<>();
        for (Word word : words) {
            Assignment keyed = keyed(word);
            if (keyed == null) {
                expander.words(List.of(word)).forEach(value -> elements.add(new Element(null, value)));
                Memory.checkCount(elements.size());
            } else {
                elements.add(new Element(keyed.subscript(), expander.value(keyed.value())));
            }
        }
        Variable array = target.get();
        requireWritable(assignment.name(), array);
        array.mark(Variable.Flag.ARRAY);
        if (!assignment.append()) {
            array.clear();
        }
        boolean associative = array.is(Variable.Flag.ASSOCIATIVE);
        long next = associative ? 0 : array.end();
        for (Element element : elements) {
            Word subscript = element.subscript();
            if (subscript == null && associative) {
                throw new UnsupportedException("an associative array without [key]=");
            }
            String key = subscript == null ? String.valueOf(next) : key(array, subscript);
            store(assignment.name(), array, key, element.value(), false);
            next = associative ? 0 : Long.parseLong(key) + 1;
        }
    }

    /** Reads {@code [key]=value} as an assignment to an element of some array. */
    private static @Nullable Assignment keyed(Word word) {
        if (!word.source().startsWith("[") || !(word.parts().get(0) instanceof Part.Text first)) {
            return null;
        }
        List<Part> parts = new ArrayList<>(word.parts());
        parts.set(0, new Part.Text("_" + first.text(), false));
        return ShellParser.assignment(new Word(parts, "_" + word.source())).orElse(null);
    }

    String key(Variable array, Word subscript) throws IOException {
        return key(array, expander.text(subscript));
    }

    String key(Variable array, String subscript) throws IOException {
        if (array.is(Variable.Flag.ASSOCIATIVE)) {
            return subscript;
        }
        long index = Arithmetic.evaluate(subscript, shell);
        if (index < -array.end()) {
            throw new UnsupportedException("the array subscript " + subscript);
        }
        return String.valueOf(index < 0 ? array.end() + index : index);
    }

    void store(String name, Variable variable, String key, String value, boolean append) throws IOException {
        requireWritable(name, variable);
        if (POTENT.contains(name)) {
            throw new UnsupportedException("setting " + name);
        }
        String old = append ? Objects.requireNonNullElse(variable.get(key), "") : "";
        shell.variables.put(
                variable,
                key,
                variable.is(Variable.Flag.INTEGER)
                        ? String.valueOf(Arithmetic.evaluate(old, shell) + Arithmetic.evaluate(value, shell))
                        : variable.is(Variable.Flag.UPPER) || variable.is(Variable.Flag.LOWER)
                                ? Edits.recase(old + value, Long.MAX_VALUE, variable.is(Variable.Flag.UPPER))
                                : old + value);
        if (shell.is(Setting.ALLEXPORT)) {
            variable.mark(Variable.Flag.EXPORTED);
        }
        if (name.equals("OPTIND")) {
            shell.optionOffset = 0;
        }
    }

    static boolean isReadOnly(Shell shell, String name) {
        Variable variable = shell.variables.find(name);
        return variable != null && variable.is(Variable.Flag.READONLY);
    }

    private static void requireWritable(String name, Variable variable) {
        if (variable.is(Variable.Flag.READONLY)) {
            throw new UnsupportedException("assigning to the read-only variable " + name);
        }
    }
}
