package org.manwright.internal.engine.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.manwright.internal.engine.Session;

/** Talks to a shell without ever blocking on it: threads of their own write its stdin and drain its output. */
final class ShellPipes implements Closeable {
    enum End {
        ANSWERED,
        EXITED,
        TIMED_OUT,
        FLOODED
    }

    /** What the shell printed up to its next status. {@code missing} is the first unknown program, or empty. */
    record Reply(End end, int status, String output, String missing) {}

    private static final int POLL_MILLIS = 200;

    private final Process process;
    private final String mark;
    private final BlockingQueue<String> chunks = new ArrayBlockingQueue<>(16);
    private final ExecutorService threads = Executors.newFixedThreadPool(2, task -> {
        Thread thread = new Thread(task, "manwright-shell");
        thread.setDaemon(true);
        return thread;
    });

    /** One character for each byte, so that a chunk may end inside a UTF-8 sequence. */
    private final StringBuilder pending = new StringBuilder();

    private final CompletableFuture<Boolean> silence = new CompletableFuture<>();
    private volatile boolean discarding;

    ShellPipes(Process process, String mark) {
        this.process = process;
        this.mark = mark;
        threads.execute(this::drain);
    }

    private void drain() {
        byte[] buffer = new byte[1 << 16];
        try {
            try (InputStream in = process.getInputStream()) {
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    if (!discarding) {
                        chunks.put(new String(buffer, 0, count, StandardCharsets.ISO_8859_1));
                    }
                }
            } catch (IOException closed) {
                // The same as the end of the output.
            }
            silence.complete(true);
            chunks.put("");
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private void write(String script) {
        try {
            process.getOutputStream().write(script.getBytes(UTF_8));
            process.getOutputStream().flush();
        } catch (IOException gone) {
            // The shell has ended, which the reader reports.
        }
    }

    Reply ask(String script, Duration timeout) throws InterruptedIOException {
        threads.execute(() -> write(script));
        try {
            return await(System.nanoTime() + timeout.toNanos());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    private Reply await(long deadline) throws InterruptedException {
        String missing = "";
        int searched = 0;
        while (true) {
            int start = pending.indexOf(mark, searched);
            int end = start < 0 ? -1 : pending.indexOf("\0", start);
            if (end >= 0) {
                String message = pending.substring(start + mark.length(), end);
                pending.delete(start, end + 1);
                if (message.matches("\\d{1,3}")) {
                    End how = start > Session.OUTPUT_LIMIT ? End.FLOODED : End.ANSWERED;
                    return new Reply(how, Integer.parseInt(message), take(start), missing);
                }
                missing = missing.isEmpty() ? decode(message.replaceFirst("^\\?", "")) : missing;
                continue;
            }
            searched = start >= 0 ? start : Math.max(0, pending.length() - mark.length());
            long left = deadline - System.nanoTime();
            if (pending.length() > Session.OUTPUT_LIMIT + 2 * mark.length() || left <= 0) {
                return new Reply(left <= 0 ? End.TIMED_OUT : End.FLOODED, -1, take(pending.length()), missing);
            }
            boolean alive = process.isAlive();
            String chunk = chunks.poll(Math.min(left / 1_000_000 + 1, POLL_MILLIS), TimeUnit.MILLISECONDS);
            // Outside the sandbox a background process can hold the pipe open after the shell has gone.
            if (chunk == null ? !alive : chunk.isEmpty()) {
                boolean ended = process.waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
                return new Reply(
                        ended ? End.EXITED : End.TIMED_OUT,
                        ended ? process.exitValue() : -1,
                        take(pending.length()),
                        missing);
            }
            pending.append(chunk == null ? "" : chunk);
        }
    }

    private String take(int length) {
        String bytes = pending.substring(0, length);
        pending.delete(0, length);
        return decode(bytes);
    }

    private static String decode(String bytes) {
        return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), UTF_8);
    }

    /** Waits until no process holds the output open, which is when the last of them has died. */
    void awaitSilence(Duration limit) {
        discarding = true;
        chunks.clear();
        silence.completeOnTimeout(false, limit.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    @Override
    public void close() {
        threads.shutdownNow();
    }
}
