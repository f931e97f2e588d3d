package org.manwright.internal.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * Evaluates the shell's arithmetic, which is C's on 64-bit integers.
 *
 * <pre>
 * list   = assign ("," assign)*
 * assign = place ("=" | "+=" | ...) assign | binary ["?" list ":" assign]
 * binary = unary (operator unary)*, by precedence
 * unary  = ("!" | "~" | "-" | "+") unary | ("++" | "--") place | place ["++" | "--"] | number | "(" list ")"
 * place  = name ["[" subscript "]"]
 * </pre>
 */
final class Arithmetic {
    private static final Pattern TOKEN = Pattern.compile(
            "\\s*+(\\d[\\w#]*+|[A-Za-z_]\\w*+(?:\\[[^\\]\\[]*+])?|\\+\\+|--|\\*\\*|&&|\\|\\||(?:<<|>>|[-+*/%&|^<>=!])=?|[~?:,()]|\\z)");
    private static final Pattern PLAIN = Pattern.compile("-?[1-9]\\d{0,17}|0");
    private static final Set<String> ASSIGNMENTS =
            Set.of("=", "+=", "-=", "*=", "/=", "%=", "<<=", ">>=", "&=", "|=", "^=");
    private static final List<List<String>> LEVELS = Stream.of(
                    "||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >>", "+ -", "* / %", "**")
            .map(level -> List.of(level.split(" ", -1)))
            .toList();

    private final Shell shell;
    private final String source;
    private final List<String> tokens = new ArrayList<>();
    private int position;

    /** Above zero in an operand that is parsed but not evaluated. */
    private int skipping;

    private Arithmetic(String source, Shell shell) {
        this.shell = shell;
        this.source = source;
        Matcher token = TOKEN.matcher(source);
        int index = 0;
        do {
            if (!token.region(index, source.length()).lookingAt()) {
                throw malformed();
            }
            tokens.add(token.group(1));
            Memory.checkCount(tokens.size());
            index = token.end();
        } while (!token.group(1).isEmpty());
    }

    static long evaluate(String source, Shell shell) throws IOException {
        if (source.isBlank()) {
            return 0;
        } else if (PLAIN.matcher(source).matches()) {
            return Long.parseLong(source);
        }
        shell.machine.enter();
        try {
            Arithmetic arithmetic = new Arithmetic(source, shell);
            long value = arithmetic.list();
            arithmetic.expect("");
            return value;
        } finally {
            shell.machine.leave();
        }
    }

    private String peek(int ahead) {
        return position + ahead < tokens.size() ? tokens.get(position + ahead) : "";
    }

    private String next() {
        position++;
        return peek(-1);
    }

    private boolean accept(String token) {
        boolean found = peek(0).equals(token);
        position += found ? 1 : 0;
        return found;
    }

    private void expect(String token) {
        if (!accept(token)) {
            throw malformed();
        }
    }

    private long list() throws IOException {
        long value = assignment();
        while (accept(",")) {
            shell.requireBash("the comma operator");
            value = assignment();
        }
        return value;
    }

    private long assignment() throws IOException {
        if (isPlace(peek(0)) && ASSIGNMENTS.contains(peek(1))) {
            String place = next();
            String operator = next();
            if (operator.equals("=")) {
                return write(place, assignment());
            }
            return write(place, apply(read(place), operator.substring(0, operator.length() - 1), assignment()));
        }
        long condition = binary(0);
        if (!accept("?")) {
            return condition;
        }
        skipping += condition == 0 ? 1 : 0;
        long chosen = list();
        expect(":");
        skipping += condition == 0 ? -1 : 1;
        long otherwise = assignment();
        skipping -= condition == 0 ? 0 : 1;
        return condition == 0 ? otherwise : chosen;
    }

    private long binary(int level) throws IOException {
        if (level == LEVELS.size()) {
            return unary();
        }
        long left = binary(level + 1);
        while (LEVELS.get(level).contains(peek(0))) {
            String operator = next();
            int decided = (operator.equals("&&") && left == 0) || (operator.equals("||") && left != 0) ? 1 : 0;
            skipping += decided;
            long right = binary(operator.equals("**") ? level : level + 1);
            skipping -= decided;
            left = apply(left, operator, right);
        }
        return left;
    }

    private long unary() throws IOException {
        String token = next();
        if (token.equals("(")) {
            long value = list();
            expect(")");
            return value;
        } else if (isStep(token) && isPlace(peek(0))) {
            String place = next();
            return write(place, read(place) + step(token));
        } else if (isPlace(token)) {
            long value = read(token);
            if (isStep(peek(0))) {
                write(token, value + step(next()));
            }
            return value;
        }
        return switch (token) {
            case "!" -> unary() == 0 ? 1 : 0;
            case "~" -> ~unary();
            case "-" -> -unary();
            case "+", "++", "--" -> unary();
            default -> number(token);
        };
    }

    private static boolean isStep(String token) {
        return token.equals("++") || token.equals("--");
    }

    private int step(String token) {
        shell.requireBash(token);
        return token.equals("++") ? 1 : -1;
    }

    private static boolean isPlace(String token) {
        return !token.isEmpty() && (Character.isLetter(token.charAt(0)) || token.charAt(0) == '_');
    }

    private long number(String token) {
        try {
            int mark = token.indexOf('#');
            return mark < 0 || shell.posix
                    ? Long.decode(token)
                    : Long.parseLong(token.substring(mark + 1), Integer.parseInt(token.substring(0, mark)));
        } catch (NumberFormatException notNumber) {
            throw malformed();
        }
    }

    private long apply(long left, String operator, long right) throws IOException {
        if (skipping > 0) {
            return 0;
        }
        return switch (operator) {
            case "+" -> left + right;
            case "-" -> left - right;
            case "*" -> left * right;
            case "/" -> left / divisor(right);
            case "%" -> left % divisor(right);
            case "**" -> power(left, right);
            case "<<" -> left << right;
            case ">>" -> left >> right;
            case "&" -> left & right;
            case "|" -> left | right;
            case "^" -> left ^ right;
            default -> compare(left, operator, right) ? 1 : 0;
        };
    }

    private static boolean compare(long left, String operator, long right) {
        return switch (operator) {
            case "&&" -> left != 0 && right != 0;
            case "||" -> left != 0 || right != 0;
            case "==" -> left == right;
            case "!=" -> left != right;
            case "<" -> left < right;
            case "<=" -> left <= right;
            case ">" -> left > right;
            default -> left >= right;
        };
    }

    private long divisor(long value) throws IOException {
        if (value != 0) {
            return value;
        }
        if (!shell.posix && (!peek(0).isEmpty() || peek(-1).equals(")"))) {
            throw malformed();
        }
        String rest = source.substring(source.lastIndexOf(peek(-1)));
        throw shell.abandon(
                source.stripLeading() + ": division by 0 (error token is \"" + rest + "\")",
                "arithmetic expression: division by zero: \"" + source + "\"");
    }

    private long power(long base, long exponent) {
        shell.requireBash("**");
        if (exponent < 0) {
            throw malformed();
        }
        return exponent == 0 ? 1 : power(base * base, exponent / 2) * (exponent % 2 == 0 ? 1 : base);
    }

    private long read(String place) throws IOException {
        if (skipping > 0) {
            return 0;
        }
        String name = name(place);
        Variable variable = shell.variables.find(name);
        String value = variable == null ? shell.variables.get(name) : variable.get(key(variable, place));
        if (value == null && shell.is(Setting.NOUNSET) && !shell.posix && name.equals(place)) {
            throw shell.fatal(name + ": unbound variable", "");
        }
        if (value != null && shell.posix && !value.strip().matches("([-+]?\\d\\w*)?")) {
            throw shell.abandon("", "Illegal number: " + value);
        }
        return value == null ? 0 : evaluate(value, shell);
    }

    private long write(String place, long value) throws IOException {
        if (skipping == 0) {
            Variable variable = shell.variables.obtain(name(place));
            new Assigner(shell).store(name(place), variable, key(variable, place), String.valueOf(value), false);
        }
        return value;
    }

    private static String name(String place) {
        return place.endsWith("]") ? place.substring(0, place.indexOf('[')) : place;
    }

    private String key(Variable variable, String place) throws IOException {
        return place.endsWith("]")
                ? new Assigner(shell).key(variable, place.substring(place.indexOf('[') + 1, place.length() - 1))
                : Variable.FIRST;
    }

    private UnsupportedException malformed() {
        return new UnsupportedException("the arithmetic expression " + source.strip());
    }
}
