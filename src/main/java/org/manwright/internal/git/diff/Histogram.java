package org.manwright.internal.git.diff;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;

/**
 * JGit's histogram diff over numbered lines. JGit first sets aside the lines that both texts start and end with, and Git
 * does not, so each text is fenced with lines that match nothing.
 */
final class Histogram extends SequenceComparator<Histogram.Fenced> {
    /** Line numbers between two fences, which are negative. */
    static final class Fenced extends Sequence {
        private final int[] lines;

        Fenced(int[] inner, int fence) {
            this.lines = IntStream.concat(
                            IntStream.concat(IntStream.of(fence), IntStream.of(inner)), IntStream.of(fence))
                    .toArray();
        }

        @Override
        public int size() {
            return lines.length;
        }
    }

    private Histogram() {}

    static void mark(int[] left, int[] right, BitSet deleted, BitSet added) {
        for (Edit edit : new HistogramDiff().diff(new Histogram(), new Fenced(left, -1), new Fenced(right, -2))) {
            unfence(edit.getBeginA(), edit.getEndA(), left.length).forEach(deleted::set);
            unfence(edit.getBeginB(), edit.getEndB(), right.length).forEach(added::set);
        }
    }

    private static IntStream unfence(int begin, int end, int length) {
        return IntStream.range(Math.max(0, begin - 1), Math.min(length, end - 1));
    }

    @Override
    public boolean equals(Fenced one, int first, Fenced other, int second) {
        return one.lines[first] == other.lines[second];
    }

    @Override
    public int hash(Fenced text, int index) {
        return text.lines[index];
    }
}
