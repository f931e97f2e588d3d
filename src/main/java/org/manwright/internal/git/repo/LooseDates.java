package org.manwright.internal.git.repo;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a date that leans on the present one for whatever it leaves out.
 *
 * <pre>
 * loose = [time] (day | {count (unit | weekday)} ["ago"] | "now" | "today" | "yesterday") [time] | "never"
 * day   = [month] year | month number | number month | a day with its year
 * time  = "midnight" | "noon" | "tea" | hour [":" minute [":" second]] ["am" | "pm"]
 * count = number | "last" | "one" | ... | "ten"
 * </pre>
 */
record LooseDates(OffsetDateTime now) {
    private static final List<String> COUNTS =
            List.of("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");
    private static final Pattern TIME = Pattern.compile(
            "\\b(?:midnight|noon|tea|(1[0-2]|[1-9]) ?([ap])m|([01]?\\d|2[0-3]):([0-5]\\d)(?::([0-5]\\d))?)\\b");
    private static final Pattern SPAN = Pattern.compile("(\\d{1,6}|(?:last|" + String.join("|", COUNTS)
            + ") ) ?(second|minute|hour|day|week|month|year|(?:mon|tues|wednes|thurs|fri|satur|sun)day)s?\\b ?");
    private static final Pattern MEANINGFUL = Pattern.compile(
            "\\d|\\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|[ap]m\\b|last|yesterday|today|midnight|noon|tea|never|now|"
                    + String.join("|", COUNTS) + ")");

    /** Whether Git finds nothing of a date in some text, and so takes it for the present. */
    static boolean isNonsense(String text) {
        return !MEANINGFUL
                .matcher(text.toLowerCase(Locale.ROOT).replace('_', ' '))
                .find();
    }

    Optional<OffsetDateTime> parse(String text) {
        String words = text.toLowerCase(Locale.ROOT)
                .replaceAll("(?<!\\d)[.]|[.](?!\\d)|[_,]", " ")
                .replaceAll("(?<=\\d)(st|nd|rd|th)\\b", "");
        if (words.equals("never") || isNonsense(words)) {
            return Optional.of(words.equals("never") ? Instant.EPOCH.atOffset(now.getOffset()) : now);
        }
        Matcher clock = TIME.matcher(words);
        LocalTime time = clock.find() ? time(clock) : null;
        String rest = clock.replaceFirst("").strip().replaceAll(" +", " ");
        if (time == null) {
            return day(rest);
        }
        // A named hour alone is the last one that has come.
        boolean past = rest.isEmpty() && words.matches("\\D+") && time.isAfter(now.toLocalTime());
        return day(rest).map(day -> day.with(time).minusDays(past ? 1 : 0));
    }

    private static LocalTime time(MatchResult clock) {
        if (clock.group(1) != null) {
            return LocalTime.of(
                    Integer.parseInt(clock.group(1)) % 12 + (clock.group(2).equals("p") ? 12 : 0), 0);
        }
        if (clock.group(3) != null) {
            return LocalTime.of(
                    Integer.parseInt(clock.group(3)),
                    Integer.parseInt(clock.group(4)),
                    Integer.parseInt(Objects.requireNonNullElse(clock.group(5), "0")));
        }
        return LocalTime.of(clock.group().equals("midnight") ? 0 : clock.group().equals("noon") ? 12 : 17, 0);
    }

    private Optional<OffsetDateTime> day(String words) {
        if (words.equals("today")) {
            return Optional.of(now.with(LocalTime.MIDNIGHT));
        }
        LocalDate whole = DateParser.day(Pattern.compile("\\b[a-z]")
                .matcher(words)
                .replaceAll(letter -> letter.group().toUpperCase(Locale.ROOT)));
        if (whole != null) {
            return Optional.of(now.with(whole));
        }
        String name = words.replaceAll("^\\d\\d? | ?\\d+$", "");
        Month month = Stream.of(Month.values())
                .filter(each -> name.length() > 2 && each.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElse(null);
        if (words.matches((month == null ? "" : "[a-z]+ ") + "(19[7-9]\\d|20\\d\\d)")) {
            return Optional.of(on(
                    now,
                    Integer.parseInt(words.replaceAll("\\D", "")),
                    month == null ? now.getMonth() : month,
                    now.getDayOfMonth()));
        }
        if (month != null && words.matches("[a-z]+ ([1-9]|[12]\\d|3[01])|([1-9]|[12]\\d|3[01]) [a-z]+")) {
            return Optional.of(on(
                    now,
                    now.getYear() - (month.compareTo(now.getMonth()) > 0 ? 1 : 0),
                    month,
                    Integer.parseInt(words.replaceAll("\\D", ""))));
        }
        OffsetDateTime when = now;
        Matcher span = SPAN.matcher(words.replace("yesterday", "1 day"));
        while (span.find()) {
            String count = span.group(1).strip();
            when = before(
                    when,
                    count.matches("\\d+") ? Integer.parseInt(count) : Math.abs(COUNTS.indexOf(count)),
                    span.group(2).toUpperCase(Locale.ROOT));
        }
        return span.replaceAll("").matches("ago|now|") ? Optional.of(when) : Optional.empty();
    }

    private static OffsetDateTime before(OffsetDateTime when, int count, String unit) {
        if (unit.matches(".+DAY")) {
            return when.with(TemporalAdjusters.previous(DayOfWeek.valueOf(unit)))
                    .minusWeeks(count - 1L);
        }
        OffsetDateTime then = when.minus(count, ChronoUnit.valueOf(unit + "S"));
        return unit.matches("MONTH|YEAR") ? on(when, then.getYear(), then.getMonth(), when.getDayOfMonth()) : then;
    }

    /** A day that the month lacks runs over into the next. */
    private static OffsetDateTime on(OffsetDateTime time, int year, Month month, int day) {
        return time.with(LocalDate.of(year, month, 1).plusDays(day - 1L));
    }
}
