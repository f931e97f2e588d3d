package org.manwright.internal.git.patch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.eclipse.jgit.util.io.BinaryDeltaInputStream;
import org.eclipse.jgit.util.io.BinaryHunkInputStream;

/**
 * One direction of a binary patch: the whole new content or a delta, deflated and in base 85.
 *
 * @param lines the encoded lines
 */
record BinaryHunk(boolean delta, String lines) {
    /** The content that it makes of the old, unless it is damaged. */
    Optional<byte[]> apply(byte[] old) {
        try (InputStream data = new InflaterInputStream(
                new BinaryHunkInputStream(new ByteArrayInputStream(lines.getBytes(ISO_8859_1))))) {
            return Optional.of((delta ? new BinaryDeltaInputStream(old, data) : data).readNBytes(LARGEST));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    /** A few lines can inflate to any size. Longer content is cut, and then fails the check of its id. */
    private static final int LARGEST = 1 << 26;
}
