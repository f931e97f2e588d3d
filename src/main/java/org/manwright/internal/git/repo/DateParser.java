package org.manwright.internal.git.repo;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * Reads the dates of git-commit(1), and the {@link LooseDates} that options such as {@code --since} take.
 *
 * <pre>
 * exact    = ["@"] seconds [zone] | day ["T"] time [zone], in any order, with or without a weekday
 * day      = YYYY-MM-DD | YYYY.MM.DD | MM/DD/YYYY | DD.MM.YYYY | DD month YYYY | month DD YYYY
 *  </pre>
 */
public record DateParser(Context context) {
    private static final Pattern RAW = Pattern.compile("(?:@(\\d{1,12})|(\\d{9,10}))(?: ([-+]\\d{4}))?");
    private static final Pattern TIME = Pattern.compile("T?(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:\\.\\d+)?)?");
    private static final Pattern ZONE = Pattern.compile("\\s*(?:([-+]\\d\\d(?::?\\d\\d)?)|Z|UTC|GMT)\\s*$");
    private static final List<String> DAYS = List.of(
            "uuuu-M-d",
            "uuuu.M.d",
            "uuuu/M/d",
            "M/d/uuuu",
            "d.M.uuuu",
            "d MMM uuuu",
            "MMM d uuuu",
            "d MMMM uuuu",
            "MMMM d uuuu");

    /** The real time, as Git uses for relative dates. */
    public OffsetDateTime now() {
        return OffsetDateTime.now(zone()).withNano(0);
    }

    /** The local time zone. */
    public ZoneId zone() {
        String name = context.variable("TZ").orElse("UTC");
        if (name.matches("|UTC0?|GMT0?")) {
            return ZoneOffset.UTC;
        }
        if (!ZoneId.getAvailableZoneIds().contains(name)) {
            throw new UnsupportedException("TZ=" + name);
        }
        return ZoneId.of(name);
    }

    public OffsetDateTime exact(String text) {
        return parse(text.strip(), null).orElseThrow(() -> new UnsupportedException("the date '" + text + "'"));
    }

    /** Also takes relative dates. A day without a time means that day at the present time. */
    public OffsetDateTime approximate(String text) {
        OffsetDateTime now = now();
        return parse(text.strip().replaceFirst("(?<=-\\d\\d)[._](?=\\d\\d:)", " "), now.toLocalTime())
                .or(() -> new LooseDates(now).parse(text.strip()))
                .orElseThrow(() -> new UnsupportedException("the date '" + text + "'"));
    }

    /** Whether {@link #approximate} finds anything of a date in some text. If not, it gives the present. */
    public static boolean isDate(String text) {
        return !LooseDates.isNonsense(text);
    }

    private Optional<OffsetDateTime> parse(String text, @Nullable LocalTime defaultTime) {
        try {
            Matcher raw = RAW.matcher(text);
            if (raw.matches()) {
                Instant instant =
                        Instant.ofEpochSecond(Long.parseLong(Objects.requireNonNullElse(raw.group(1), raw.group(2))));
                return Optional.of(instant.atZone(raw.group(3) == null ? zone() : ZoneOffset.of(raw.group(3)))
                        .toOffsetDateTime());
            }
            Matcher clock = TIME.matcher(text);
            LocalTime time = defaultTime;
            ZoneId zone = zone();
            String day = text;
            if (clock.find()) {
                time = LocalTime.of(
                        Integer.parseInt(clock.group(1)),
                        Integer.parseInt(clock.group(2)),
                        Integer.parseInt(Objects.requireNonNullElse(clock.group(3), "0")));
                Matcher offset = ZONE.matcher(text.substring(clock.end()));
                if (offset.find()) {
                    zone = ZoneOffset.of(Objects.requireNonNullElse(offset.group(1), "Z"));
                }
                day = text.substring(0, clock.start()) + " " + offset.replaceFirst("");
            }
            LocalDate date = day(day.replaceFirst("^(Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*", "")
                    .replaceAll("[,\\s]+", " ")
                    .strip());
            return time == null || date == null
                    ? Optional.empty()
                    : Optional.of(date.atTime(time).atZone(zone).toOffsetDateTime());
        } catch (DateTimeException outOfRange) {
            return Optional.empty();
        }
    }

    static @Nullable LocalDate day(String text) {
        for (String pattern : DAYS) {
            DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
            ParsePosition position = new ParsePosition(0);
            if (format.parseUnresolved(text, position) != null && position.getIndex() == text.length()) {
                LocalDate date = LocalDate.parse(text, format);
                return date.getYear() < 1970 || date.getYear() > 2099 ? null : date;
            }
        }
        return null;
    }
}
