package org.manwright.internal.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.syntax.Part;
import org.manwright.internal.shell.syntax.Word;

/** Expands one {@code $name} or {@code ${...}}. */
final class Parameters {
    private static final Pattern DEFAULTS = Pattern.compile(":?[-=?+]");
    private static final Pattern PORTABLE = Pattern.compile("|:?[-=?+]|##?|%%?");

    private final Shell shell;
    private final Part.Parameter parameter;
    private final Expander expander;

    /** {@code @} or {@code *} where the parameter is a list, and otherwise empty. */
    private final String list;

    Parameters(Shell shell, Part.Parameter parameter) {
        this.shell = shell;
        this.parameter = parameter;
        this.expander = new Expander(shell);
        Word subscript = parameter.subscript();
        String selector = subscript == null ? parameter.name() : subscript.source();
        this.list = selector.equals("@") || selector.equals("*") ? selector : "";
    }

    void expand(Fields fields, boolean quoted) throws IOException {
        String operator = parameter.operator();
        if (operator.equals("bad")) {
            throw new UnsupportedException("a malformed ${" + parameter.name() + "...}");
        }
        if (shell.posix
                && (parameter.subscript() != null
                        || parameter.prefix().equals("!")
                        || !PORTABLE.matcher(operator).matches())) {
            shell.requireBash("this form of ${" + parameter.name() + "}");
        }
        if (parameter.prefix().equals("#") && !list.isEmpty()) {
            Variable array = shell.variables.find(parameter.name());
            int count = parameter.subscript() == null ? shell.positional.size() : array == null ? 0 : array.count();
            fields.expanded(String.valueOf(count), quoted);
            return;
        }
        List<String> values = values();
        if (!operator.isEmpty() && DEFAULTS.matcher(operator).matches()) {
            defaulted(values, fields, quoted);
            return;
        }
        if (values.isEmpty() && list.isEmpty() && shell.is(Setting.NOUNSET)) {
            String name = parameter.name();
            Word subscript = parameter.subscript();
            String shown = subscript != null
                    ? name + "[" + subscript.source() + "]"
                    : Variables.isName(name) ? name : "$" + name;
            throw shell.fatal(shown + ": unbound variable", name + ": parameter not set");
        }
        if (parameter.prefix().equals("#")) {
            String value = String.join("", values);
            int length = shell.posix ? Bytes.encode(value).length : value.codePointCount(0, value.length());
            fields.expanded(String.valueOf(length), quoted);
        } else if (operator.equals(":") && !list.isEmpty()) {
            emit(slice(values), fields, quoted);
        } else {
            emit(operator.isEmpty() ? values : new Edits(shell, parameter).apply(values), fields, quoted);
        }
    }

    /** The elements of a list, or the single value, or nothing if the parameter is unset. */
    private List<String> values() throws IOException {
        Word subscript = parameter.subscript();
        boolean indirect = parameter.prefix().equals("!");
        if (subscript != null) {
            Variable array = Objects.requireNonNullElseGet(shell.variables.find(parameter.name()), Variable::new);
            if (!list.isEmpty()) {
                return List.copyOf(
                        indirect ? array.ordered().keySet() : array.ordered().values());
            } else if (!indirect) {
                return optional(array.get(new Assigner(shell).key(array, subscript)));
            }
        } else if (!indirect) {
            return list.isEmpty() ? optional(scalar(parameter.name())) : shell.positional;
        }
        String target = subscript == null && list.isEmpty() ? scalar(parameter.name()) : null;
        if (target == null || !target.matches("\\w+")) {
            throw new UnsupportedException("this use of ${!" + parameter.name() + "}");
        }
        return optional(scalar(target));
    }

    private static List<String> optional(@Nullable String value) {
        return value == null ? List.of() : List.of(value);
    }

    private @Nullable String scalar(String name) {
        if (Character.isDigit(name.charAt(0))) {
            int index = name.matches("\\d{1,9}") ? Integer.parseInt(name) : Integer.MAX_VALUE;
            return index == 0 ? shell.name : index <= shell.positional.size() ? shell.positional.get(index - 1) : null;
        }
        return switch (name) {
            case "?" -> String.valueOf(shell.status);
            case "#" -> String.valueOf(shell.positional.size());
            case "!" -> null;
            case "$", "-" -> {
                if (name.equals("-") || shell.process == 0) {
                    throw new UnsupportedException("the parameter $" + name);
                }
                yield String.valueOf(shell.process);
            }
            case "_" -> shell.lastArgument == null ? shell.variables.get(name) : shell.lastArgument;
            case "LINENO" ->
                shell.script == null || shell.posix ? shell.variables.get(name) : String.valueOf(shell.line);
            default -> shell.variables.get(name);
        };
    }

    private void defaulted(List<String> values, Fields fields, boolean quoted) throws IOException {
        String operator = parameter.operator();
        Word operand = parameter.operands().get(0);
        boolean colon = operator.startsWith(":");
        boolean missing = values.isEmpty() || (colon && String.join(" ", values).isEmpty());
        if (operator.endsWith("+")) {
            if (missing) {
                emit(List.of(), fields, quoted);
            } else {
                expander.operand(operand, fields, quoted);
            }
        } else if (!missing) {
            emit(values, fields, quoted);
        } else if (operator.endsWith("-")) {
            expander.operand(operand, fields, quoted);
        } else if (operator.endsWith("?")) {
            String name = parameter.name() + ": ";
            String message = expander.text(operand);
            throw operand.parts().isEmpty()
                    ? shell.fatal(
                            name + (colon ? "parameter null or not set" : "parameter not set"),
                            name + (colon ? "parameter not set or null" : "parameter not set"))
                    : shell.fatal(name + message, name + message);
        } else if (Variables.isName(parameter.name())
                && parameter.subscript() == null
                && parameter.prefix().isEmpty()) {
            String value = expander.text(operand);
            new Assigner(shell).set(parameter.name(), value);
            fields.expanded(value, quoted);
        } else {
            throw new UnsupportedException("assigning in ${" + parameter.name() + operator + "...}");
        }
    }

    private List<String> slice(List<String> values) throws IOException {
        List<String> all = new ArrayList<>(values);
        Variable array = shell.variables.find(parameter.name());
        if (parameter.subscript() == null) {
            all.add(0, shell.name);
        } else if (array != null && array.end() != array.count()) {
            throw new UnsupportedException("a slice of an array with gaps");
        }
        Edits.Range range = new Edits(shell, parameter).range(all.size(), false);
        return all.subList(range.start(), range.end());
    }

    private void emit(List<String> values, Fields fields, boolean quoted) {
        // Unquoted, bash joins a list by a separator that is no blank before it splits it, and so keeps empty elements.
        boolean rejoined = !list.isEmpty()
                && !quoted
                && !shell.posix
                && fields.splits()
                && shell.separators().matches("(?s)\\S.*");
        if (list.isEmpty() || !fields.splits() || rejoined || (quoted && list.equals("*"))) {
            String separators =
                    list.equals("*") || rejoined || (shell.posix && !list.isEmpty()) ? shell.separators() : " ";
            fields.expanded(String.join(separators.substring(0, Math.min(1, separators.length())), values), quoted);
            return;
        }
        for (int index = 0; index < values.size(); index++) {
            if (index > 0) {
                fields.next();
            }
            fields.expanded(values.get(index), quoted);
        }
    }
}
