package org.manwright.internal.git.command.plumbing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;

/**
 * The order in which {@code git fsck} lists objects. {@code fsck --verbose} shows it to be that of a hash table at most
 * half full, keyed by the first bytes of the id, in which the object that was last looked for holds its slot.
 */
final class ObjectTable {
    private static final int SMALLEST = 32;

    private List<@Nullable ObjectId> slots = new ArrayList<>(Collections.nCopies(SMALLEST, null));
    private int count;

    void lookUp(ObjectId id) {
        int found = find(id);
        if (slots.get(found) != null) {
            Collections.swap(slots, found, home(id));
            return;
        }
        if (2 * count >= slots.size()) {
            List<ObjectId> known = inOrder();
            slots = new ArrayList<>(Collections.nCopies(2 * slots.size(), null));
            known.forEach(other -> slots.set(find(other), other));
        }
        slots.set(find(id), id);
        count++;
    }

    List<ObjectId> inOrder() {
        return slots.stream().filter(Objects::nonNull).toList();
    }

    /** The slot that holds an id, or the free one that would. */
    private int find(ObjectId id) {
        int slot = home(id);
        while (slots.get(slot) != null && !id.equals(slots.get(slot))) {
            slot = (slot + 1) % slots.size();
        }
        return slot;
    }

    private int home(ObjectId id) {
        return (id.getByte(0) | id.getByte(1) << 8 | id.getByte(2) << 16) % slots.size();
    }
}
