package org.manwright.internal.examples.match;

/** Bounds a search. Bindings make matching as hard as back-references, so some bound has to exist. */
final class Effort {
    /** How many ways to read a line or a run of lines are followed at once. */
    static final int WAYS = 256;

    private static final long STEPS = 30_000_000;

    private long left = STEPS;

    /** Whether the search may go on. */
    boolean spend(int steps) {
        left -= steps;
        return left > 0;
    }

    boolean isSpent() {
        return left <= 0;
    }
}
