package org.manwright.internal.shell.process;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.function.LongConsumer;

/** Output kept in memory, up to a bound. */
public final class Capture extends OutputStream {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final LongConsumer bound;

    /** The bound is told each size that the output is about to reach, and throws if that is too much. */
    public Capture(LongConsumer bound) {
        this.bound = bound;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] source, int offset, int length) {
        bound.accept((long) bytes.size() + length);
        bytes.write(source, offset, length);
    }

    /** Returns what has been written, and starts again. */
    public synchronized byte[] drain() {
        byte[] written = bytes.toByteArray();
        bytes.reset();
        return written;
    }
}
