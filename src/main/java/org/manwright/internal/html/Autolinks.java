package org.manwright.internal.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import org.manwright.internal.config.Autolink;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.index.Urls;
import org.manwright.internal.text.WatchedText;

/** Writes prose, with a link wherever a configured pattern matches. The earliest match wins, so links never nest. */
final class Autolinks {
    private Autolinks() {}

    static void write(String text, List<Autolink> autolinks, Tags out) {
        List<Match> matches = new ArrayList<>();
        autolinks.forEach(autolink -> find(text, autolink, matches));
        matches.sort(Comparator.comparingInt(Match::start));
        int done = 0;
        for (Match match : matches) {
            if (match.start() >= done) {
                out.text(text.substring(done, match.start()));
                out.open("a")
                        .attribute("href", match.url())
                        .text(text.substring(match.start(), match.end()))
                        .close();
                done = match.end();
            }
        }
        out.text(text.substring(done));
    }

    private record Match(int start, int end, String url) {}

    private static void find(String text, Autolink autolink, List<Match> matches) {
        // Bounding the reads ends a pattern that backtracks without end.
        AtomicLong reads = new AtomicLong(1_000_000 + 5_000L * text.length());
        Matcher match = autolink.pattern().matcher(new WatchedText(text, () -> {
            if (reads.addAndGet(-WatchedText.INTERVAL) < 0) {
                throw tooSlow(autolink);
            }
        }));
        try {
            while (match.find()) {
                if (match.end() > match.start()) {
                    String url = Autolink.GROUP
                            .matcher(autolink.url())
                            .replaceAll(group -> Urls.encode(
                                    Objects.requireNonNullElse(match.group(Integer.parseInt(group.group(1))), "")));
                    matches.add(new Match(match.start(), match.end(), Urls.repair(url)));
                }
            }
        } catch (StackOverflowError e) {
            throw tooSlow(autolink);
        }
    }

    private static UsageException tooSlow(Autolink autolink) {
        return new UsageException(List.of(Diagnostic.error(
                autolink.position(),
                "config-value",
                "this autolink pattern takes too long to match",
                "Avoid a repetition inside a repetition, as in (a+)+.")));
    }
}
