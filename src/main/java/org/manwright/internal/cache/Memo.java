package org.manwright.internal.cache;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One record that is kept between builds, for as long as the key of its inputs stays the same.
 *
 * @param enabled if false, nothing is read or written
 */
public record Memo<T extends Record>(Path file, boolean enabled, String key, Class<T> type) {
    private record Stored(String key, Record value) {}

    public Optional<T> read() {
        Optional<byte[]> bytes = enabled ? new CacheFile(file).read() : Optional.empty();
        return bytes.flatMap(payload -> Decoder.decode(payload, file, Stored.class))
                .filter(stored -> stored.key().equals(key) && type.isInstance(stored.value()))
                .map(stored -> type.cast(stored.value()));
    }

    public T write(T value) {
        if (enabled) {
            new CacheFile(file).write(Encoder.encode(new Stored(key, value), file));
        }
        return value;
    }

    /** What is kept, or else what the work gives. */
    public Optional<T> or(Supplier<Optional<T>> work) {
        return read().or(() -> work.get().map(this::write));
    }
}
