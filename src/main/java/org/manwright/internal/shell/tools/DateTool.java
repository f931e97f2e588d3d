package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;

/** {@code date}: prints the time, or a given one, in UTC. */
final class DateTool extends Tool {
    private static final Map<String, String> PATTERNS = Map.ofEntries(
            Map.entry("Y", "yyyy"),
            Map.entry("y", "yy"),
            Map.entry("m", "MM"),
            Map.entry("d", "dd"),
            Map.entry("e", "ppd"),
            Map.entry("H", "HH"),
            Map.entry("M", "mm"),
            Map.entry("S", "ss"),
            Map.entry("j", "DDD"),
            Map.entry("a", "EEE"),
            Map.entry("A", "EEEE"),
            Map.entry("b", "MMM"),
            Map.entry("B", "MMMM"),
            Map.entry("F", "yyyy-MM-dd"),
            Map.entry("T", "HH:mm:ss"),
            Map.entry("R", "HH:mm"),
            Map.entry("D", "MM/dd/yy"),
            Map.entry("I", "hh"),
            Map.entry("p", "a"),
            Map.entry("z", "xx"),
            Map.entry("Z", "'UTC'"));

    DateTool() {
        super("date", "-u|--utc -d|--date= -R|--rfc-email -I|--iso-8601=?");
    }

    @Override
    void run(Call call) throws IOException {
        String format = call.has("-R") ? "+%a, %d %b %Y %T %z" : "+%a %b %e %T %Z %Y";
        if (call.has("-I")) {
            if (!call.value("-I", "").matches("|date|seconds")
                    || call.has("-R")
                    || !call.operands().isEmpty()) {
                throw call.unsupported("with this use of -I");
            }
            format = call.value("-I", "").equals("seconds") ? "+%FT%T+00:00" : "+%F";
        }
        format = call.operands().isEmpty() ? format : call.operands().get(0);
        if (!format.startsWith("+") || call.operands().size() > (call.has("-R") ? 0 : 1)) {
            throw call.unsupported(String.join(" ", call.operands()));
        }
        Instant time = call.has("-d") ? Times.date(call, call.value("-d", "")) : Instant.now();
        call.println(Directives.fill(format.substring(1), text -> text, letter -> field(call, letter, time)));
    }

    private static String field(Call call, String letter, Instant time) {
        String pattern = PATTERNS.get(letter);
        if (letter.equals("s")) {
            return String.valueOf(time.getEpochSecond());
        } else if (pattern == null) {
            throw call.unsupported("+%" + letter);
        }
        return Times.format(call, DateTimeFormatter.ofPattern(pattern, Locale.US), time);
    }
}
