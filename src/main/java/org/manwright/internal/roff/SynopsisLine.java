package org.manwright.internal.roff;

import java.util.ArrayList;
import java.util.List;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Text;

/** One line of a command's synopsis, which may be folded where the terminal is too narrow for it. */
record SynopsisLine(int indent, List<Span> spans) {
    /** What is left of an 80-column terminal inside the margins. */
    private static final int ROOM = 71;

    /** Empty if every line fits, or if markup runs from one line into the next. */
    static List<SynopsisLine> overlong(Text text) {
        boolean divisible = text.spans().stream()
                .allMatch(span -> span instanceof Span.Plain || !span.plain().contains("\n"));
        if (!divisible || text.plain().lines().allMatch(line -> line.length() <= ROOM)) {
            return List.of();
        }
        List<SynopsisLine> lines = new ArrayList<>();
        List<Span> current = new ArrayList<>();
        for (Span span : text.spans()) {
            String[] pieces = span instanceof Span.Plain plain ? plain.text().split("\n", -1) : new String[0];
            if (pieces.length == 0) {
                current.add(span);
            }
            for (int i = 0; i < pieces.length; i++) {
                if (i > 0) {
                    lines.add(of(current));
                    current = new ArrayList<>();
                }
                current.add(new Span.Plain(pieces[i]));
            }
        }
        lines.add(of(current));
        return lines;
    }

    private static SynopsisLine of(List<Span> spans) {
        String words = Span.plain(spans).replace("\t", " ".repeat(8));
        return new SynopsisLine(Math.min(words.length() - words.stripLeading().length(), ROOM / 2), spans);
    }

    boolean isBlank() {
        return Span.plain(spans).isBlank();
    }
}
