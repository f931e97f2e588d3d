package org.manwright.internal.examples.match;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Matches lines in order. The gaps cut the pattern into runs, and each run is placed as early as it can be. */
final class OrderedSearch {
    private record Way(int line, Bindings bindings) {}

    private final List<List<LinePattern>> runs = new ArrayList<>();
    private final List<String> actual;
    private final int end;
    private final Effort effort;

    OrderedSearch(List<LinePattern> patterns, List<String> actual, Effort effort) {
        this.actual = actual;
        this.effort = effort;
        end = Screen.end(actual);
        runs.add(new ArrayList<>());
        for (LinePattern pattern : patterns) {
            List<LinePattern> current = runs.get(runs.size() - 1);
            if (!pattern.isGap()) {
                current.add(pattern);
            } else if (runs.size() == 1 || !current.isEmpty()) {
                runs.add(new ArrayList<>());
            }
        }
    }

    /** With free ids the earliest place is always right, so most mismatches are found without going back. */
    @Nullable
    Bindings match(Bindings bindings) {
        Way start = new Way(0, bindings);
        return place(0, start, false) == null ? null : place(0, start, true);
    }

    private @Nullable Bindings place(int index, Way from, boolean binding) {
        List<LinePattern> run = runs.get(index);
        boolean last = index == runs.size() - 1;
        if (last && index > 0 && run.isEmpty()) {
            return from.bindings();
        }
        boolean worthMoving = binding && run.stream().anyMatch(LinePattern::hasIds);
        int latest = index == 0 ? 0 : actual.size() - 1;
        for (int line = from.line(); line <= latest && !effort.isSpent(); line++) {
            List<Way> ways = follow(run, new Way(line, from.bindings()), index == 0, binding);
            for (Way way : ways) {
                Bindings found = last ? way.line() >= end ? way.bindings() : null : place(index + 1, way, binding);
                if (found != null) {
                    return found;
                }
            }
            if (!last && !ways.isEmpty() && !worthMoving) {
                return null;
            }
        }
        return null;
    }

    private List<Way> follow(List<LinePattern> run, Way start, boolean hintsFirst, boolean binding) {
        List<Way> ways = List.of(start);
        for (int index = 0; index < run.size() && !ways.isEmpty(); index++) {
            Set<Way> next = new LinkedHashSet<>();
            for (Way way : ways) {
                for (int line = way.line(); line < actual.size() && next.size() < Effort.WAYS; line++) {
                    for (Bindings bound :
                            run.get(index).match(actual.get(line), binding ? way.bindings() : null, effort)) {
                        next.add(new Way(line + 1, bound));
                    }
                    if (!Screen.isHint(actual.get(line)) || (index == 0 && !hintsFirst) || effort.isSpent()) {
                        break;
                    }
                }
            }
            ways = List.copyOf(next);
        }
        return ways;
    }
}
