package org.manwright.internal.shell.awk;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.text.PrintFormat;

/** Awk's {@code printf}, whose arguments have types and whose format is used once. */
final class Formats {
    private static final Pattern DIRECTIVE =
            Pattern.compile("%([-+ #0]*(?:\\*|\\d*)(?:\\.(?:\\*|\\d*))?)l?(.?)", Pattern.DOTALL);

    private Formats() {}

    /** The first argument is the format. */
    static String format(List<Expression> arguments, Evaluator evaluator, Scopes scopes) throws IOException {
        Deque<Value> values = new ArrayDeque<>();
        for (Expression argument : arguments) {
            values.add(evaluator.value(argument));
        }
        StringBuilder out = new StringBuilder();
        Matcher directive = DIRECTIVE.matcher(scopes.text(values.pop()));
        while (directive.find()) {
            directive.appendReplacement(
                    out,
                    Matcher.quoteReplacement(
                            directive.group().equals("%%") ? "%" : convert(directive, values, scopes)));
            Memory.checkText(out.length());
        }
        return directive.appendTail(out).toString();
    }

    private static String convert(MatchResult directive, Deque<Value> values, Scopes scopes) {
        String start = "%" + directive.group(1);
        while (start.contains("*")) {
            start = start.replaceFirst("\\*", String.valueOf(next(values).toInteger()));
        }
        String kind = directive.group(2);
        Value value = next(values);
        if (kind.matches("[eEfgG]")) {
            return PrintFormat.ofDouble(start + kind, value.toNumber());
        }
        String argument;
        if (kind.equals("c")) {
            argument = value.numeric() ? String.valueOf(Bytes.raw(value.toInteger())) : scopes.text(value);
        } else if (kind.equals("s")) {
            argument = scopes.text(value);
        } else if (kind.matches("[di]") || (kind.matches("[ouxX]") && value.toNumber() >= 0)) {
            argument = String.valueOf(value.toInteger());
        } else {
            throw new UnsupportedException("awk with the format " + directive.group());
        }
        return Bytes.spread(PrintFormat.format(start + kind, List.of(argument), invalid -> {}));
    }

    private static Value next(Deque<Value> values) {
        if (values.isEmpty()) {
            throw new UnsupportedException("awk with too few arguments for a format");
        }
        return values.pop();
    }
}
