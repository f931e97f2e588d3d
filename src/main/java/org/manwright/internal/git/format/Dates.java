package org.manwright.internal.git.format;

import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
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

    public String format(PersonIdent who, String typed) {
        // There is no terminal, so what is meant for one does not apply.
        String mode = typed.startsWith("auto:") ? "default" : typed;
        OffsetDateTime when = Identities.when(who);
        boolean local = mode.matches("local|[a-z0-9-]+-local(:.*)?");
        if (local) {
            when = when.atZoneSameInstant(new DateParser(context).zone()).toOffsetDateTime();
        }
        String style = mode.equals("local") ? "default" : local ? mode.replaceFirst("-local", "") : mode;
        if (style.startsWith("format:")) {
            // A commit records an offset, and no name for its zone.
            return new Strftime(when, () -> local ? zoneName() : "").expand(style.substring("format:".length()));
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
                throw GitException.fatal(
                        (style.startsWith("format") ? "date format missing colon separator: " : "unknown date format ")
                                + mode);
        };
    }

    /** The nearer a date is, the more of it goes without saying. */
    private String human(OffsetDateTime when) {
        OffsetDateTime now = new DateParser(context).now();
        if (when.getYear() != now.getYear()) {
            return pattern(when, "MMM d uuuu");
        }
        int days = when.getMonth() == now.getMonth() ? now.getDayOfMonth() - when.getDayOfMonth() : -1;
        if (days == 0) {
            return relative(now.toEpochSecond() - when.toEpochSecond());
        }
        return pattern(
                when,
                days < 0 || days > 4
                        ? "EEE MMM d HH:mm"
                        : when.getOffset().equals(now.getOffset()) ? "EEE HH:mm" : "EEE HH:mm xx");
    }

    private String zoneName() {
        if (!context.variable("TZ").orElse("UTC").equals("UTC")) {
            throw new UnsupportedException("the date field %Z outside UTC");
        }
        return "UTC";
    }

    private static String pattern(OffsetDateTime when, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US).format(when);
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
