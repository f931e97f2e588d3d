package org.manwright.internal.examples.match;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the dates and object ids in text that has no wildcard. */
final class Tokens {
    private static final String DAY = "(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)";
    private static final String MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)";
    private static final String TIME = "\\d\\d:\\d\\d:\\d\\d";
    private static final String ZONE = " [+-]\\d{4}";
    private static final String CALENDAR = "\\d{4}-[01]\\d-[0-3]\\d";
    private static final String SPAN = "\\d{1,4} (?:second|minute|hour|day|week|month|year)s?";

    private static final List<Pattern> FULL_DATES = formats(
            DAY + " " + MONTH + " {1,2}\\d{1,2} " + TIME + " \\d{4}" + ZONE,
            DAY + " " + MONTH + " {1,2}\\d{1,2} " + TIME + " \\d{4}",
            DAY + ", {1,2}\\d{1,2} " + MONTH + " \\d{4} " + TIME + ZONE,
            CALENDAR + " " + TIME + ZONE,
            CALENDAR + "T" + TIME + "(?:Z|[+-]\\d\\d:\\d\\d)",
            "\\d{9,10}" + ZONE);
    private static final List<Pattern> ALL_DATES = Stream.concat(
                    FULL_DATES.stream(), formats(CALENDAR, SPAN + "(?:, " + SPAN + ")? ago").stream())
            .toList();

    private Tokens() {}

    private static List<Pattern> formats(String... formats) {
        return Stream.of(formats)
                .map(format -> Pattern.compile("(?<!\\w)" + format + "(?!\\w)"))
                .toList();
    }

    static List<Token> of(String text, boolean fromGit) {
        List<Token> tokens = new ArrayList<>();
        split(text, fromGit ? ALL_DATES : FULL_DATES, tokens);
        return tokens;
    }

    /** Dates go first, because a count of seconds looks like an id. */
    private static void split(String text, List<Pattern> dates, List<Token> tokens) {
        Matcher matcher = (dates.isEmpty() ? Bindings.ID : dates.get(0)).matcher(text);
        int at = 0;
        while (true) {
            boolean found = matcher.find();
            String between = text.substring(at, found ? matcher.start() : text.length());
            if (!between.isEmpty() && dates.isEmpty()) {
                tokens.add(new Token.Literal(between));
            } else if (!between.isEmpty()) {
                split(between, dates.subList(1, dates.size()), tokens);
            }
            if (!found) {
                return;
            }
            tokens.add(dates.isEmpty() ? new Token.Id(matcher.group()) : new Token.Date(dates.get(0)));
            at = matcher.end();
        }
    }
}
