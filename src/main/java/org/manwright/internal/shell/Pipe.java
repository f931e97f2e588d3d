package org.manwright.internal.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.BrokenPipeException;
import org.manwright.internal.shell.process.LimitException;
import org.manwright.internal.shell.process.LineSink;

/**
 * Joins two stages of a pipeline, of which only one ever runs, so that the order of their output is fixed.
 *
 * <p>Usually the writer ends before the pipe is full, and the reader then runs on the same thread. Otherwise the reader
 * gets a thread, and the two take turns: one fills the pipe and the other empties it.
 */
final class Pipe extends OutputStream implements LineSink {
    static final int THREAD_LIMIT = 64;

    private static final int CAPACITY = 65536;

    /** The rest of the pipeline. */
    @FunctionalInterface
    interface Reader {
        void read(InputStream in) throws IOException;
    }

    private final Semaphore threads;
    private final LineSink filters;
    private final Reader reader;
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private final Semaphore readersTurn = new Semaphore(0);
    private final Semaphore writersTurn = new Semaphore(0);
    private @Nullable Worker<Boolean> worker;
    private boolean ended;
    private boolean abandoned;
    private boolean readerDone;

    /** Takes the permits for threads, which the pipes of a session share. */
    Pipe(Semaphore threads, LineSink filters, Reader reader) {
        this.threads = threads;
        this.filters = filters;
        this.reader = reader;
    }

    @Override
    public boolean treatsAlike(Collection<String> texts) throws IOException {
        return worker == null
                && filters.treatsAlike(texts.stream()
                        .map(text -> written.toString(UTF_8) + text)
                        .toList());
    }

    @Override
    public boolean ignoresOrder() {
        return filters.ignoresOrder();
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        if (!readerDone) {
            written.write(bytes, offset, length);
            if (written.size() > CAPACITY) {
                yieldToReader();
            }
        }
        if (readerDone) {
            throw new BrokenPipeException();
        }
    }

    /** Runs the reader to its end, once the writer has ended. */
    void finish() throws IOException {
        ended = true;
        if (worker == null) {
            reader.read(new Source());
            return;
        }
        if (!readerDone) {
            yieldToReader();
        }
        Objects.requireNonNull(worker).result();
    }

    /** Stops a reader that is waiting for a writer which has failed. */
    void abandon() {
        abandoned = true;
        if (worker != null && !readerDone) {
            yieldToReader();
        }
    }

    private void yieldToReader() {
        if (worker == null) {
            if (!threads.tryAcquire()) {
                throw new LimitException("ran more than " + THREAD_LIMIT + " pipeline stages at once");
            }
            worker = new Worker<>(() -> {
                try {
                    reader.read(new Source());
                    return true;
                } finally {
                    readerDone = true;
                    threads.release();
                    writersTurn.release();
                }
            });
        } else {
            readersTurn.release();
        }
        writersTurn.acquireUninterruptibly();
    }

    private final class Source extends InputStream {
        private ByteArrayInputStream chunk = new ByteArrayInputStream(new byte[0]);

        @Override
        public int read() {
            refill();
            return chunk.read();
        }

        @Override
        public int read(byte[] bytes, int offset, int length) {
            if (length == 0) {
                return 0;
            }
            refill();
            return chunk.read(bytes, offset, length);
        }

        private void refill() {
            if (chunk.available() > 0) {
                return;
            }
            if (written.size() == 0 && !ended && !abandoned) {
                writersTurn.release();
                readersTurn.acquireUninterruptibly();
            }
            if (abandoned) {
                throw new LimitException("the pipeline was stopped");
            }
            chunk = new ByteArrayInputStream(written.toByteArray());
            written.reset();
        }
    }
}
