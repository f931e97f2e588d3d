package org.manwright.internal.git.diff;

import java.util.BitSet;
import org.eclipse.jgit.diff.RawText;
import org.jspecify.annotations.Nullable;

/**
 * Places each run of changed lines that could stand higher or lower: beside a change of the other file if it can be,
 * else where the indentation reads best, else as low as it goes.
 */
final class Slider {
    private static final int FARTHEST = 100;

    private final int[] lines;
    private final BitSet changed;
    private final BitSet other;
    private final @Nullable RawText text;
    private int start;
    private int end;
    private int otherStart;

    Slider(int[] lines, BitSet changed, BitSet other, @Nullable RawText text) {
        this.lines = lines;
        this.changed = changed;
        this.other = other;
        this.text = text;
    }

    void slideAll() {
        while (start < lines.length) {
            end = changed.nextClearBit(start);
            if (end > start) {
                place();
            }
            start = end + 1;
            otherStart = other.nextClearBit(otherStart) + 1;
        }
    }

    private void place() {
        int size;
        int highestEnd;
        boolean canAlign;
        do {
            size = end - start;
            while (start > 0 && lines[start - 1] == lines[end - 1]) {
                up();
            }
            highestEnd = end;
            canAlign = other.get(otherStart);
            while (end < lines.length && lines[start] == lines[end]) {
                down();
                canAlign |= other.get(otherStart);
            }
        } while (size != end - start);
        if (canAlign) {
            while (!other.get(otherStart)) {
                up();
            }
        } else if (text != null && end > highestEnd) {
            int best =
                    new Indentation(text).bestEnd(Math.max(highestEnd, end - Math.min(size + 1, FARTHEST)), end, size);
            while (end > best) {
                up();
            }
        }
    }

    private void up() {
        changed.set(--start);
        changed.clear(--end);
        start = changed.previousClearBit(start) + 1;
        otherStart = other.previousClearBit(otherStart - 2) + 1;
    }

    private void down() {
        changed.clear(start++);
        changed.set(end);
        end = changed.nextClearBit(end);
        otherStart = other.nextClearBit(otherStart) + 1;
    }
}
