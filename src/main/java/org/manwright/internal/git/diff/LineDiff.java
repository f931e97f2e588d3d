package org.manwright.internal.git.diff;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jgit.diff.DiffAlgorithm;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.EditList;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among equally short differences as Git does, which JGit's algorithms do not: on the 1,000 pairs of LineDiffTest, MyersDiff chose other edits for 177 and HistogramDiff for 114.
 */
public final class LineDiff extends DiffAlgorithm {
    /** What {@code diff} and {@code blame} use. */
    public static final LineDiff DEFAULT = new LineDiff(false, true);

    /** The values of {@code --diff-algorithm}. */
    public enum Method {
        MYERS,
        HISTOGRAM,
        PATIENCE
    }

    private final Method method;
    private final boolean indentHeuristic;

    public LineDiff(boolean histogram, boolean indentHeuristic) {
        this(histogram ? Method.HISTOGRAM : Method.MYERS, indentHeuristic);
    }

    public LineDiff(Method method, boolean indentHeuristic) {
        this.method = method;
        this.indentHeuristic = indentHeuristic;
    }

    @Override
    public <S extends Sequence> EditList diffNonCommon(SequenceComparator<? super S> comparator, S before, S after) {
        return diff(comparator, before, after);
    }

    @Override
    public <S extends Sequence> EditList diff(SequenceComparator<? super S> comparator, S before, S after) {
        Map<Line<S>, Integer> numbers = new HashMap<>();
        int[] left = number(comparator, before, numbers);
        int[] right = number(comparator, after, numbers);
        BitSet deleted = new BitSet();
        BitSet added = new BitSet();
        if (method == Method.PATIENCE) {
            new Patience(left, right, deleted, added).mark(new Edit(0, left.length, 0, right.length));
        } else if (method == Method.HISTOGRAM) {
            Histogram.mark(left, right, deleted, added);
        } else {
            ShortestEdit.mark(left, right, deleted, added);
        }
        new Slider(left, deleted, added, indentHeuristic && before instanceof RawText text ? text : null).slideAll();
        new Slider(right, added, deleted, indentHeuristic && after instanceof RawText text ? text : null).slideAll();
        EditList edits = new EditList();
        int from = 0;
        int to = 0;
        while (from < left.length || to < right.length) {
            Edit edit = new Edit(from, deleted.nextClearBit(from), to, added.nextClearBit(to));
            if (!edit.isEmpty()) {
                edits.add(edit);
            }
            from = edit.getEndA() + 1;
            to = edit.getEndB() + 1;
        }
        return edits;
    }

    /** Gives equal lines equal numbers. */
    private static <S extends Sequence> int[] number(
            SequenceComparator<? super S> comparator, S text, Map<Line<S>, Integer> numbers) {
        return IntStream.range(0, text.size())
                .map(index -> numbers.computeIfAbsent(new Line<>(comparator, text, index), line -> numbers.size()))
                .toArray();
    }

    private record Line<S extends Sequence>(SequenceComparator<? super S> comparator, S text, int index) {
        @Override
        public int hashCode() {
            return comparator.hash(text, index);
        }

        // A map holds the lines of one comparison only, so they have one type.
        @SuppressWarnings("unchecked")
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Line<?> line && comparator.equals(text, index, (S) line.text, line.index);
        }
    }
}
