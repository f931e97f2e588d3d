package org.manwright.internal.shell.tools;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads and writes times for the tools, which know no zone but UTC. */
final class Times {
    private static final Pattern STAMP =
            Pattern.compile("([12]\\d{3})(\\d\\d)(\\d\\d)(\\d\\d)(\\d\\d)(?:\\.(\\d\\d))?");
    private static final Pattern DATE =
            Pattern.compile("([12]\\d{3})-(\\d\\d)-(\\d\\d)(?:[ T](\\d\\d):(\\d\\d)(?::(\\d\\d))?(?:Z| UTC)?)?");
    private static final Pattern DISTANCE = Pattern.compile("([-+]?\\d{1,5}) ?(second|minute|hour|day|week)s?( ago)?");
    private static final DateTimeFormatter FULL =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss.SSSSSSSSS xx", Locale.US);

    private Times() {}

    /** The value of {@code -d}: an ISO date, seconds after {@code @}, or a distance such as {@code 2 days ago}. */
    static Instant date(Call call, String text) {
        Matcher distance = DISTANCE.matcher(text.replace("yesterday", "-1 day")
                .replace("tomorrow", "1 day")
                .replaceFirst("^(now|today)$", "0 days"));
        if (distance.matches()) {
            long amount = Long.parseLong(distance.group(1)) * (distance.group(3) == null ? 1 : -1);
            return Instant.now()
                    .atOffset(zone(call))
                    .plus(amount, ChronoUnit.valueOf(distance.group(2).toUpperCase(Locale.ROOT) + "S"))
                    .toInstant();
        }
        return text.matches("@\\d{1,11}")
                ? Instant.ofEpochSecond(Long.parseLong(text.substring(1)))
                : parse(call, DATE, text);
    }

    /** The value of {@code touch -t}. */
    static Instant stamp(Call call, String text) {
        return parse(call, STAMP, text);
    }

    private static Instant parse(Call call, Pattern form, String text) {
        Matcher date = form.matcher(text);
        if (!date.matches()) {
            throw call.unsupported("with the time " + text);
        }
        int[] parts = IntStream.rangeClosed(1, 6)
                .map(group -> date.group(group) == null ? 0 : Integer.parseInt(date.group(group)))
                .toArray();
        try {
            return LocalDateTime.of(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5])
                    .toInstant(zone(call));
        } catch (DateTimeException invalid) {
            throw call.unsupported("with the time " + text);
        }
    }

    static String format(Call call, DateTimeFormatter format, Instant time) {
        return format.format(time.atOffset(zone(call)));
    }

    /** To the nanosecond, as {@code stat} and {@code diff} print it. */
    static String full(Call call, Instant time) {
        return format(call, FULL, time);
    }

    private static ZoneOffset zone(Call call) {
        String zone = call.invocation().environment().getOrDefault("TZ", "");
        if (!zone.equals("UTC")) {
            throw call.unsupported("with TZ=" + zone);
        }
        return ZoneOffset.UTC;
    }
}
