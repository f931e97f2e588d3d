package org.manwright.internal.shell.awk;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.process.World;
import org.manwright.internal.shell.text.Lines;

/** Reads one input a record at a time. */
final class RecordReader implements Closeable {
    private final InputStream in;
    private final String separator;
    private final Lines lines;
    /** The records, where the separator is more than a character and so the input is read whole. */
    private final @Nullable Deque<String> records;

    RecordReader(InputStream in, String separator, Patterns patterns, World world) throws IOException {
        this.in = in;
        this.separator = separator;
        boolean single = separator.length() == 1 && separator.charAt(0) < 128;
        this.lines = new Lines(in, world, single ? separator.charAt(0) : '\n');
        this.records = single ? null : split(Bytes.spread(Bytes.decode(Memory.readAll(in))), separator, patterns);
    }

    /** An empty separator stands for blank lines. */
    private static Deque<String> split(String text, String separator, Patterns patterns) {
        Deque<String> records = new ArrayDeque<>(
                separator.isEmpty()
                        ? patterns.split(text.replaceAll("\\A\\n++|\\n\\z", ""), "\n\n+|\n$")
                        : patterns.split(text, separator));
        if ("".equals(records.peekLast())) {
            records.removeLast();
        }
        return records;
    }

    @Nullable
    String next(String currentSeparator) throws IOException {
        if (!currentSeparator.equals(separator)) {
            throw new UnsupportedException("awk changing RS in the middle of a file");
        }
        if (records != null) {
            return records.poll();
        }
        String line = lines.next();
        return line == null ? null : Bytes.spread(line);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
