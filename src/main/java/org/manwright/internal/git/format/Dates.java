package org.manwright.internal.git.format;

import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.PersonIdent;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.DateParser;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.shell.process.UnsupportedException;

/** The formats of {@code --date}. */
public record Dates(Context context) {
    private static final long DAY = 86_400;
    private static final Map<String, String> STRFTIME = Map.ofEntries(
            Map.entry("Y", "uuuu"),
            Map.entry("y", "uu"),
            Map.entry("m", "MM"),
            Map.entry("d", "dd"),
            Map.entry("H", "HH"),
            Map.entry("M", "mm"),
            Map.entry("S", "ss"),
            Map.entry("a", "EEE"),
            Map.entry("A", "EEEE"),
            Map.entry("b", "MMM"),
            Map.entry("B", "MMMM"),
            Map.entry("h", "MMM"),
            Map.entry("e", "ppd"),
            Map.entry("j", "DDD"),
            Map.entry("F", "uuuu-MM-dd"),
            Map.entry("T", "HH:mm:ss"),
            Map.entry("R", "HH:mm"),
            Map.entry("D", "MM/dd/uu"),
            Map.entry("z", "xx"),
            Map.entry("I", "hh"),
            Map.entry("p", "a"),
            Map.entry("x", "MM/dd/uu"),
            Map.entry("X", "HH:mm:ss"),
            Map.entry("c", "EEE MMM ppd HH:mm:ss uuuu"),
            Map.entry("-d", "d"),
            Map.entry("-m", "M"),
            Map.entry("-H", "H"),
            Map.entry("-I", "h"),
            Map.entry("r", "hh:mm:ss a"),
            Map.entry("%", "%"),
            Map.entry("n", "\n"),
            Map.entry("t", "\t"));

    public String format(PersonIdent who, String mode) {
        OffsetDateTime when = Identities.when(who);
        boolean local = mode.matches("local|[a-z0-9-]+-local(:.*)?");
        if (local) {
            when = when.atZoneSameInstant(new DateParser(context).zone()).toOffsetDateTime();
        }
        String style = mode.equals("local") ? "default" : local ? mode.replaceFirst("-local", "") : mode;
        if (style.startsWith("format:")) {
            return strftime(when, local, style.substring("format:".length()));
        }
        return switch (style) {
            case "default" -> pattern(when, "EEE MMM d HH:mm:ss uuuu" + (local ? "" : " xx"));
            case "iso", "iso8601" -> pattern(when, "uuuu-MM-dd HH:mm:ss xx");
            case "iso-strict", "iso8601-strict" -> pattern(when, "uuuu-MM-dd'T'HH:mm:ssXXX");
            case "rfc", "rfc2822" -> pattern(when, "EEE, d MMM uuuu HH:mm:ss xx");
            case "short" -> pattern(when, "uuuu-MM-dd");
            case "raw" -> when.toEpochSecond() + pattern(when, " xx");
            case "human" -> human(when);
            case "unix" -> String.valueOf(when.toEpochSecond());
            case "relative" -> relative(new DateParser(context).now().toEpochSecond() - when.toEpochSecond());
            default ->
                throw mode.startsWith("auto:") || mode.startsWith("format")
                        ? new UnsupportedException("the date format " + mode)
                        : GitException.fatal("unknown date format " + mode);
        };
    }

    /** A date of an earlier year. Later ones are worded by how near they are, which no manual can rely on. */
    private String human(OffsetDateTime when) {
        if (when.getYear() >= new DateParser(context).now().getYear()) {
            throw new UnsupportedException("the date format human for a recent date");
        }
        return pattern(when, "MMM d uuuu");
    }

    private static String pattern(OffsetDateTime when, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US).format(when);
    }

    private static String strftime(OffsetDateTime when, boolean local, String format) {
        return Pattern.compile("%(-?.?)").matcher(format).replaceAll(field -> {
            String pattern = STRFTIME.get(field.group(1));
            if (pattern != null) {
                return pattern(when, pattern);
            }
            if (field.group(1).equals("Z") && !local) {
                // A commit records an offset, and no name for its zone.
                return "";
            }
            return switch (field.group(1)) {
                case "s" -> String.valueOf(when.toEpochSecond());
                case "u" -> String.valueOf(when.getDayOfWeek().getValue());
                default -> throw new UnsupportedException("the date field " + field.group());
            };
        });
    }

    private static String relative(long seconds) {
        long minutes = (seconds + 30) / 60;
        long hours = (minutes + 30) / 60;
        long days = (hours + 12) / 24;
        if (seconds < 0) {
            return "in the future";
        }
        if (seconds < 2 * DAY && hours < 36) {
            return (seconds < 90
                            ? Quoting.plural(seconds, "second")
                            : minutes < 90 ? Quoting.plural(minutes, "minute") : Quoting.plural(hours, "hour"))
                    + " ago";
        }
        if (days < 365) {
            return (days < 14
                            ? Quoting.plural(days, "day")
                            : days < 70
                                    ? Quoting.plural((days + 3) / 7, "week")
                                    : Quoting.plural((days + 15) / 30, "month"))
                    + " ago";
        }
        long months = days < 5 * 365 ? (days * 24 + 365) / 730 : (days + 183) / 365 * 12;
        return Quoting.plural(months / 12, "year")
                + (months % 12 == 0 ? "" : ", " + Quoting.plural(months % 12, "month")) + " ago";
    }
}
