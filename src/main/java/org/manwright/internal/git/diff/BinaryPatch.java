package org.manwright.internal.git.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.eclipse.jgit.util.io.BinaryHunkOutputStream;
import org.manwright.internal.shell.process.UnsupportedException;

/** The body of a {@code --binary} patch: the new content and then the old, each deflated and in base 85. */
final class BinaryPatch {
    /** A delta copies nothing from a file with which it shares no run of this many bytes. */
    private static final int SHORTEST_COPY = 16;

    private static final int LONGEST_INSERT = 0x7f;

    private BinaryPatch() {}

    static String of(FileDiff file) throws IOException {
        byte[] before = file.before().getRawContent();
        byte[] after = file.after().getRawContent();
        if (before.length > 0 && after.length > 0 && !Collections.disjoint(runs(before), runs(after))) {
            throw new UnsupportedException("a binary patch of the changed file "
                    + file.change().path() + ", for which git may choose a delta");
        }
        return "GIT binary patch\n" + hunk(before, after) + hunk(after, before);
    }

    private static Set<ByteBuffer> runs(byte[] content) {
        return IntStream.rangeClosed(0, content.length - SHORTEST_COPY)
                .mapToObj(at -> ByteBuffer.wrap(content, at, SHORTEST_COPY))
                .collect(Collectors.toSet());
    }

    /** The content itself, unless a delta comes out smaller. */
    private static String hunk(byte[] source, byte[] target) throws IOException {
        byte[] literal = deflate(target);
        byte[] delta = insertions(source, target);
        boolean smaller = source.length > 0
                && target.length > 0
                && delta.length <= literal.length
                && deflate(delta).length < literal.length;
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (OutputStream out = new BinaryHunkOutputStream(text)) {
            out.write(smaller ? deflate(delta) : literal);
        }
        return (smaller ? "delta " + delta.length : "literal " + target.length) + "\n" + text.toString(UTF_8) + "\n";
    }

    /** A delta of gitformat-pack(5) that copies nothing. */
    private static byte[] insertions(byte[] source, byte[] target) {
        ByteArrayOutputStream delta = new ByteArrayOutputStream();
        for (int size : List.of(source.length, target.length)) {
            int rest = size;
            for (; rest > 0x7f; rest >>= 7) {
                delta.write(rest | 0x80);
            }
            delta.write(rest);
        }
        for (int at = 0; at < target.length; at += LONGEST_INSERT) {
            int length = Math.min(LONGEST_INSERT, target.length - at);
            delta.write(length);
            delta.write(target, at, length);
        }
        return delta.toByteArray();
    }

    private static byte[] deflate(byte[] content) throws IOException {
        ByteArrayOutputStream deflated = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(deflated, deflater)) {
            out.write(content);
        } finally {
            deflater.end();
        }
        return deflated.toByteArray();
    }
}
