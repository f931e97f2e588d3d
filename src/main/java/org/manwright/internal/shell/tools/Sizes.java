package org.manwright.internal.shell.tools;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Counts of bytes with a unit, such as {@code 4K} or {@code 1MB}. */
final class Sizes {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,12})|(\\d{1,6})([kKMG])(B|iB)?");

    private Sizes() {}

    static long parse(Call call, String written) {
        Matcher size = SIZE.matcher(written);
        if (!size.matches()) {
            throw call.unsupported("with the count " + written);
        }
        return size.group(1) != null
                ? Long.parseLong(written)
                : Long.parseLong(size.group(2))
                        * (long) Math.pow(
                                "B".equals(size.group(4)) ? 1000 : 1024,
                                1 + "KMG".indexOf(size.group(3).toUpperCase(Locale.ROOT)));
    }

    /** As {@code ls -h} shows a size: rounded up, with one decimal place below ten. */
    static String human(long bytes) {
        double value = (double) bytes;
        int unit = -1;
        while (Math.ceil(value) >= 1024) {
            value /= 1024;
            unit++;
        }
        long tenths = (long) Math.ceil(value * 10);
        return unit < 0
                ? String.valueOf(bytes)
                : (tenths < 100 ? tenths / 10 + "." + tenths % 10 : String.valueOf((long) Math.ceil(value)))
                        + "KMGTPE".charAt(unit);
    }
}
