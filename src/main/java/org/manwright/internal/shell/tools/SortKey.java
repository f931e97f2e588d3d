package org.manwright.internal.shell.tools;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.UnsupportedException;

/** One {@code -k} of {@code sort}: {@code FIELD[.CHARACTER][FLAGS][,FIELD[.CHARACTER][FLAGS]]}. */
final class SortKey {
    private static final Pattern FORM = Pattern.compile(
            "([1-9]\\d{0,5})(?:\\.([1-9]\\d{0,5}))?([bdfghMnrV]*)(?:,([1-9]\\d{0,5})(?:\\.(\\d{1,6}))?([bdfghMnrV]*))?");
    private static final Pattern NUMBER = Pattern.compile("[ \\t]*(-?(?:\\d+\\.?\\d*|\\.\\d+))([kKMGTPEZY]?)");

    private static final Pattern FLOATING = Pattern.compile("\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)");
    private static final List<String> MONTHS =
            List.of("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC");

    private final MatchResult form;
    private final String separator;
    private final String startFlags;
    private final String endFlags;

    /** The global flags apply only to a key that has none of its own. */
    SortKey(String written, String global, String separator) {
        Matcher matcher = FORM.matcher(written);
        if (!matcher.matches()) {
            throw new UnsupportedException("sort -k " + written);
        }
        this.form = matcher;
        this.separator = separator;
        String ending = Objects.requireNonNullElse(matcher.group(6), "");
        boolean own = !(matcher.group(3) + ending).isEmpty();
        this.startFlags = own ? matcher.group(3) : global;
        this.endFlags = own ? ending : global;
        if (Stream.of("n", "h", "V", "g", "M", "d").filter(this::has).count() > 1) {
            throw new UnsupportedException("sort in two orders at once");
        }
    }

    private boolean has(String flag) {
        return startFlags.contains(flag) || endFlags.contains(flag);
    }

    Comparator<String> order() {
        Comparator<String> order = has("V") ? VersionOrder::compare : Bytes.ORDER;
        if (has("n") || has("h")) {
            order = Comparator.comparingInt((String key) -> has("h") ? magnitude(key) : 0)
                    .thenComparing(SortKey::number);
        } else if (has("g")) {
            order = Comparator.comparing(SortKey::general, Comparator.nullsFirst(Comparator.naturalOrder()));
        } else if (has("M")) {
            order = Comparator.comparingInt(SortKey::month);
        }
        return Comparator.comparing(this::extract, has("r") ? order.reversed() : order);
    }

    private static BigDecimal number(String key) {
        Matcher number = NUMBER.matcher(key);
        return number.lookingAt() ? new BigDecimal(number.group(1)) : BigDecimal.ZERO;
    }

    /** A key that is no number comes first. */
    private static @Nullable BigDecimal general(String key) {
        if (key.matches("(?is)\\s*[-+]?(0x|inf|nan|[\\d.]+e[-+]?\\d{4}).*")) {
            throw new UnsupportedException("sort -g on " + key);
        }
        Matcher number = FLOATING.matcher(key);
        return number.lookingAt() ? new BigDecimal(number.group(1)) : null;
    }

    private static int month(String key) {
        int start = afterBlanks(key, 0);
        return MONTHS.indexOf(upper(key.substring(start, Math.min(key.length(), start + 3))));
    }

    private static int magnitude(String key) {
        Matcher number = NUMBER.matcher(key);
        return !number.lookingAt() || number.group(2).isEmpty()
                ? 0
                : number(key).signum() * (1 + "KMGTPEZY".indexOf(number.group(2).toUpperCase(Locale.ROOT)));
    }

    private int part(int group, int fallback) {
        return form.group(group) == null ? fallback : Integer.parseInt(form.group(group));
    }

    private String extract(String line) {
        int start = fieldStart(line, part(1, 1));
        start = Math.min(line.length(), (startFlags.contains("b") ? afterBlanks(line, start) : start) + part(2, 1) - 1);
        int end = line.length();
        if (form.group(4) != null) {
            int field = fieldStart(line, part(4, 1));
            end = part(5, 0) == 0
                    ? fieldEnd(line, field)
                    : Math.min(end, (endFlags.contains("b") ? afterBlanks(line, field) : field) + part(5, 0));
        }
        String key = line.substring(start, Math.max(start, end));
        key = has("d") ? key.replaceAll("[^A-Za-z0-9 \\t]", "") : key;
        return has("f") ? upper(key) : key;
    }

    /** Only ASCII letters are folded, because the tools compare bytes. */
    static String upper(String text) {
        StringBuilder folded = new StringBuilder();
        text.chars()
                .forEach(character ->
                        folded.append((char) (character < 128 ? Character.toUpperCase(character) : character)));
        return folded.toString();
    }

    private int fieldStart(String line, int field) {
        int index = 0;
        for (int skipped = 1; skipped < field && index < line.length(); skipped++) {
            index = Math.min(line.length(), fieldEnd(line, index) + separator.length());
        }
        return index;
    }

    private int fieldEnd(String line, int start) {
        int end = separator.isEmpty() ? afterField(line, start) : line.indexOf(separator, start);
        return end < 0 ? line.length() : end;
    }

    /** Without a separator, a field is its leading blanks and the text up to the next blank. */
    static int afterField(String line, int start) {
        int index = afterBlanks(line, start);
        while (index < line.length() && !isBlank(line.charAt(index))) {
            index++;
        }
        return index;
    }

    private static int afterBlanks(String line, int start) {
        int index = start;
        while (index < line.length() && isBlank(line.charAt(index))) {
            index++;
        }
        return index;
    }

    private static boolean isBlank(char character) {
        return character == ' ' || character == '\t';
    }
}
