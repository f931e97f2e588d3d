package org.manwright.internal.shell;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.manwright.internal.shell.process.LimitException;

/** Work on a thread of its own, with a stack deep enough for the shell's limit on nesting. */
public final class Worker<T> {
    private static final long STACK_SIZE = 64L << 20;

    private final FutureTask<T> task;

    /** Starts the work. */
    public Worker(Callable<T> work) {
        task = new FutureTask<>(work);
        Thread thread = new Thread(null, task, "embedded-shell", STACK_SIZE);
        thread.setDaemon(true);
        thread.start();
    }

    T result() throws IOException {
        return result(Duration.ofNanos(Long.MAX_VALUE));
    }

    /** Waits for the work's value, and throws what it threw. */
    public T result(Duration patience) throws IOException {
        try {
            return task.get(patience.toNanos(), TimeUnit.NANOSECONDS);
        } catch (TimeoutException late) {
            task.cancel(true);
            throw new LimitException("timed out");
        } catch (InterruptedException interruption) {
            task.cancel(true);
            Thread.currentThread().interrupt();
            throw new LimitException("interrupted");
        } catch (ExecutionException failure) {
            Throwable cause = failure.getCause();
            if (cause instanceof IOException fault) {
                throw fault;
            } else if (cause instanceof RuntimeException fault) {
                throw fault;
            } else if (cause instanceof StackOverflowError) {
                throw new LimitException("nested too deeply");
            } else if (cause instanceof OutOfMemoryError) {
                throw new LimitException("ran out of memory");
            }
            throw new IllegalStateException(cause);
        }
    }
}
