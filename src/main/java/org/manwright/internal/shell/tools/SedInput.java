package org.manwright.internal.shell.tools;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.text.Lines;

/** The lines of several files as one stream, which can tell whether a line is the last. */
final class SedInput implements Closeable {
    /** A line, and whether it had its end. */
    record Line(String text, boolean terminated) {}

    private final Call call;
    private final Deque<String> names;
    private @Nullable InputStream opened;
    private Lines lines;
    private @Nullable Line ahead;
    private long number;

    SedInput(Call call, List<String> names) {
        this.call = call;
        this.names = new ArrayDeque<>(names);
        this.lines = new Lines(InputStream.nullInputStream(), call.world());
    }

    static char separator(Call call) {
        return call.has("-z") ? '\0' : '\n';
    }

    long number() {
        return number;
    }

    boolean hasNext() throws IOException {
        while (ahead == null) {
            String text = lines.next();
            if (text != null) {
                ahead = new Line(call.characters(text), lines.terminated());
            } else if (names.isEmpty()) {
                return false;
            } else {
                open(names.pop());
            }
        }
        return true;
    }

    /** Follows a call of {@link #hasNext} that returned true. */
    Line next() {
        Line line = Objects.requireNonNull(ahead);
        ahead = null;
        number++;
        return line;
    }

    private void open(String name) throws IOException {
        close();
        InputStream in = InputStream.nullInputStream();
        try {
            opened = name.equals("-") && !call.has("-i") ? null : call.disk().open(name);
            in = opened == null ? call.invocation().in() : opened;
        } catch (IOException fault) {
            if (call.disk().isFolder(name)) {
                throw call.unsupported("on a folder");
            }
            call.interject("can't read " + name + ": " + Disk.reason(fault));
            call.status(2);
        }
        lines = new Lines(in, call.world(), separator(call));
    }

    @Override
    public void close() throws IOException {
        if (opened != null) {
            opened.close();
        }
    }
}
