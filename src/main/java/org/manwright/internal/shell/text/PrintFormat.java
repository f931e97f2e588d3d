package org.manwright.internal.shell.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;

/** Formats as {@code printf} does: the format is used again until the arguments run out. */
public final class PrintFormat {
    private static final Pattern DIRECTIVE =
            Pattern.compile("%([-+ #0']*)(\\*|\\d*)(?:\\.(\\*|\\d*))?l*(.?)", Pattern.DOTALL);
    private static final Pattern INTEGER = Pattern.compile("\\s*([-+]?)(0[xX]\\p{XDigit}+|0[0-7]*|[1-9]\\d*)");
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d{1,18}\\.?\\d{0,18}|\\.\\d{1,18})([eE][-+]?\\d)?");
    private static final int UNSET = -1;

    private final Deque<String> arguments;
    private final Consumer<String> complaints;
    private final StringBuilder out = new StringBuilder();
    /** Whether fractions are C's doubles, as in awk, and not the shell's long doubles. */
    private final boolean doubles;

    private boolean stopped;

    private PrintFormat(List<String> arguments, Consumer<String> complaints, boolean doubles) {
        this.doubles = doubles;
        this.arguments = new ArrayDeque<>(arguments);
        this.complaints = complaints;
    }

    /** Each argument that is not a number, where one is needed, goes to {@code complaints} and counts as 0. */
    public static String format(String format, List<String> arguments, Consumer<String> complaints) {
        PrintFormat printer = new PrintFormat(arguments, complaints, false);
        int before;
        do {
            before = printer.arguments.size();
            printer.pass(format);
        } while (!printer.stopped && !printer.arguments.isEmpty() && printer.arguments.size() < before);
        return printer.out.toString();
    }

    /** Formats a finite number by one directive for fractions, such as {@code %.2f}. */
    public static String ofDouble(String directive, double value) {
        PrintFormat printer = new PrintFormat(List.of(Double.toString(value)), invalid -> {}, true);
        printer.pass(directive);
        return printer.out.toString();
    }

    private void pass(String format) {
        Matcher directive = DIRECTIVE.matcher(format);
        int index = 0;
        while (!stopped && directive.find()) {
            out.append(Escapes.FORMAT
                    .decode(format.substring(index, directive.start()))
                    .text());
            out.append(directive.group().equals("%%") ? "%" : convert(directive));
            Memory.checkText(out.length());
            index = directive.end();
        }
        if (!stopped) {
            out.append(Escapes.FORMAT.decode(format.substring(index)).text());
        }
    }

    private String convert(MatchResult directive) {
        int width = size(directive.group(2));
        String flags = directive.group(1) + (width < 0 ? "-" : "");
        int precision = directive.group(3) == null ? UNSET : Math.max(UNSET, size(directive.group(3)));
        String kind = directive.group(4);
        String argument = next();
        String text = switch (kind) {
            case "s" -> truncate(argument, precision);
            case "c" -> argument.isEmpty() ? "\0" : truncate(argument, 1);
            case "q" -> truncate(Quoting.backslashed(argument), precision);
            case "b" -> {
                Escapes.Decoded decoded = Escapes.ARGUMENT.decode(argument);
                stopped = decoded.stopped();
                yield truncate(decoded.text(), precision);
            }
            case "d", "i", "u", "o", "x", "X" -> whole(integer(argument), kind, flags, precision, width);
            case "f", "F", "e", "E", "g", "G" ->
                fraction(argument, kind, flags, precision == UNSET ? 6 : precision, width);
            default -> throw new UnsupportedException("printf " + directive.group());
        };
        String padding = " ".repeat(Math.max(0, Math.abs(width) - Bytes.encode(text).length));
        return flags.contains("-") ? text + padding : padding + text;
    }

    private String next() {
        return arguments.isEmpty() ? "" : arguments.pop();
    }

    private int size(String written) {
        BigInteger size = written.equals("*") ? BigInteger.valueOf(integer(next())) : new BigInteger("0" + written);
        Memory.checkText(size.bitLength() > 31 ? Long.MAX_VALUE : size.abs().longValue());
        return size.intValue();
    }

    private static String truncate(String text, int precision) {
        if (precision == UNSET) {
            return text;
        }
        byte[] bytes = Bytes.encode(text);
        return Bytes.decode(bytes, 0, Math.min(precision, bytes.length));
    }

    private long integer(String argument) {
        if (argument.startsWith("'") || argument.startsWith("\"")) {
            return argument.length() > 1 ? argument.codePointAt(1) : 0;
        }
        Matcher number = INTEGER.matcher(argument);
        if (!number.matches()) {
            if (number.lookingAt()) {
                throw new UnsupportedException("printf with the number " + argument);
            }
            if (!argument.isEmpty()) {
                complaints.accept(argument);
            }
            return 0;
        }
        try {
            return Long.decode(number.group(1) + number.group(2));
        } catch (NumberFormatException tooLarge) {
            throw new UnsupportedException("printf with the number " + argument);
        }
    }

    private static String whole(long value, String kind, String flags, int precision, int width) {
        boolean signed = kind.equals("d") || kind.equals("i");
        String digits = switch (kind) {
            case "o" -> (flags.contains("#") && value != 0 ? "0" : "") + Long.toOctalString(value);
            case "x" -> Long.toHexString(value);
            case "X" -> Long.toHexString(value).toUpperCase(Locale.ROOT);
            default -> Long.toUnsignedString(signed && value < 0 ? -value : value);
        };
        digits = precision == 0 && value == 0 ? "" : "0".repeat(Math.max(0, precision - digits.length())) + digits;
        boolean marked = flags.contains("#") && value != 0 && kind.equalsIgnoreCase("x");
        String prefix = signed ? sign(value < 0, flags) : marked ? "0" + kind : "";
        return zeroFilled(prefix, digits, flags, precision == UNSET ? width : 0);
    }

    private String fraction(String argument, String kind, String flags, int precision, int width) {
        if (flags.contains("#")
                || (!argument.isEmpty()
                        && !doubles
                        && (!DECIMAL.matcher(argument).matches() || precision > 15))) {
            throw new UnsupportedException("printf %" + kind + " with the number " + argument);
        }
        BigDecimal value = doubles
                ? new BigDecimal(Math.abs(Double.parseDouble(argument)))
                : longDouble(new BigDecimal(argument.isEmpty() ? "0" : argument).abs());
        return zeroFilled(
                sign(argument.startsWith("-"), flags), Fractions.digits(value, kind, precision), flags, width);
    }

    /** The nearest number with a 64-bit significand, whose error decides which way a decimal tie is rounded. */
    private static BigDecimal longDouble(BigDecimal value) {
        if (value.signum() == 0) {
            return value;
        }
        BigDecimal scale = BigDecimal.valueOf(2).pow(63 - Math.getExponent(value.doubleValue()), new MathContext(200));
        return value.multiply(scale).setScale(0, RoundingMode.HALF_EVEN).divide(scale, new MathContext(200));
    }

    private static String sign(boolean negative, String flags) {
        return negative ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
    }

    private static String zeroFilled(String prefix, String digits, String flags, int width) {
        int missing = flags.contains("0") && !flags.contains("-") ? width - prefix.length() - digits.length() : 0;
        return prefix + "0".repeat(Math.max(0, missing)) + digits;
    }
}
