package org.manwright.internal.asciidoc;

import java.lang.management.ManagementFactory;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jruby.RubyThread;
import org.jruby.exceptions.RaiseException;
import org.jruby.runtime.ThreadContext;

/**
 * Stops the parsing of a page that has used up its time. It raises an exception in the Ruby thread, which JRuby
 * delivers even in the middle of a regular expression. Processor time counts, so a busy machine refuses no more pages
 * than an idle one.
 */
final class Watchdog {
    private static final long MEBIBYTE = 1 << 20;

    private final RubyValue job;
    private final ThreadContext context;
    private final long thread = Thread.currentThread().getId();
    private final LongSupplier size;
    private final int seconds;
    private long firstSeen = -1;
    private boolean stopped;
    private boolean raised;

    /** Watches the current thread. It may take so many seconds, and half as many more for each MiB of the size. */
    Watchdog(RubyValue job, int seconds, LongSupplier size) {
        this.job = job;
        this.seconds = seconds;
        this.size = size;
        context = job.object().getRuntime().getCurrentContext();
        schedule();
    }

    /** Hardly any page takes a second, so the clock of the processor is not even loaded until one does. */
    private void schedule() {
        CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Runnable::run).execute(this::look);
    }

    private synchronized void look() {
        if (stopped) {
            return;
        }
        long now = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread);
        now = now < 0 ? System.nanoTime() : now;
        firstSeen = firstSeen < 0 ? now : firstSeen;
        long allowed = seconds + seconds * size.getAsLong() / (2 * MEBIBYTE);
        if (TimeUnit.NANOSECONDS.toSeconds(now - firstSeen) + 1 >= allowed) {
            raised = true;
            RubyThread target = context.getThread();
            target.raise(job.call("out_of_time", allowed).object());
        }
        schedule();
    }

    /** An exception that came too late for this page must not reach the next. */
    synchronized void stop() {
        stopped = true;
        while (raised) {
            try {
                context.pollThreadEvents();
                raised = false;
            } catch (RaiseException late) {
                // There may be another behind it.
            }
        }
    }
}
