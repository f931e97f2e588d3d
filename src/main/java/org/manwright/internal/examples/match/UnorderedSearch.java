package org.manwright.internal.examples.match;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches lines in any order, one to one. A gap allows further lines. */
final class UnorderedSearch {
    private final List<LinePattern> withIds = new ArrayList<>();
    private final List<LinePattern> plain = new ArrayList<>();
    private final List<String> actual;
    private final BitSet taken = new BitSet();
    private final int end;
    private final boolean open;
    private final Effort effort;

    UnorderedSearch(List<LinePattern> patterns, List<String> actual, Effort effort) {
        this.actual = actual;
        this.effort = effort;
        end = Screen.end(actual);
        open = patterns.stream().anyMatch(LinePattern::isGap);
        patterns.stream()
                .filter(pattern -> !pattern.isGap())
                .forEach(pattern -> (pattern.hasIds() ? withIds : plain).add(pattern));
    }

    @Nullable
    Bindings match(Bindings bindings) {
        boolean possible =
                pairsUp(Stream.concat(withIds.stream(), plain.stream()).toList());
        return possible ? assign(0, bindings) : null;
    }

    /** Lines with ids depend on each other, so they are tried in turn: first against their own text. */
    private @Nullable Bindings assign(int index, Bindings bindings) {
        if (index == withIds.size()) {
            return pairsUp(plain) ? bindings : null;
        }
        LinePattern pattern = withIds.get(index);
        for (boolean identical : new boolean[] {true, false}) {
            for (int line = 0; line < actual.size() && effort.spend(1); line++) {
                if (taken.get(line) || actual.get(line).equals(pattern.text()) != identical) {
                    continue;
                }
                for (Bindings bound : pattern.match(actual.get(line), bindings, effort)) {
                    taken.set(line);
                    Bindings found = assign(index + 1, bound);
                    taken.clear(line);
                    if (found != null) {
                        return found;
                    }
                }
            }
        }
        return null;
    }

    /** If one matching covers the patterns and another the required lines, one covers both (Mendelsohn-Dulmage). */
    private boolean pairsUp(List<LinePattern> patterns) {
        int[] free = IntStream.range(0, actual.size())
                .filter(line -> !taken.get(line))
                .toArray();
        int[] required = IntStream.of(free)
                .filter(line -> !open && line < end && !Screen.isHint(actual.get(line)))
                .toArray();
        return effort.spend(actual.size())
                && required.length <= patterns.size()
                && Pairing.covers(
                        patterns.size(),
                        free.length,
                        (pattern, line) -> patterns.get(pattern).fits(actual.get(free[line]), effort),
                        effort)
                && Pairing.covers(
                        required.length,
                        patterns.size(),
                        (line, pattern) -> patterns.get(pattern).fits(actual.get(required[line]), effort),
                        effort);
    }
}
