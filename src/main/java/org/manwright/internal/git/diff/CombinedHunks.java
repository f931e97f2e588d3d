package org.manwright.internal.git.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;
import org.manwright.internal.shell.process.UnsupportedException;

/** Lays the diffs from several parents over their common result. Each parent is one bit of a mask. */
final class CombinedHunks {
    private static final int LONGEST_HEADING = 40;

    private record Lost(String text, int parents) {}

    private final List<FileDiff> sides;
    private final RawText result;
    private final int context;
    /** For each line of the result and for its end: the parents that lack it, and the lines lost before it. */
    private final int[] added;

    private final List<List<Lost>> lost = new ArrayList<>();
    private final BitSet changed = new BitSet();

    CombinedHunks(List<FileDiff> sides, int context, boolean dense) {
        this.sides = sides;
        this.result = sides.get(0).after();
        this.context = context;
        this.added = new int[result.size() + 1];
        lost.addAll(Collections.nCopies(added.length, List.of()));
        for (int parent = 0; parent < sides.size(); parent++) {
            for (Edit edit : sides.get(parent).edits()) {
                for (int line = edit.getBeginB(); line < edit.getEndB(); line++) {
                    added[line] |= 1 << parent;
                }
                List<String> lines = IntStream.range(edit.getBeginA(), edit.getEndA())
                        .mapToObj(sides.get(parent).before()::getString)
                        .toList();
                lost.set(edit.getBeginB(), interleave(lost.get(edit.getBeginB()), lines, 1 << parent));
                changed.set(edit.getBeginB(), Math.max(edit.getEndB(), edit.getBeginB() + 1));
            }
        }
        if (dense) {
            dropOneSided();
        }
    }

    /** Adds a parent's lost lines, sharing as many as possible with the other parents. */
    private static List<Lost> interleave(List<Lost> known, List<String> lines, int parent) {
        int[][] shared = new int[known.size() + 1][lines.size() + 1];
        for (int old = 1; old <= known.size(); old++) {
            for (int fresh = 1; fresh <= lines.size(); fresh++) {
                shared[old][fresh] = known.get(old - 1).text.equals(lines.get(fresh - 1))
                        ? shared[old - 1][fresh - 1] + 1
                        : Math.max(shared[old - 1][fresh], shared[old][fresh - 1]);
            }
        }
        Deque<Lost> merged = new ArrayDeque<>();
        int old = known.size();
        int fresh = lines.size();
        while (old > 0 || fresh > 0) {
            if (old > 0 && fresh > 0 && known.get(old - 1).text.equals(lines.get(fresh - 1))) {
                merged.push(new Lost(lines.get(--fresh), known.get(--old).parents | parent));
            } else if (fresh > 0 && (old == 0 || shared[old][fresh - 1] >= shared[old - 1][fresh])) {
                merged.push(new Lost(lines.get(--fresh), parent));
            } else {
                merged.push(known.get(--old));
            }
        }
        return List.copyOf(merged);
    }

    /** Where the context after a changed line ends. A line that only follows lost ones is context itself. */
    private int reach(int line) {
        return Math.min(added.length, line + (added[line] == 0 ? 0 : 1) + context);
    }

    private void dropOneSided() {
        int first = changed.nextSetBit(0);
        while (first >= 0) {
            int last = first;
            while (changed.nextSetBit(last + 1) >= 0
                    && changed.nextSetBit(last + 1) < Math.max(last + 2, reach(last))) {
                last = changed.nextSetBit(last + 1);
            }
            Set<Integer> masks = new HashSet<>();
            for (int line = first; line <= last; line++) {
                masks.add(added[line]);
                lost.get(line).forEach(gone -> masks.add(gone.parents));
            }
            masks.remove(0);
            if (masks.size() == 1 && !masks.contains((1 << sides.size()) - 1)) {
                changed.clear(first, last + 1);
            }
            first = changed.nextSetBit(last + 1);
        }
    }

    String text(DiffColours colours) {
        BitSet shown = new BitSet();
        BitSet leading = new BitSet();
        if (context == 0 && changed.stream().anyMatch(line -> added[line] == 0)) {
            throw new UnsupportedException("a combined diff of removed lines without context");
        }
        changed.stream().forEach(line -> {
            IntStream.range(Math.max(0, line - context), line)
                    .filter(before -> !shown.get(before))
                    .forEach(leading::set);
            shown.set(Math.max(0, line - context), reach(line));
        });
        StringBuilder text = new StringBuilder();
        int end = 0;
        for (int start = shown.nextSetBit(0); start >= 0; start = shown.nextSetBit(end)) {
            String heading = heading(end, start);
            end = shown.nextClearBit(start);

            text.append(colours.heading(header(start, end), heading));
            for (int line = start; line < end; line++) {
                for (Lost gone : leading.get(line) ? List.<Lost>of() : lost.get(line)) {
                    text.append(colours.line(DiffColours.Slot.OLD, signs(gone.parents, "-") + gone.text));
                }
                text.append(
                        line < result.size()
                                ? colours.line(
                                        added[line] == 0 ? DiffColours.Slot.CONTEXT : DiffColours.Slot.NEW,
                                        signs(added[line], "+") + result.getString(line))
                                : "");
            }
        }
        return text.toString();
    }

    private String header(int start, int end) {
        String fence = "@".repeat(sides.size() + 1);
        StringBuilder text = new StringBuilder(fence);
        for (int parent = 0; parent < sides.size(); parent++) {
            text.append(" -").append(count(parent, 0, start) + 1).append(',').append(count(parent, start, end));
        }
        return text + " +" + (start + 1) + "," + (Math.min(end, result.size()) - start) + " " + fence;
    }

    /** How many of a parent's lines lie in a stretch of the result. */
    private long count(int parent, int start, int end) {
        int bit = 1 << parent;
        return IntStream.range(start, end)
                .mapToLong(line -> (line < result.size() && (added[line] & bit) == 0 ? 1 : 0)
                        + lost.get(line).stream()
                                .filter(gone -> (gone.parents & bit) != 0)
                                .count())
                .sum();
    }

    /** Git looks no further back than the last hunk, and drops the heading's last character. */
    private String heading(int from, int to) {
        for (int line = to - 1; line >= from; line--) {
            if (Hunks.startsFunction(result.getString(line))) {
                String heading = result.getString(line);
                heading = heading.substring(0, Math.min(heading.length(), LONGEST_HEADING))
                        .stripTrailing();
                return heading.length() < 2 ? "" : heading.substring(0, heading.length() - 1);
            }
        }
        return "";
    }

    private String signs(int parents, String sign) {
        return IntStream.range(0, sides.size())
                .mapToObj(parent -> (parents & (1 << parent)) == 0 ? " " : sign)
                .collect(Collectors.joining());
    }
}
