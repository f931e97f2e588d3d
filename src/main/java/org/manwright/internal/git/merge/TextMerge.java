package org.manwright.internal.git.merge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;

/**
 * The three-way merge of one text. JGit's draws conflicts differently: it neither splits them at the lines that both
 * sides share nor joins those that lie close together.
 */
public final class TextMerge {
    private static final int WIDEST_GAP = 3;

    /** The merged text, one character for each byte, and how many conflicts are marked in it. */
    public record Result(String text, int conflicts) {
        public byte[] content() {
            return text.getBytes(ISO_8859_1);
        }
    }

    private enum Kind {
        COMMON,
        CHANGED,
        CONFLICT
    }

    /** A run of lines. Unless it is a conflict, they are those of {@code ours}. */
    private record Chunk(Kind kind, List<String> base, List<String> ours, List<String> theirs) {
        static Chunk of(Kind kind, List<String> lines) {
            return new Chunk(kind, lines, lines, lines);
        }

        Chunk plus(Chunk next) {
            return new Chunk(kind, join(base, next.base), join(ours, next.ours), join(theirs, next.theirs));
        }

        private static List<String> join(List<String> first, List<String> second) {
            return Stream.concat(first.stream(), second.stream()).toList();
        }
    }

    /** One side's edits, read in order. */
    private final class Cursor {
        private final Deque<Edit> edits;
        private int shift;

        Cursor(List<String> base, List<String> lines) {
            this.edits = new ArrayDeque<>(diff(base, lines));
        }

        int next() {
            return edits.isEmpty() ? Integer.MAX_VALUE : edits.element().getBeginA();
        }

        int take() {
            Edit edit = edits.remove();
            shift = edit.getEndB() - edit.getEndA();
            return edit.getEndA();
        }
    }

    private final MergeOptions options;
    private final boolean joinsOverPunctuation;
    private final List<Chunk> chunks = new ArrayList<>();

    private TextMerge(MergeOptions options, boolean joinsOverPunctuation) {
        this.options = options;
        this.joinsOverPunctuation = joinsOverPunctuation;
    }

    /** With {@code joinsOverPunctuation}, as in {@code merge-file}, lines without letters or digits never part two conflicts. */
    public static Result merge(
            Sides<byte[]> texts, Sides<String> labels, MergeOptions options, boolean joinsOverPunctuation) {
        TextMerge merge = new TextMerge(options, joinsOverPunctuation);
        merge.align(lines(texts.base()), lines(texts.ours()), lines(texts.theirs()));
        return merge.write(labels);
    }

    private static List<String> lines(byte[] text) {
        return text.length == 0 ? List.of() : List.of(new String(text, ISO_8859_1).split("(?<=\n)"));
    }

    private List<Edit> diff(List<String> before, List<String> after) {
        return options.algorithm()
                .diff(
                        options.comparator(),
                        new RawText(String.join("", before).getBytes(ISO_8859_1)),
                        new RawText(String.join("", after).getBytes(ISO_8859_1)));
    }

    /** Edits of the two sides conflict when they overlap or touch. */
    private void align(List<String> base, List<String> ourLines, List<String> theirLines) {
        Cursor ours = new Cursor(base, ourLines);
        Cursor theirs = new Cursor(base, theirLines);
        int done = 0;
        while (!ours.edits.isEmpty() || !theirs.edits.isEmpty()) {
            int start = Math.min(ours.next(), theirs.next());
            int ourStart = start + ours.shift;
            int theirStart = start + theirs.shift;
            add(Chunk.of(Kind.COMMON, ourLines.subList(done, ourStart)));
            int end = start;
            Set<Cursor> changed = new HashSet<>();
            while (Math.min(ours.next(), theirs.next()) <= end) {
                Cursor first = ours.next() <= theirs.next() ? ours : theirs;
                changed.add(first);
                end = Math.max(end, first.take());
            }
            done = end + ours.shift;
            List<String> mine = ourLines.subList(ourStart, done);
            List<String> other = theirLines.subList(theirStart, end + theirs.shift);
            if (changed.size() == 1) {
                add(Chunk.of(Kind.CHANGED, changed.contains(ours) ? mine : other));
            } else {
                narrow(base.subList(start, end), mine, other);
            }
        }
        add(Chunk.of(Kind.COMMON, ourLines.subList(done, ourLines.size())));
    }

    /** Takes the lines that both sides agree on out of a conflict, as far as the style allows. */
    private void narrow(List<String> base, List<String> ours, List<String> theirs) {
        List<Edit> edits = diff(ours, theirs);
        if (!edits.isEmpty() && options.style() != MergeOptions.Style.MERGE) {
            Edit whole = new Edit(0, ours.size(), 0, theirs.size());
            edits = List.of(options.style() == MergeOptions.Style.DIFF3 ? whole : trimmed(ours, theirs));
        }
        int done = 0;
        for (Edit edit : edits) {
            add(Chunk.of(Kind.COMMON, ours.subList(done, edit.getBeginA())));
            done = edit.getEndA();
            add(new Chunk(
                    Kind.CONFLICT,
                    base,
                    ours.subList(edit.getBeginA(), done),
                    theirs.subList(edit.getBeginB(), edit.getEndB())));
        }
        add(Chunk.of(Kind.COMMON, ours.subList(done, ours.size())));
    }

    private static Edit trimmed(List<String> ours, List<String> theirs) {
        int most = Math.min(ours.size(), theirs.size());
        int head = 0;
        while (head < most && ours.get(head).equals(theirs.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < most && ours.get(ours.size() - 1 - tail).equals(theirs.get(theirs.size() - 1 - tail))) {
            tail++;
        }
        return new Edit(head, ours.size() - tail, head, theirs.size() - tail);
    }

    private void add(Chunk chunk) {
        int last = chunks.size() - 1;
        if (chunk.kind == Kind.COMMON && last >= 0 && chunks.get(last).kind == Kind.COMMON) {
            chunks.set(last, chunks.get(last).plus(chunk));
        } else if (chunk.kind == Kind.CONFLICT
                && options.style() == MergeOptions.Style.MERGE
                && last > 0
                && chunks.get(last - 1).kind == Kind.CONFLICT
                && isSlight(chunks.get(last).ours)) {
            Chunk gap = chunks.remove(last);
            chunks.set(last - 1, chunks.get(last - 1).plus(gap).plus(chunk));
        } else {
            chunks.add(chunk);
        }
    }

    private boolean isSlight(List<String> gap) {
        return gap.size() <= WIDEST_GAP
                || (joinsOverPunctuation && String.join("", gap).matches("\\P{Alnum}*"));
    }

    private Result write(Sides<String> labels) {
        StringBuilder text = new StringBuilder();
        int conflicts = 0;
        for (Chunk chunk : chunks) {
            if (chunk.kind != Kind.CONFLICT || options.favour() == MergeOptions.Favour.OURS) {
                chunk.ours.forEach(text::append);
            } else if (options.favour() == MergeOptions.Favour.NEITHER) {
                conflicts++;
                text.append(marked(chunk, labels));
            } else {
                text.append(options.favour() == MergeOptions.Favour.UNION ? ended(chunk.ours, "\n") : "");
                chunk.theirs.forEach(text::append);
            }
        }
        return new Result(text.toString(), conflicts);
    }

    private String marked(Chunk chunk, Sides<String> labels) {
        String end = Stream.concat(chunk.ours.stream(), chunk.theirs.stream()).allMatch(line -> line.endsWith("\r\n"))
                ? "\r\n"
                : "\n";
        String base = options.style() == MergeOptions.Style.MERGE
                ? ""
                : marker("|", labels.base()) + end + ended(chunk.base, end);
        return marker("<", labels.ours())
                + end
                + ended(chunk.ours, end)
                + base
                + marker("=", "")
                + end
                + ended(chunk.theirs, end)
                + marker(">", labels.theirs())
                + end;
    }

    private String marker(String sign, String label) {
        return sign.repeat(options.markerSize())
                + (label.isEmpty() ? "" : " " + new String(label.getBytes(UTF_8), ISO_8859_1));
    }

    private static String ended(List<String> lines, String end) {
        String text = String.join("", lines);
        return text.isEmpty() || text.endsWith("\n") ? text : text + end;
    }
}
