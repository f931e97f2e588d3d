package org.manwright.internal.cache;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Results that stay in memory from one build to the next, for a process that builds again and again. */
public final class Recall {
    public static final Recall NOTHING = new Recall(false);

    private final boolean enabled;
    private final Map<Slot, Kept> kept = new ConcurrentHashMap<>();

    private record Slot(Class<?> type, Object name) {}

    private record Kept(String key, Object value) {}

    public Recall(boolean enabled) {
        this.enabled = enabled;
    }

    /** The last result of this type and name if its key is the same, or else what the work gives. */
    public <T> T get(Class<T> type, Object name, Supplier<String> key, Supplier<T> work) {
        if (!enabled) {
            return work.get();
        }
        String current = key.get();
        return find(type, name, current).orElseGet(() -> keep(type, name, current, work.get()));
    }

    public <T> Optional<T> find(Class<T> type, Object name, String key) {
        return Optional.ofNullable(kept.get(new Slot(type, name)))
                .filter(last -> last.key().equals(key))
                .map(last -> type.cast(last.value()));
    }

    public <T> T keep(Class<T> type, Object name, String key, T value) {
        if (enabled) {
            kept.put(new Slot(type, name), new Kept(key, value));
        }
        return value;
    }
}
