package org.manwright.internal.git.command.plumbing;

import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The order in which {@code git fsck} lists objects. Recordings show it to be that of a hash table at most half full, keyed
 * by the first bytes of the id. Objects that compete for a slot are placed as they were read, so those are refused.
 */
final class FsckOrder {
    private static final int SMALLEST_TABLE = 32;

    private FsckOrder() {}

    static List<ObjectId> sort(Collection<ObjectId> listed, Collection<ObjectId> all) {
        int size = Math.max(SMALLEST_TABLE, Integer.highestOneBit(Math.max(1, all.size() - 1)) * 4);
        int[] wanted = new int[size];
        all.forEach(id -> wanted[slot(id, size)]++);
        // Whether an object is pushed on from each slot to the next. The second round takes in those pushed off the
        // end.
        BitSet overflows = new BitSet();
        int pushed = 0;
        for (int step = 0; step < 2 * size; step++) {
            pushed = Math.max(0, pushed + wanted[step % size] - 1);
            overflows.set(step % size, pushed > 0);
        }
        List<ObjectId> sorted = listed.stream()
                .sorted(Comparator.comparingInt(id -> slot(id, size)))
                .toList();
        for (int index = 0; index < sorted.size() && sorted.size() > 1; index++) {
            int next = index + 1 < sorted.size() ? slot(sorted.get(index + 1), size) : size;
            if (overflows.nextClearBit(slot(sorted.get(index), size)) >= next) {
                throw new UnsupportedException("the order in which git fsck lists these objects");
            }
        }
        return sorted;
    }

    private static int slot(ObjectId id, int size) {
        return (id.getByte(0) | id.getByte(1) << 8 | id.getByte(2) << 16) % size;
    }
}
