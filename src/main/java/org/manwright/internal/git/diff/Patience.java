package org.manwright.internal.git.diff;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jgit.diff.Edit;
import org.jspecify.annotations.Nullable;

/** The patience diff: lines that occur once on each side are lined up first, and the gaps are compared in turn. */
final class Patience {
    private record Anchor(int from, int to, @Nullable Anchor previous) {}

    private final int[] left;
    private final int[] right;
    private final BitSet deleted;
    private final BitSet added;

    Patience(int[] left, int[] right, BitSet deleted, BitSet added) {
        this.left = left;
        this.right = right;
        this.deleted = deleted;
        this.added = added;
    }

    void mark(Edit region) {
        List<Anchor> anchors = anchors(region);
        if (anchors.isEmpty()) {
            BitSet gone = new BitSet();
            BitSet fresh = new BitSet();
            Map<Integer, Integer> numbers = new HashMap<>();
            IntUnaryOperator renumber = line -> numbers.computeIfAbsent(line, key -> numbers.size());
            ShortestEdit.mark(
                    Arrays.stream(left, region.getBeginA(), region.getEndA())
                            .map(renumber)
                            .toArray(),
                    Arrays.stream(right, region.getBeginB(), region.getEndB())
                            .map(renumber)
                            .toArray(),
                    gone,
                    fresh);
            gone.stream().forEach(line -> deleted.set(region.getBeginA() + line));
            fresh.stream().forEach(line -> added.set(region.getBeginB() + line));
            return;
        }
        int from = region.getBeginA();
        int to = region.getBeginB();
        for (Anchor anchor : anchors) {
            int shared = 0;
            while (anchor.from - shared > from
                    && anchor.to - shared > to
                    && left[anchor.from - shared - 1] == right[anchor.to - shared - 1]) {
                shared++;
            }
            markGap(from, anchor.from - shared, to, anchor.to - shared);
            from = anchor.from + 1;
            to = anchor.to + 1;
        }
        markGap(from, region.getEndA(), to, region.getEndB());
    }

    private void markGap(int from, int fromEnd, int to, int toEnd) {
        int shared = 0;
        while (from + shared < fromEnd && to + shared < toEnd && left[from + shared] == right[to + shared]) {
            shared++;
        }
        mark(new Edit(from + shared, fromEnd, to + shared, toEnd));
    }

    /** The longest run of unique lines that is in order on both sides. */
    private List<Anchor> anchors(Edit region) {
        Map<Integer, Integer> inLeft = unique(left, region.getBeginA(), region.getEndA());
        Map<Integer, Integer> inRight = unique(right, region.getBeginB(), region.getEndB());
        NavigableMap<Integer, Anchor> piles = new TreeMap<>();
        for (int from = region.getBeginA(); from < region.getEndA(); from++) {
            int to = inRight.getOrDefault(left[from], -1);
            if (to >= 0 && inLeft.getOrDefault(left[from], -1) >= 0) {
                Map.Entry<Integer, Anchor> lower = piles.lowerEntry(to);
                piles.tailMap(to, false).pollFirstEntry();
                piles.put(to, new Anchor(from, to, lower == null ? null : lower.getValue()));
            }
        }
        Deque<Anchor> run = new ArrayDeque<>();
        for (Anchor anchor = piles.isEmpty() ? null : piles.lastEntry().getValue();
                anchor != null;
                anchor = anchor.previous) {
            run.push(anchor);
        }
        return List.copyOf(run);
    }

    /** Where each line is, or -1 if it is there more than once. */
    private static Map<Integer, Integer> unique(int[] lines, int from, int to) {
        return IntStream.range(from, to)
                .boxed()
                .collect(Collectors.toMap(line -> lines[line], line -> line, (one, other) -> -1));
    }
}
