package org.manwright.internal.git.format;

import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The fields of strftime(3) in the C locale, with the GNU flags.
 *
 * @param zoneName what {@code %Z} gives
 */
record Strftime(OffsetDateTime when, Supplier<String> zoneName) {
    private static final Pattern FIELD = Pattern.compile("%([-_0^]?)(.)");

    String expand(String format) {
        return FIELD.matcher(format).replaceAll(field -> {
            String value = value(field.group(2).charAt(0));
            Matcher padding = Pattern.compile("^[0 ]+(?=\\d+$)").matcher(value);
            return Matcher.quoteReplacement(
                    switch (field.group(1)) {
                        case "^" -> value.toUpperCase(Locale.ROOT);
                        case "-" -> padding.replaceFirst("");
                        case "_", "0" ->
                            padding.replaceFirst(fill -> field.group(1)
                                    .replace('_', ' ')
                                    .repeat(fill.group().length()));
                        default -> value;
                    });
        });
    }

    private String value(char field) {
        int weekday = when.getDayOfWeek().getValue();
        return switch (field) {
            case '%' -> "%";
            case 'n' -> "\n";
            case 't' -> "\t";
            case 's' -> String.valueOf(when.toEpochSecond());
            case 'u' -> String.valueOf(weekday);
            case 'w' -> String.valueOf(weekday % 7);
            case 'C' -> twoDigits(when.getYear() / 100);
            case 'G' -> String.valueOf(when.get(IsoFields.WEEK_BASED_YEAR));
            case 'g' -> twoDigits(when.get(IsoFields.WEEK_BASED_YEAR) % 100);
            case 'V' -> twoDigits(when.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
            case 'U' -> twoDigits((when.getDayOfYear() + 6 - weekday % 7) / 7);
            case 'W' -> twoDigits((when.getDayOfYear() + 7 - weekday) / 7);
            case 'P' -> value('p').toLowerCase(Locale.ROOT);
            case 'Z' -> zoneName.get();
            default -> DateTimeFormatter.ofPattern(pattern(field), Locale.US).format(when);
        };
    }

    private static String twoDigits(int number) {
        return String.format("%02d", number);
    }

    private static String pattern(char field) {
        return switch (field) {
            case 'Y' -> "uuuu";
            case 'y' -> "uu";
            case 'm' -> "MM";
            case 'b', 'h' -> "MMM";
            case 'B' -> "MMMM";
            case 'd' -> "dd";
            case 'e' -> "ppd";
            case 'j' -> "DDD";
            case 'a' -> "EEE";
            case 'A' -> "EEEE";
            case 'H' -> "HH";
            case 'k' -> "ppH";
            case 'I' -> "hh";
            case 'l' -> "pph";
            case 'M' -> "mm";
            case 'S' -> "ss";
            case 'p' -> "a";
            case 'z' -> "xx";
            case 'F' -> "uuuu-MM-dd";
            case 'D', 'x' -> "MM/dd/uu";
            case 'T', 'X' -> "HH:mm:ss";
            case 'R' -> "HH:mm";
            case 'r' -> "hh:mm:ss a";
            case 'c' -> "EEE MMM ppd HH:mm:ss uuuu";
            default -> throw new UnsupportedException("the date field %" + field);
        };
    }
}
