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
    private final Spacing spacing;

    /** How a line may differ from a hunk's context: not at all, in its amounts of white space, or in faults that are then mended. */
    enum Spacing {
        EXACT,
        IGNORED,
        MENDED
    }

    TextImage(byte[] content, Spacing spacing) {
        lines(new String(content, ISO_8859_1)).forEach(text -> lines.add(new Line(text, false)));
        this.spacing = spacing;
    }

    static List<String> lines(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split("(?<=\n)"));
    }

    /** Where a hunk fits, nearest to where it says it belongs. It may be tied to the start or the end of the file. */
    OptionalInt find(Hunk hunk, boolean first, boolean last) {
        List<String> wanted = hunk.before();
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
                        || switch (spacing) {
                            case EXACT -> false;
                            case IGNORED -> squeezed(line.text).equals(squeezed(text));
                            case MENDED -> WhitespaceFaults.mended(line.text).equals(WhitespaceFaults.mended(text));
                        });
    }

    private static String squeezed(String text) {
        return text.replaceAll("[\r\n]+$", "").replaceAll("\\s+", " ");
    }

    boolean reachesEnd(Hunk hunk, int position) {
        return position + hunk.before().size() == lines.size();
    }

    /** Applies a hunk where it was found. */
    void apply(Hunk hunk, int position) {
        boolean mends = spacing == Spacing.MENDED
                && !lines.subList(position, position + hunk.before().size()).stream()
                        .map(Line::text)
                        .toList()
                        .equals(hunk.before());
        int at = position;
        for (Hunk.Line line : hunk.lines()) {
            String text = line.sign() == '+' ? line.text() : lines.remove(at).text;
            if (line.sign() != '-') {
                lines.add(at++, new Line(mends ? WhitespaceFaults.mended(text) : text, true));
            }
        }
    }

    byte[] content() {
        return lines.stream().map(Line::text).collect(Collectors.joining()).getBytes(ISO_8859_1);
    }
}
