package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.text.Regex;

/** {@code expr}: arithmetic, comparison and matching on its arguments. */
final class Expr extends Tool {
    private static final List<List<String>> LEVELS = Stream.of("|", "&", "= == != < <= > >=", "+ -", "* / %", ":")
            .map(level -> List.of(level.split(" ", -1)))
            .toList();

    Expr() {
        super("expr", "");
    }

    @Override
    Arguments parse(List<String> words) {
        return new Arguments(List.of(), words);
    }

    @Override
    void run(Call call) throws IOException {
        call.operands().forEach(call::characters);
        Deque<String> rest = new ArrayDeque<>(call.operands());
        String value = binary(call, rest, 0);
        if (!rest.isEmpty()) {
            throw malformed(call);
        }
        call.println(value);
        call.status(isNull(value) ? 1 : 0);
    }

    private static UnsupportedException malformed(Call call) {
        return call.unsupported(String.join(" ", call.operands()));
    }

    private static boolean isNull(String value) {
        return value.matches("|-?0+");
    }

    private static boolean isNumber(String value) {
        return value.matches("-?\\d{1,100}");
    }

    private static String binary(Call call, Deque<String> rest, int level) throws IOException {
        if (level == LEVELS.size()) {
            return primary(call, rest);
        }
        String left = binary(call, rest, level + 1);
        while (!rest.isEmpty() && LEVELS.get(level).contains(rest.element())) {
            left = apply(call, left, rest.pop(), binary(call, rest, level + 1));
        }
        return left;
    }

    private static String primary(Call call, Deque<String> rest) throws IOException {
        if (rest.isEmpty() || rest.element().matches("match|substr|index|\\)|--.*")) {
            throw malformed(call);
        }
        String word = rest.pop();
        if (word.equals("+")) {
            // It quotes the next word, which is what becomes of "$unset + 1".
            return Optional.ofNullable(rest.poll()).orElseThrow(() -> malformed(call));
        } else if (word.equals("length")) {
            return String.valueOf(primary(call, rest).codePoints().count());
        }
        String value = word.equals("(") ? binary(call, rest, 0) : word;
        if (word.equals("(") && !")".equals(rest.poll())) {
            throw malformed(call);
        }
        return value;
    }

    private static String apply(Call call, String left, String operator, String right) throws IOException {
        return switch (operator) {
            case "|" -> !isNull(left) ? left : isNull(right) ? "0" : right;
            case "&" -> (isNull(left) || isNull(right)) ? "0" : left;
            case ":" -> match(Regex.posix(right, false, false, call.world()), left);
            case "+", "-", "*", "/", "%" ->
                calculate(call, left, operator, right).toString();
            default -> {
                int order = (isNumber(left) && isNumber(right))
                        ? new BigInteger(left).compareTo(new BigInteger(right))
                        : Bytes.ORDER.compare(left, right);
                boolean holds =
                        operator.equals("!=") ? order != 0 : operator.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
                yield holds ? "1" : "0";
            }
        };
    }

    private static String match(Regex pattern, String text) {
        MatchResult match = pattern.find(text, 0);
        String matched = (match == null || match.start() > 0)
                ? ""
                : Objects.requireNonNullElse(match.group(Math.min(1, match.groupCount())), "");
        return pattern.groupCount() > 0
                ? matched
                : String.valueOf(matched.codePoints().count());
    }

    private static BigInteger calculate(Call call, String left, String operator, String right) throws IOException {
        if (!isNumber(left) || !isNumber(right) || ("/%".contains(operator) && isNull(right))) {
            if (call.operands().contains("|")
                    || call.operands().contains("&")
                    || left.length() + right.length() > 100) {
                throw malformed(call);
            }
            throw call.stop(2, (isNumber(left) && isNumber(right)) ? "division by zero" : "non-integer argument");
        }
        BigInteger one = new BigInteger(left);
        BigInteger other = new BigInteger(right);
        return switch (operator) {
            case "+" -> one.add(other);
            case "-" -> one.subtract(other);
            case "*" -> one.multiply(other);
            case "/" -> one.divide(other);
            default -> one.remainder(other);
        };
    }
}
