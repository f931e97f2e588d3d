package org.manwright.internal.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Applies a task to many items on a few threads. The results keep the order of the items. */
public record Workers(int jobs) {
    /** Parsers and writers recurse once for each level of nesting, and JRuby's frames are large. */
    private static final long STACK_SIZE = 32L << 20;

    /** Items start in the order given. The first failure is thrown once the running ones have ended. */
    public <T, R> List<R> map(List<T> items, Function<T, R> task) {
        Map<Integer, R> results = new ConcurrentHashMap<>();
        AtomicInteger next = new AtomicInteger();
        List<CompletableFuture<Boolean>> threads = new ArrayList<>();
        for (int i = 0; i < Math.min(jobs, items.size()); i++) {
            threads.add(start(() -> {
                try {
                    for (int at = next.getAndIncrement(); at < items.size(); at = next.getAndIncrement()) {
                        results.put(at, task.apply(items.get(at)));
                    }
                    return true;
                } finally {
                    next.set(items.size());
                }
            }));
        }
        await(CompletableFuture.allOf(threads.toArray(CompletableFuture<?>[]::new)));
        return IntStream.range(0, items.size())
                .mapToObj(at -> Objects.requireNonNull(results.get(at)))
                .toList();
    }

    /** Starts a task on a thread of its own, which does not keep the program alive. */
    public static <R> CompletableFuture<R> start(Supplier<R> task) {
        return CompletableFuture.supplyAsync(task, job -> {
            Thread thread = new Thread(null, job, "manwright-worker", STACK_SIZE);
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Waits for a task, and throws what it threw. */
    public static <R> R await(CompletableFuture<R> task) {
        try {
            return task.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error failure) {
                throw failure;
            }
            throw e;
        }
    }
}
