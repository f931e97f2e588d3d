package org.manwright.internal.git.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** One row of a graph's edges: for each character, the lane that its edge is heading for. Edges only move left. */
final class Edges {
    static final int NONE = -1;

    private List<Integer> targets = new ArrayList<>();

    int width() {
        return targets.size();
    }

    int target(int column) {
        return column < targets.size() ? targets.get(column) : NONE;
    }

    /** Adds a lane's width, with an edge in its first character. */
    void append(int target) {
        targets.add(target);
        targets.add(NONE);
    }

    /** Adds an edge that the fork of a merge has already drawn as far as the lane beside its target. */
    void reachLeft(int target, int lanes) {
        targets.set(targets.size() - Math.max(1, 2 * lanes - 3), target);
    }

    boolean endsWith(int target) {
        return targets.size() > 1 && targets.get(targets.size() - 2) == target;
    }

    boolean haveArrived() {
        return IntStream.range(0, targets.size())
                .allMatch(column -> target(column) == NONE || target(column) == column / 2);
    }

    /** Moves every edge one step, and draws that. The first edge with far to go crosses all the lanes in its way. */
    String advance() {
        List<Integer> moved = new ArrayList<>(Collections.nCopies(targets.size(), NONE));
        char[] row = " ".repeat(targets.size()).toCharArray();
        boolean crossed = false;
        for (int column = 0; column < targets.size(); column++) {
            int target = target(column);
            if (2 * target == column) {
                moved.set(column, target);
                row[column] = '|';
            } else if (target != NONE && moved.get(column - 1) != target) {
                int to = moved.get(column - 1) == NONE ? column - 1 : column - 2;
                int flat = 2 * target + 3;
                boolean crosses = !crossed && flat < column - 2;
                for (int over = flat; crosses && over < column - 2; over += 2) {
                    row[over] = '_';
                }
                row[to] = to == 2 * target ? '|' : '/';
                moved.set(crosses ? flat : to, target);
                crossed = true;
            }
        }
        targets = moved;
        return new String(row);
    }
}
