package org.manwright.internal.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.process.World;
import org.manwright.internal.shell.syntax.Part;
import org.manwright.internal.shell.syntax.ShellParser;
import org.manwright.internal.shell.syntax.Word;
import org.manwright.internal.shell.text.Escapes;

/** Turns words into text: braces, tildes, parameters, substitutions, arithmetic, splitting and pathnames. */
final class Expander {
    /** Where a tilde may start. */
    private enum Tilde {
        WORD("^~([^/]*)"),
        VALUE("(?:^|(?<=:))~([^/:]*)"),
        ARGUMENT("(?<=[=:])~([^/:]*)"),
        LATER("(?<=:)~([^/:]*)");

        private final Pattern pattern;

        Tilde(String pattern) {
            this.pattern = Pattern.compile(pattern);
        }
    }

    private static final Pattern LOGIN = Pattern.compile("[A-Za-z_][\\w.-]*|[-+]?\\d+");

    private final Shell shell;

    Expander(Shell shell) {
        this.shell = shell;
    }

    List<String> words(List<Word> words) throws IOException {
        List<String> expanded = new ArrayList<>();
        long size = 0;
        for (Word word : words) {
            boolean assigns = !shell.posix
                    && word.source().contains("~")
                    && ShellParser.assignment(word).isPresent();
            for (List<Part> parts : Braces.expand(word, shell)) {
                Fields fields = new Fields(shell.separators());
                expand(parts, assigns ? Tilde.ARGUMENT : Tilde.WORD, fields, false);
                for (Field field : fields.finish()) {
                    expanded.addAll(Pathnames.expand(field, shell));
                    size += field.text().length();
                    Memory.checkText(size);
                    Memory.checkCount(expanded.size());
                }
            }
        }
        return expanded;
    }

    /** A word that is neither split nor matched against files. */
    Field field(Word word) throws IOException {
        return unsplit(word, Tilde.WORD);
    }

    String text(Word word) throws IOException {
        return field(word).text();
    }

    /** The right side of an assignment. */
    String value(Word word) throws IOException {
        return unsplit(word, Tilde.VALUE).text();
    }

    long number(Word expression) throws IOException {
        return Arithmetic.evaluate(expression(expression), shell);
    }

    /** The value of the expression of {@code ((...))}, which {@code set -x} shows. */
    long calculation(Word expression) throws IOException {
        String text = expression(expression);
        if (shell.is(Setting.XTRACE)) {
            shell.trace("(( " + text + " ))");
        }
        return Arithmetic.evaluate(text, shell);
    }

    private String expression(Word expression) throws IOException {
        Fields fields = new Fields(null);
        for (Part part : expression.parts()) {
            part(part, fields, true);
        }
        return fields.single().text();
    }

    /** Adds the word of {@code ${name:-word}}, whose own text is split too. */
    void operand(Word word, Fields fields, boolean quoted) throws IOException {
        if (quoted) {
            quoted(word.parts(), fields);
        } else {
            expand(word.parts(), Tilde.WORD, fields, true);
        }
    }

    private Field unsplit(Word word, Tilde tilde) throws IOException {
        Fields fields = new Fields(null);
        expand(word.parts(), tilde, fields, false);
        return fields.single();
    }

    private void expand(List<Part> parts, Tilde tilde, Fields fields, boolean splitsText) throws IOException {
        for (int index = 0; index < parts.size(); index++) {
            if (parts.get(index) instanceof Part.Text text && !text.quoted()) {
                String rest = text.text();
                if (rest.contains("~") && (index == 0 || tilde != Tilde.WORD)) {
                    rest = tildes(rest, index == 0 ? tilde : Tilde.LATER, index + 1 == parts.size(), fields);
                }
                if (splitsText) {
                    fields.expanded(rest, false);
                } else {
                    fields.literal(rest, false);
                }
            } else {
                part(parts.get(index), fields, false);
            }
        }
    }

    /** Adds the text up to the end of its last tilde prefix, and returns the rest. */
    private String tildes(String text, Tilde tilde, boolean endsWord, Fields fields) {
        Matcher prefix = tilde.pattern.matcher(text);
        int done = 0;
        while (prefix.find()) {
            String folder = endsWord || prefix.end() < text.length() ? folder(prefix.group(1)) : null;
            if (folder != null) {
                fields.literal(text.substring(done, prefix.start()), false);
                fields.literal(folder, true);
                done = prefix.end();
            }
        }
        return text.substring(done);
    }

    private @Nullable String folder(String login) {
        if (LOGIN.matcher(login).matches()) {
            throw new UnsupportedException("the home folder ~" + login);
        }
        return switch (login) {
            case "" -> shell.variables.get("HOME", World.HOME);
            case "+" -> shell.variables.get("PWD");
            case "-" -> shell.variables.get("OLDPWD");
            default -> null;
        };
    }

    private void part(Part part, Fields fields, boolean quoted) throws IOException {
        if (part instanceof Part.Text text) {
            fields.literal(text.text(), quoted || text.quoted());
        } else if (part instanceof Part.DoubleQuoted inner) {
            quoted(inner.parts(), fields);
        } else if (part instanceof Part.Parameter parameter) {
            new Parameters(shell, parameter).expand(fields, quoted);
        } else if (part instanceof Part.Substitution substitution) {
            fields.expanded(Substitutions.output(substitution.command(), shell), quoted);
        } else if (part instanceof Part.Arithmetic arithmetic) {
            fields.expanded(String.valueOf(number(arithmetic.expression())), quoted);
        } else if (part instanceof Part.Escaped escaped) {
            shell.requireBash("$'...'");
            fields.literal(Escapes.FORMAT.decode(escaped.text()).text().split("\0", -1)[0], true);
        } else if (part instanceof Part.ProcessSubstitution substitution) {
            shell.requireBash("process substitution");
            fields.literal(
                    substitution.readable()
                            ? Substitutions.file(substitution.command(), shell)
                            : Substitutions.sink(substitution.command(), shell),
                    true);
        } else {
            throw new UnsupportedException("an array outside an assignment");
        }
    }

    /** Empty quotes make a field, but {@code "$@"} without parameters makes none. */
    private void quoted(List<Part> parts, Fields fields) throws IOException {
        if (parts.isEmpty()) {
            fields.literal("", true);
        }
        boolean wasOpen = fields.isOpen();
        for (Part part : parts) {
            part(part, fields, true);
        }
        // Empty expansions in the same quotes vanish along with it.
        if (!wasOpen && !shell.posix && parts.stream().anyMatch(this::isEmptyList)) {
            fields.dropIfEmpty();
        }
    }

    private boolean isEmptyList(Part part) {
        if (!(part instanceof Part.Parameter list) || !(list.prefix() + list.operator()).isEmpty()) {
            return false;
        }
        Word subscript = list.subscript();
        Variable array = shell.variables.find(list.name());
        return subscript == null
                ? list.name().equals("@") && shell.positional.isEmpty()
                : subscript.source().equals("@") && (array == null || array.count() == 0);
    }
}
