package org.manwright.internal.shell.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.World;

/** Reads a stream a line at a time. */
public final class Lines {
    private final InputStream in;
    private final World world;
    private final char separator;
    private byte[] buffer = new byte[8192];
    private int start;
    private int end;
    private boolean terminated = true;

    public Lines(InputStream in, World world) {
        this(in, world, '\n');
    }

    public Lines(InputStream in, World world, char separator) {
        this.in = in;
        this.world = world;
        this.separator = separator;
    }

    /** The lines of a text, without their ends. */
    public static List<String> of(String text) {
        return split(text, '\n');
    }

    public static List<String> split(String text, char end) {
        Memory.checkCount(text.chars().filter(character -> character == end).count());
        List<String> lines = Arrays.asList(text.split(Pattern.quote(String.valueOf(end)), -1));
        return lines.get(lines.size() - 1).isEmpty() ? lines.subList(0, lines.size() - 1) : lines;
    }

    /** The next line without its end, or null after the last. */
    @Nullable
    public String next() throws IOException {
        int length = 0;
        while (start + length < end || fill()) {
            if (buffer[start + length] == separator) {
                return take(length, true);
            }
            length++;
        }
        return length == 0 ? null : take(length, false);
    }

    /** Whether the last line had its end. */
    public boolean terminated() {
        return terminated;
    }

    /** The end of the last line, as it was read. */
    public String ending() {
        return terminated ? String.valueOf(separator) : "";
    }

    private String take(int length, boolean ended) {
        String line = Bytes.decode(buffer, start, length);
        start += length + (ended ? 1 : 0);
        terminated = ended;
        return line;
    }

    private boolean fill() throws IOException {
        world.checkDeadline();
        Memory.checkText(end - start);
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, end - start);
            end -= start;
            start = 0;
        } else if (end == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * end);
        }
        int length = in.read(buffer, end, buffer.length - end);
        end += Math.max(0, length);
        return length > 0;
    }
}
