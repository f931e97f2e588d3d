package org.manwright.internal.work;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Tells how long each stage took, for {@code -v}. */
public record Timings(Consumer<String> listener) {
    public static final Timings SILENT = new Timings(line -> {});

    public <R> R time(String stage, Supplier<R> work) {
        long start = System.nanoTime();
        R result = work.get();
        listener.accept(String.format(Locale.ROOT, "%6d ms  %s", (System.nanoTime() - start) / 1_000_000, stage));
        return result;
    }
}
