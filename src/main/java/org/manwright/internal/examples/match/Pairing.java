package org.manwright.internal.examples.match;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Bipartite matching by augmenting paths. */
final class Pairing {
    interface Edges {
        boolean join(int left, int right);
    }

    private final int[] partner;
    private final Edges edges;
    private final Effort effort;

    private Pairing(int rights, Edges edges, Effort effort) {
        this.edges = edges;
        this.effort = effort;
        partner = new int[rights];
        Arrays.fill(partner, -1);
    }

    /** Whether every item on the left can have an item on the right to itself. */
    static boolean covers(int lefts, int rights, Edges edges, Effort effort) {
        Pairing pairing = new Pairing(rights, edges, effort);
        return lefts <= rights && IntStream.range(0, lefts).allMatch(left -> pairing.place(left, new BitSet()));
    }

    private boolean place(int left, BitSet visited) {
        for (int right = 0; right < partner.length; right++) {
            if (partner[right] < 0 && edges.join(left, right)) {
                partner[right] = left;
                return true;
            }
        }
        for (int right = 0; right < partner.length && !effort.isSpent(); right++) {
            if (partner[right] >= 0 && !visited.get(right) && edges.join(left, right)) {
                visited.set(right);
                if (place(partner[right], visited)) {
                    partner[right] = left;
                    return true;
                }
            }
        }
        return false;
    }
}
