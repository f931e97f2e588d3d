package org.manwright.internal.lint;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Pairs each character that is shown with the one that was typed for it, by their longest common subsequence. */
final class Alignment {
    private final String typed;
    private final int[] origins;

    Alignment(String typed, String shown) {
        this.typed = typed;
        origins = new int[shown.length()];
        Arrays.fill(origins, -1);
        int from = 0;
        int to = 0;
        List<Change> changes =
                new MyersDiffWithLinearSpace<Character>().computeDiff(characters(typed), characters(shown), null);
        for (Change change : changes) {
            while (from < change.startOriginal) {
                origins[to++] = from++;
            }
            to += change.endRevised - change.startRevised;
            from = Math.max(from, change.endOriginal);
        }
        while (to < origins.length && from < typed.length()) {
            origins[to++] = from++;
        }
    }

    private static List<Character> characters(String text) {
        return text.chars()
                .mapToObj(c -> Character.isWhitespace(c) ? ' ' : (char) c)
                .toList();
    }

    /** Whether the shown character was typed as itself, and did not come from an attribute or a reference. */
    boolean isTyped(int index) {
        return origins[index] >= 0;
    }

    /** Where a shown character was typed, or else where the text that made it begins. */
    int origin(int index) {
        return index < origins.length && isTyped(index) ? origins[index] : gapStart(index);
    }

    /** The typed characters that vanished just before this shown one. */
    String eatenBefore(int index) {
        int next = index;
        while (next < origins.length && !isTyped(next)) {
            next++;
        }
        return typed.substring(gapStart(index), next < origins.length ? origins[next] : typed.length());
    }

    private int gapStart(int index) {
        int previous = index - 1;
        while (previous >= 0 && !isTyped(previous)) {
            previous--;
        }
        return previous < 0 ? 0 : origins[previous] + 1;
    }

    /** The first shown character that was typed at this offset or later. */
    int shownFrom(int offset) {
        return IntStream.range(0, origins.length)
                .filter(index -> origins[index] >= offset)
                .findFirst()
                .orElse(origins.length);
    }
}
