package org.manwright.internal.shell.awk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.UnsupportedException;

/** An array, which a loop visits in the order of mawk's hash table. */
final class Table {
    private static final int BUCKETS = 64;
    private static final int GROWS_AT = 12 * BUCKETS;
    private static final int ELEMENT_COST = 32;

    /** From the element that was used longest ago to the latest. */
    private final Map<String, Value> elements = new LinkedHashMap<>(BUCKETS, 1, true);

    private final LongConsumer growth;
    private boolean grown;

    /** Reports each change in the number of characters that it holds. */
    Table(LongConsumer growth) {
        this.growth = growth;
    }

    boolean has(String key) {
        return elements.get(key) != null;
    }

    /** Naming an element makes it. */
    Value get(String key) {
        if (!has(key)) {
            put(key, Value.UNSET);
        }
        return elements.getOrDefault(key, Value.UNSET);
    }

    void put(String key, Value value) {
        growth.accept(cost(key, value) - cost(key, elements.put(key, value)));
        grown |= elements.size() > GROWS_AT;
    }

    void remove(String key) {
        growth.accept(-cost(key, elements.remove(key)));
    }

    void clear() {
        List.copyOf(elements.keySet()).forEach(this::remove);
    }

    private static long cost(String key, @Nullable Value value) {
        return value == null ? 0 : (long) ELEMENT_COST + key.length() + value.size();
    }

    int size() {
        return elements.size();
    }

    /** Within a bucket the key that was used last comes first, unless it is a number, for which the order is not known. */
    List<String> keys(boolean anyOrder) {
        List<String> keys = new ArrayList<>(elements.keySet());
        Collections.reverse(keys);
        keys.sort(Comparator.comparingInt(Table::bucket));
        boolean unknown = grown
                || IntStream.range(1, keys.size())
                        .anyMatch(index -> bucket(keys.get(index - 1)) == bucket(keys.get(index))
                                && (keys.get(index - 1).matches("-?\\d+")
                                        || keys.get(index).matches("-?\\d+")));
        if (unknown && !anyOrder) {
            throw new UnsupportedException("the order of this array in awk (pipe the output through sort)");
        }
        return keys;
    }

    /** The FNV-1a hash of a key. */
    private static int bucket(String key) {
        int hash = 0x811C9DC5;
        for (byte value : Bytes.encode(key)) {
            hash = (hash ^ (value & 0xFF)) * 0x01000193;
        }
        return hash & (BUCKETS - 1);
    }
}
