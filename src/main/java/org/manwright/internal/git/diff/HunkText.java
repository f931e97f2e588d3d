package org.manwright.internal.git.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;
import org.jspecify.annotations.Nullable;

/** Writes the hunks of one file, by lines or by words. */
final class HunkText {
    private static final int LONGEST_HEADING = 80;

    private final FileDiff file;
    private final DiffOptions options;
    private final DiffColours colours;
    private final @Nullable WordDiff words;
    private final StringBuilder text = new StringBuilder();

    HunkText(FileDiff file, DiffOptions options) {
        this.file = file;
        this.options = options;
        this.colours = options.colours();
        this.words = file.change().isRewrite() ? null : WordDiff.of(options).orElse(null);
    }

    String of(List<Edit> hunk) {
        Hunks hunks = new Hunks(file.before(), file.after(), options);
        Edit first = hunk.get(0);
        Edit last = hunk.get(hunk.size() - 1);
        int start = hunks.start(first);
        int trail = hunks.end(last) - last.getEndA();
        int at = first.getBeginB() - (first.getBeginA() - start);
        text.append(colours.heading(
                "@@ -" + range(start, last.getEndA() + trail) + " +" + range(at, last.getEndB() + trail) + " @@",
                function(start)));
        for (Edit edit : hunk) {
            appendContext(at, edit.getBeginB());
            if (words == null) {
                appendChange(edit, last.getEndA() + trail > start);
            } else {
                text.append(words.change(
                        lines(file.before(), edit.getBeginA(), edit.getEndA()),
                        lines(file.after(), edit.getBeginB(), edit.getEndB())));
            }
            at = edit.getEndB();
        }
        appendContext(at, at + trail);
        return text.toString();
    }

    private static String range(int from, int to) {
        return to - from == 1 ? String.valueOf(to) : (to == from ? from : from + 1) + "," + (to - from);
    }

    /** The nearest line above that starts like an identifier. */
    private String function(int below) {
        for (int line = below - 1; line >= 0; line--) {
            if (Hunks.startsFunction(file.before().getString(line))) {
                byte[] content = file.before().getString(line).getBytes(UTF_8);
                return new String(content, 0, Math.min(content.length, LONGEST_HEADING), UTF_8)
                        .replace("\uFFFD", "")
                        .stripTrailing();
            }
        }
        return "";
    }

    private static String lines(RawText source, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(line -> source.getString(line) + "\n")
                .collect(Collectors.joining());
    }

    /** A line as it is stored, whatever its encoding. */
    private static String line(RawText source, int line) {
        return UTF_8.decode(source.getRawString(line)).toString();
    }

    private void appendContext(int from, int to) {
        for (int at = from; at < to; at++) {
            String line = line(file.after(), at);
            if (words != null) {
                text.append(words.context(line));
                continue;
            }
            boolean bare = line.isEmpty() && options.config().flag("diff.suppressBlankEmpty", false);
            text.append(colours.line(DiffColours.Slot.CONTEXT, bare ? "" : options.indicator("context", " ") + line));
            noteEnd(file.after(), at);
        }
    }

    private void appendChange(Edit edit, boolean coversOldLines) {
        for (int at = edit.getBeginA(); at < edit.getEndA(); at++) {
            text.append(colours.line(DiffColours.Slot.OLD, options.indicator("old", "-") + line(file.before(), at)));
            noteEnd(file.before(), at);
        }
        int blank = WhitespaceCheck.blankAtEnd(file.after());
        int oldBlank = WhitespaceCheck.blankAtEnd(file.before());
        boolean faultyEnd = blank > oldBlank
                && coversOldLines
                && edit.getEndA() >= file.before().size() - oldBlank;
        String sign = options.indicator("new", "+");
        for (int at = edit.getBeginB(); at < edit.getEndB(); at++) {
            String line = line(file.after(), at);
            text.append(
                    faultyEnd && at >= file.after().size() - blank
                            ? colours.line(DiffColours.Slot.WHITESPACE, sign + line)
                            : colours.added(sign, line));
            noteEnd(file.after(), at);
        }
    }

    private void noteEnd(RawText source, int line) {
        if (line == source.size() - 1 && source.isMissingNewlineAtEnd()) {
            text.append(colours.line(DiffColours.Slot.CONTEXT, "\\ No newline at end of file"));
        }
    }
}
