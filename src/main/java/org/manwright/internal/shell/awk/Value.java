package org.manwright.internal.shell.awk;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.text.PrintFormat;

/** A number, a string, or input that looks like a number and so is both. */
record Value(@Nullable String string, double number, boolean numeric) {
    static final Value UNSET = new Value("", 0, true);
    static final String DEFAULT_FORMAT = "%.6g";

    private static final Pattern NUMBER =
            Pattern.compile("\\s*+([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)[ \\t]*+");
    private static final Pattern EXOTIC = Pattern.compile("(?i)\\s*+[-+]?(0x\\p{XDigit}|inf|nan)");

    static Value of(double number) {
        if (!Double.isFinite(number)) {
            throw new UnsupportedException("awk with a result that is infinite or no number");
        }
        return new Value(null, number, true);
    }

    static Value of(boolean truth) {
        return of(truth ? 1 : 0);
    }

    static Value of(String string) {
        Memory.checkText(string.length());
        return new Value(string, 0, false);
    }

    /** Text from outside the program. An id such as {@code 12e4567} overflows, and so stays a string. */
    static Value input(String string) {
        Matcher written = NUMBER.matcher(string);
        double number = written.matches() ? Double.parseDouble(written.group(1)) : Double.NaN;
        return Double.isFinite(number) ? new Value(string, number, true) : of(string);
    }

    double toNumber() {
        if (numeric || string == null) {
            return number;
        }
        if (EXOTIC.matcher(string).lookingAt()) {
            throw new UnsupportedException("awk with the number " + string);
        }
        Matcher prefix = NUMBER.matcher(string);
        return prefix.lookingAt() ? of(Double.parseDouble(prefix.group(1))).number : 0;
    }

    /** Releases of awk differ on whole numbers past 32 bits. */
    int toInteger() {
        double value = toNumber();
        if (Math.abs(value) > Integer.MAX_VALUE) {
            throw new UnsupportedException("awk with a whole number past 32 bits");
        }
        return (int) value;
    }

    /** Takes the format for a number with a fraction. */
    String toText(String format) {
        if (string != null) {
            return string;
        }
        if (number == Math.rint(number)) {
            return String.valueOf(toInteger());
        }
        if (!format.matches("%\\d*(\\.\\d+)?[efg]")) {
            throw new UnsupportedException("awk with the number format " + format);
        }
        return PrintFormat.ofDouble(format, number);
    }

    boolean isTrue() {
        return numeric ? number != 0 : !"".equals(string);
    }

    int size() {
        return string == null ? 0 : string.length();
    }
}
