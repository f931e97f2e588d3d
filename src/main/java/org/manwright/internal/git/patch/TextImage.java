package org.manwright.internal.git.patch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lines of a file while hunks are applied to it. A line that one hunk wrote cannot be the context of another. */
final class TextImage {
    private record Line(String text, boolean patched) {}

    private final List<Line> lines = new ArrayList<>();
    private final boolean anchored;
    private final boolean ignoresSpace;

    /** When {@code anchored}, a hunk that lacks context at one end must lie at that end of the file. */
    TextImage(byte[] content, boolean anchored, boolean ignoresSpace) {
        lines(new String(content, ISO_8859_1)).forEach(text -> lines.add(new Line(text, false)));
        this.anchored = anchored;
        this.ignoresSpace = ignoresSpace;
    }

    static List<String> lines(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)"));
    }

    /** Where a hunk fits, nearest to where it says it belongs. */
    OptionalInt find(Hunk hunk) {
        List<String> wanted = hunk.before();
        boolean first = hunk.oldStart() == 0 || (anchored && hunk.oldStart() == 1);
        boolean last = anchored && !hunk.endsInContext();
        int expected = Math.min(lines.size(), Math.max(0, hunk.newStart() - 1));
        return IntStream.rangeClosed(0, lines.size())
                .flatMap(distance -> IntStream.of(expected + distance, expected - distance))
                .filter(at -> at >= 0
                        && at + wanted.size() <= lines.size()
                        && (!first || at == 0)
                        && (!last || at + wanted.size() == lines.size()))
                .filter(at -> IntStream.range(0, wanted.size())
                        .allMatch(index -> matches(lines.get(at + index), wanted.get(index))))
                .findFirst();
    }

    private boolean matches(Line line, String text) {
        return !line.patched
                && (line.text.equals(text)
                        || (ignoresSpace && squeezed(line.text).equals(squeezed(text))));
    }

    private static String squeezed(String text) {
        return text.replaceAll("[\r\n]+$", "").replaceAll("\\s+", " ");
    }

    /** Applies a hunk where it was found, and says whether it reached the end of the file. */
    boolean apply(Hunk hunk, int position) {
        int at = position;
        for (Hunk.Line line : hunk.lines()) {
            String text = line.sign() == '+' ? line.text() : lines.remove(at).text;
            if (line.sign() != '-') {
                lines.add(at++, new Line(text, true));
            }
        }
        return at == lines.size();
    }

    byte[] content() {
        return lines.stream().map(Line::text).collect(Collectors.joining()).getBytes(ISO_8859_1);
    }
}
