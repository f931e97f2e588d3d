package org.manwright.internal.shell.tools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.process.World;

/**
 * Finds the lines that differ between two files.
 *
 * <p>Many sets of changes may be equally short, and a library would pick its own. This follows the choices that GNU diff
 * makes: Myers's search from both ends, after lines without a match are set aside, and then each run of changes is slid
 * to join its neighbours or to face a change in the other file.
 */
final class LineChanges {
    /** Old lines that are replaced by new ones. Ends are exclusive, and lines count from 0. */
    record Change(int oldStart, int oldEnd, int newStart, int newEnd) {}

    /** The lines of one file between the parts that both share. */
    private static final class Side {
        private final List<String> lines;
        private final BitSet changed = new BitSet();

        /** The positions of the lines that occur in the other file too. */
        private final int[] kept;

        Side(List<String> lines, List<String> other) {
            this.lines = lines;
            Map<String, Long> counts =
                    other.stream().collect(Collectors.groupingBy(line -> line, Collectors.counting()));
            IntStream.range(0, lines.size())
                    .filter(index -> !counts.containsKey(lines.get(index)))
                    .forEach(changed::set);
            this.kept = IntStream.range(0, lines.size())
                    .filter(index -> !changed.get(index))
                    .toArray();
            // GNU diff also sets aside very common lines that lie deep among unmatched ones, by rules of thumb.
            for (int index = changed.nextSetBit(0); index >= 0; index = changed.nextSetBit(index + 1)) {
                int end = index;
                while (end < lines.size() && (changed.get(end) || counts.getOrDefault(lines.get(end), 0L) > COMMON)) {
                    end++;
                }
                int unmatched = changed.get(index, end).cardinality();
                if (unmatched >= COMMON && unmatched < changed.previousSetBit(end - 1) + 1 - index) {
                    throw new UnsupportedException("diff of long changes among often repeated lines");
                }
                index = end;
            }
        }

        String keptLine(int index) {
            return lines.get(kept[index]);
        }

        boolean same(int one, int other) {
            return one >= 0 && other < lines.size() && lines.get(one).equals(lines.get(other));
        }
    }

    private record Point(int old, int current) {}

    private static final int COMMON = 5;

    /** Past this cost GNU diff settles for a longer answer. */
    private static final int COST_LIMIT = 4096;

    private final World world;
    private final int offset;
    private final Side old;
    private final Side current;
    private final int[] forward;
    private final int[] backward;

    /** Lines are equal if their keys are. So many lines of context stay in view at each end, which affects how far changes slide. */
    LineChanges(List<String> oldLines, List<String> newLines, UnaryOperator<String> key, int context, World world) {
        int shortest = Math.min(oldLines.size(), newLines.size());
        int prefix = 0;
        while (prefix < shortest && oldLines.get(prefix).equals(newLines.get(prefix))) {
            prefix++;
        }
        this.offset = Math.max(0, prefix - context);
        int suffix = 0;
        while (suffix < shortest - offset
                && oldLines.get(oldLines.size() - 1 - suffix).equals(newLines.get(newLines.size() - 1 - suffix))) {
            suffix++;
        }
        suffix = Math.max(0, suffix - context);
        List<String> oldMiddle = oldLines.subList(offset, oldLines.size() - suffix).stream()
                .map(key)
                .toList();
        List<String> newMiddle = newLines.subList(offset, newLines.size() - suffix).stream()
                .map(key)
                .toList();
        this.world = world;
        this.old = new Side(oldMiddle, newMiddle);
        this.current = new Side(newMiddle, oldMiddle);
        this.forward = new int[old.kept.length + current.kept.length + 3];
        this.backward = new int[forward.length];
    }

    List<Change> changes() {
        compare(new Point(0, 0), new Point(old.kept.length, current.kept.length));
        slide(old, current);
        slide(current, old);
        List<Change> changes = new ArrayList<>();
        int oldAt = 0;
        int newAt = 0;
        while (oldAt <= old.lines.size()) {
            int oldEnd = old.changed.nextClearBit(oldAt);
            int newEnd = current.changed.nextClearBit(newAt);
            if (oldEnd > oldAt || newEnd > newAt) {
                changes.add(new Change(offset + oldAt, offset + oldEnd, offset + newAt, offset + newEnd));
            }
            oldAt = oldEnd + 1;
            newAt = newEnd + 1;
        }
        return changes;
    }

    private boolean equal(int oldIndex, int newIndex) {
        return old.keptLine(oldIndex).equals(current.keptLine(newIndex));
    }

    /** How many equal lines follow a point, short of an end. */
    private int runAfter(int oldAt, int newAt, Point end) {
        int length = 0;
        while (oldAt + length < end.old() && newAt + length < end.current() && equal(oldAt + length, newAt + length)) {
            length++;
        }
        return length;
    }

    private int runBefore(int oldAt, int newAt, Point start) {
        int length = 0;
        while (oldAt - length > start.old()
                && newAt - length > start.current()
                && equal(oldAt - length - 1, newAt - length - 1)) {
            length++;
        }
        return length;
    }

    private void compare(Point from, Point to) {
        int head = runAfter(from.old(), from.current(), to);
        Point start = new Point(from.old() + head, from.current() + head);
        int tail = runBefore(to.old(), to.current(), start);
        Point end = new Point(to.old() - tail, to.current() - tail);
        if (start.old() == end.old() || start.current() == end.current()) {
            IntStream.range(start.old(), end.old()).forEach(index -> old.changed.set(old.kept[index]));
            IntStream.range(start.current(), end.current()).forEach(index -> current.changed.set(current.kept[index]));
        } else {
            Point middle = middle(start, end);
            compare(start, middle);
            compare(middle, end);
        }
    }

    /** Where a shortest path from the start meets one from the end. The arrays hold the furthest old line on each diagonal. */
    private Point middle(Point start, Point end) {
        int shift = current.kept.length + 1;
        int lowest = start.old() - end.current() + shift;
        int highest = end.old() - start.current() + shift;
        int first = start.old() - start.current() + shift;
        int last = end.old() - end.current() + shift;
        Arrays.fill(forward, lowest - 1, highest + 2, Integer.MIN_VALUE);
        Arrays.fill(backward, lowest - 1, highest + 2, Integer.MAX_VALUE);
        forward[first] = start.old();
        backward[last] = end.old();
        boolean odd = ((first - last) & 1) != 0;
        for (int cost = 1; cost < COST_LIMIT; cost++) {
            world.checkDeadline();
            for (int diagonal = top(first + cost, highest); diagonal >= Math.max(first - cost, lowest); diagonal -= 2) {
                int reached = Math.max(forward[diagonal - 1] + 1, forward[diagonal + 1]);
                forward[diagonal] = reached + runAfter(reached, reached - diagonal + shift, end);
                if (odd && backward[diagonal] <= forward[diagonal]) {
                    return new Point(forward[diagonal], forward[diagonal] - diagonal + shift);
                }
            }
            for (int diagonal = top(last + cost, highest); diagonal >= Math.max(last - cost, lowest); diagonal -= 2) {
                int reached = Math.min(backward[diagonal - 1], backward[diagonal + 1] - 1);
                backward[diagonal] = reached - runBefore(reached, reached - diagonal + shift, start);
                if (!odd && backward[diagonal] <= forward[diagonal]) {
                    return new Point(backward[diagonal], backward[diagonal] - diagonal + shift);
                }
            }
        }
        throw new UnsupportedException("diff of files with thousands of changes");
    }

    /** The highest diagonal within a bound that has the same parity. */
    private static int top(int diagonal, int bound) {
        return diagonal <= bound ? diagonal : bound - ((diagonal - bound) & 1);
    }

    /** Moves each run of changes up to merge with earlier ones, then down, and back to the last place that faces a change. */
    private static void slide(Side side, Side other) {
        // The gaps between unchanged lines correspond one to one in the two files.
        BitSet facing = new BitSet();
        int gap = 0;
        for (int index = 0; index < other.lines.size(); index++) {
            if (other.changed.get(index)) {
                facing.set(gap);
            } else {
                gap++;
            }
        }
        gap = 0;
        int end = 0;
        for (int start = side.changed.nextSetBit(0); start >= 0; start = side.changed.nextSetBit(end)) {
            gap += start - end;
            end = side.changed.nextClearBit(start);
            int length;
            int faced;
            do {
                length = end - start;
                while (side.same(start - 1, end - 1)) {
                    side.changed.set(start - 1);
                    side.changed.clear(--end);
                    start = side.changed.previousClearBit(start - 1) + 1;
                    gap--;
                }
                faced = facing.get(gap) ? end : Integer.MAX_VALUE;
                while (side.same(start, end)) {
                    side.changed.clear(start++);
                    side.changed.set(end);
                    end = side.changed.nextClearBit(end);
                    faced = facing.get(++gap) ? end : faced;
                }
            } while (length != end - start);
            while (faced < end) {
                side.changed.set(--start);
                side.changed.clear(--end);
                gap--;
            }
        }
    }
}
