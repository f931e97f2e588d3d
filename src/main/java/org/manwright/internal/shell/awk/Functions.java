package org.manwright.internal.shell.awk;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.text.Regex;

/** One call of a built-in function. */
final class Functions {
    private record Arity(int least, int most) {}

    private static final Arity ONE = new Arity(1, 1);
    private static final Arity REFUSED = new Arity(1, 0);
    private static final Map<String, Arity> ARITIES = Stream.of(
                    named("int sqrt exp log sin cos tolower toupper system close", ONE),
                            named("length fflush", new Arity(0, 1)),
                    named("index match atan2", new Arity(2, 2)), named("substr split sub gsub", new Arity(2, 3)),
                    named("sprintf", new Arity(1, Integer.MAX_VALUE)),
                            named("rand srand systime strftime mktime", REFUSED))
            .flatMap(Function.identity())
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    private static final Pattern REPLACEMENT = Pattern.compile("\\\\[\\\\&]|&");

    private final Run run;
    private final Evaluator evaluator;
    private final String name;
    private final List<Expression> arguments;

    Functions(Run run, Evaluator evaluator, Expression.Application application) {
        this.run = run;
        this.evaluator = evaluator;
        this.name = application.function();
        this.arguments = application.arguments();
    }

    private static Stream<Map.Entry<String, Arity>> named(String names, Arity arity) {
        return Stream.of(names.split(" ", -1)).map(name -> Map.entry(name, arity));
    }

    static boolean has(String name) {
        return ARITIES.containsKey(name);
    }

    Value value() throws IOException {
        Arity arity = ARITIES.getOrDefault(name, REFUSED);
        if (arguments.size() < arity.least() || arguments.size() > arity.most()) {
            throw unsupported();
        }
        return switch (name) {
            case "substr" -> Value.of(substring());
            case "tolower" -> Value.of(text(0).toLowerCase(Locale.ROOT));
            case "toupper" -> Value.of(text(0).toUpperCase(Locale.ROOT));
            case "sprintf" -> Value.of(Formats.format(arguments, evaluator, run.scopes()));
            default -> Value.of(numeric());
        };
    }

    private double numeric() throws IOException {
        return switch (name) {
            case "length" -> length();
            case "index" -> text(0).indexOf(text(1)) + 1;
            case "split" -> split();
            case "match" -> match();
            case "sub", "gsub" -> substitute();
            case "int" -> {
                double value = number(0);
                yield value < 0 ? Math.ceil(value) : Math.floor(value);
            }
            case "sqrt" -> Math.sqrt(number(0));
            case "exp" -> Math.exp(number(0));
            case "log" -> Math.log(number(0));
            case "sin" -> Math.sin(number(0));
            case "cos" -> Math.cos(number(0));
            case "atan2" -> Math.atan2(number(0), number(1));
            case "system" -> run.streams().system(text(0));
            case "close" -> run.streams().close(text(0));
            default -> {
                run.streams().flush();
                yield 0;
            }
        };
    }

    private String text(int index) throws IOException {
        return evaluator.text(arguments.get(index));
    }

    private double number(int index) throws IOException {
        return evaluator.value(arguments.get(index)).toNumber();
    }

    private int length() throws IOException {
        Expression subject = arguments.isEmpty() ? Evaluator.RECORD : arguments.get(0);
        return subject instanceof Expression.Name array && run.scopes().isArray(array.name())
                ? run.scopes().array(array.name()).size()
                : evaluator.text(subject).length();
    }

    /** Releases of awk differ on fractions, and on a start before the first character. */
    private String substring() throws IOException {
        String text = text(0);
        double start = number(1);
        double count = arguments.size() > 2 ? number(2) : text.length();
        if (start % 1 != 0 || count % 1 != 0 || (start < 0 && arguments.size() > 2)) {
            throw unsupported();
        }
        int from = (int) Math.min(text.length(), Math.max(1, start) - 1);
        return text.substring(from, (int) Math.min(text.length(), from + Math.max(0, count)));
    }

    private int split() throws IOException {
        if (!(arguments.get(1) instanceof Expression.Name array)) {
            throw unsupported();
        }
        List<String> parts = arguments.size() > 2 && arguments.get(2) instanceof Expression.Slashed
                ? Patterns.split(text(0), evaluator.pattern(arguments.get(2)))
                : run.patterns()
                        .split(
                                text(0),
                                arguments.size() > 2 ? text(2) : run.scopes().text("FS"));
        Table table = run.scopes().array(array.name());
        table.clear();
        parts.forEach(part -> table.put(String.valueOf(table.size() + 1), Value.input(part)));
        return parts.size();
    }

    private int match() throws IOException {
        String text = text(0);
        MatchResult match = evaluator.pattern(arguments.get(1)).find(text, 0);
        int start = match == null ? 0 : match.start() + 1;
        run.scopes().set("RSTART", Value.of(start));
        run.scopes().set("RLENGTH", Value.of(match == null ? -1 : match.group().length()));
        return start;
    }

    private int substitute() throws IOException {
        if (!((arguments.size() > 2 ? arguments.get(2) : Evaluator.RECORD) instanceof Expression.Place place)) {
            throw unsupported();
        }
        Regex pattern = evaluator.pattern(arguments.get(0));
        String replacement = text(1);
        Evaluator.Slot slot = evaluator.slot(place);
        Regex.Replaced result =
                pattern.replace(run.scopes().text(slot.reader().get()), 1, name.equals("gsub"), (match, out) -> {
                    Matcher special = REPLACEMENT.matcher(replacement);
                    while (special.find()) {
                        special.appendReplacement(
                                out,
                                Matcher.quoteReplacement(
                                        special.group().equals("&")
                                                ? match.group()
                                                : special.group().substring(1)));
                        Memory.checkText(out.length());
                    }
                    special.appendTail(out);
                });
        if (result.count() > 0) {
            slot.writer().accept(Value.of(result.text()));
        }
        return result.count();
    }

    private UnsupportedException unsupported() {
        return new UnsupportedException("awk with this use of " + name);
    }
}
