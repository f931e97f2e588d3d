package org.manwright.internal.git.diff;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Myers's linear-space search for the shortest edit, over the lines that have a chance of matching. */
final class ShortestEdit {
    private final int[] left;
    private final int[] right;
    private final int[] forward;
    private final int[] backward;
    private final BitSet keptLeft = new BitSet();
    private final BitSet keptRight = new BitSet();

    private record Point(int x, int y) {}

    private ShortestEdit(int[] left, int[] right) {
        this.left = left;
        this.right = right;
        this.forward = new int[left.length + right.length + 3];
        this.backward = new int[forward.length];
    }

    /** Marks the lines of each side that the other lacks. */
    static void mark(int[] before, int[] after, BitSet deleted, BitSet added) {
        int shorter = Math.min(before.length, after.length);
        int head = 0;
        int tail = 0;
        while (head < shorter && before[head] == after[head]) {
            head++;
        }
        while (head + tail < shorter && before[before.length - 1 - tail] == after[after.length - 1 - tail]) {
            tail++;
        }
        int[] leftLines = candidates(before, after, head, before.length - tail);
        int[] rightLines = candidates(after, before, head, after.length - tail);
        ShortestEdit search = new ShortestEdit(
                IntStream.of(leftLines).map(line -> before[line]).toArray(),
                IntStream.of(rightLines).map(line -> after[line]).toArray());
        search.compare(0, leftLines.length, 0, rightLines.length);
        deleted.set(head, before.length - tail);
        added.set(head, after.length - tail);
        search.keptLeft.stream().forEach(index -> deleted.clear(leftLines[index]));
        search.keptRight.stream().forEach(index -> added.clear(rightLines[index]));
    }

    /** Leaves out lines with no match, and very common lines that are lost among those. */
    private static int[] candidates(int[] lines, int[] other, int from, int to) {
        int[] matches = new int[lines.length + other.length];
        for (int line : other) {
            matches[line]++;
        }
        int common = 1 << ((33 - Integer.numberOfLeadingZeros(lines.length)) / 2);
        return IntStream.range(from, to)
                .filter(index -> {
                    if (matches[lines[index]] < common) {
                        return matches[lines[index]] > 0;
                    }
                    int unmatched = 0;
                    int frequent = 2;
                    for (int step = -1; step <= 1; step += 2) {
                        int earlier = unmatched;
                        for (int at = index + step; at >= from && at < to && Math.abs(at - index) <= 100; at += step) {
                            if (matches[lines[at]] == 0) {
                                unmatched++;
                            } else if (matches[lines[at]] >= common) {
                                frequent++;
                            } else {
                                break;
                            }
                        }
                        if (unmatched == earlier) {
                            return true;
                        }
                    }
                    return 3 * frequent >= unmatched;
                })
                .toArray();
    }

    private void compare(int fromX, int toX, int fromY, int toY) {
        while (fromX < toX && fromY < toY && left[fromX] == right[fromY]) {
            keptLeft.set(fromX++);
            keptRight.set(fromY++);
        }
        while (fromX < toX && fromY < toY && left[toX - 1] == right[toY - 1]) {
            keptLeft.set(--toX);
            keptRight.set(--toY);
        }
        if (fromX < toX && fromY < toY) {
            Point middle = middle(fromX, toX, fromY, toY);
            compare(fromX, middle.x, fromY, middle.y);
            compare(middle.x, toX, middle.y, toY);
        }
    }

    /** Where the searches from both corners meet. A diagonal is x - y, shifted to serve as an index. */
    private Point middle(int fromX, int toX, int fromY, int toY) {
        int shift = right.length + 1;
        int lowest = fromX - toY + shift;
        int highest = toX - fromY + shift;
        int start = fromX - fromY + shift;
        int end = toX - toY + shift;
        Arrays.fill(forward, lowest - 1, highest + 2, -1);
        Arrays.fill(backward, lowest - 1, highest + 2, Integer.MAX_VALUE);
        forward[start] = fromX;
        backward[end] = toX;
        boolean odd = ((start - end) & 1) != 0;
        for (int cost = 1; ; cost++) {
            for (int diagonal = start + cost; diagonal >= Math.max(lowest, start - cost); diagonal -= 2) {
                if (diagonal <= highest) {
                    int x = Math.max(forward[diagonal - 1] + 1, forward[diagonal + 1]);
                    while (x < toX && x - diagonal + shift < toY && left[x] == right[x - diagonal + shift]) {
                        x++;
                    }
                    forward[diagonal] = x;
                    if (odd && backward[diagonal] <= x) {
                        return new Point(x, x - diagonal + shift);
                    }
                }
            }
            for (int diagonal = end + cost; diagonal >= Math.max(lowest, end - cost); diagonal -= 2) {
                if (diagonal <= highest) {
                    int x = Math.min(backward[diagonal - 1], backward[diagonal + 1] - 1);
                    while (x > fromX
                            && x - diagonal + shift > fromY
                            && left[x - 1] == right[x - diagonal + shift - 1]) {
                        x--;
                    }
                    backward[diagonal] = x;
                    if (!odd && forward[diagonal] >= 0 && x <= forward[diagonal]) {
                        return new Point(x, x - diagonal + shift);
                    }
                }
            }
        }
    }
}
