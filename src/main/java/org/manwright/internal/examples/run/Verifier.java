package org.manwright.internal.examples.run;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.manwright.internal.diagnostic.EnvironmentException;
import org.manwright.internal.examples.SessionPlan;
import org.manwright.internal.text.FileFailure;

/** Runs sessions in parallel. When the JVM is told to stop, it first ends their processes and removes their files. */
public final class Verifier {
    private static final long CLEANUP_SECONDS = 20;

    /** The embedded shell recurses as its scripts do. */
    private static final long STACK_SIZE = 32L << 20;

    private final Engines engines;
    private final RunOptions options;

    public Verifier(Engines engines, RunOptions options) {
        this.engines = engines;
        this.options = options;
    }

    /**
     * The results, in the order of the plans.
     *
     * @param progress told of each session as it ends, on the calling thread
     */
    public List<SessionResult> run(List<SessionPlan> plans, Consumer<SessionResult> progress) {
        if (options.mode() == EngineMode.SYSTEM || options.mode() == EngineMode.BOTH) {
            engines.systemObstacle().get().ifPresent(obstacle -> {
                throw new EnvironmentException(obstacle);
            });
        }
        ExecutorService workers = Executors.newFixedThreadPool(
                options.jobs(), task -> new Thread(null, task, "manwright-session", STACK_SIZE));
        Thread cleanup = new Thread(() -> stop(workers), "manwright-cleanup");
        Runtime.getRuntime().addShutdownHook(cleanup);
        try {
            CompletionService<SessionResult> finished = new ExecutorCompletionService<>(workers);
            EngineChoice choice = new EngineChoice(engines, options);
            List<Future<SessionResult>> futures = plans.stream()
                    .map(plan -> finished.submit(() -> choice.run(plan)))
                    .toList();
            for (int count = 0; count < plans.size(); count++) {
                progress.accept(finished.take().get());
            }
            List<SessionResult> results = new ArrayList<>();
            for (Future<SessionResult> future : futures) {
                results.add(future.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new EnvironmentException("the run was interrupted.", e);
        } catch (ExecutionException e) {
            throw unchecked(Objects.requireNonNullElse(e.getCause(), e));
        } finally {
            stop(workers);
            forget(cleanup);
        }
    }

    private static RuntimeException unchecked(Throwable cause) {
        if (cause instanceof InterruptedIOException) {
            return new EnvironmentException("the run was interrupted.", cause);
        }
        if (cause instanceof UncheckedIOException wrapped) {
            return unchecked(Objects.requireNonNull(wrapped.getCause()));
        }
        if (cause instanceof IOException failure) {
            return new EnvironmentException(
                    "cannot run the examples: " + FileFailure.reason(failure)
                            + ". Check that the temporary folder has room.",
                    cause);
        }
        return cause instanceof RuntimeException runtime ? runtime : new IllegalStateException(cause);
    }

    private static void stop(ExecutorService workers) {
        workers.shutdownNow();
        boolean interrupted = Thread.interrupted();
        try {
            workers.awaitTermination(CLEANUP_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException again) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, which is what it is for.
        }
    }
}
