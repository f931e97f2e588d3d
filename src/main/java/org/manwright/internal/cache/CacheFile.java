package org.manwright.internal.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.manwright.internal.text.AtomicFile;
import org.manwright.internal.text.Digest;

/**
 * A file that proves whole and current, or reads as absent.
 *
 * <pre>
 * file = tool-identity " " digest-of-payload NEWLINE payload
 * </pre>
 */
public record CacheFile(Path path) {
    private static final long SIZE_LIMIT = 1L << 30;

    public Optional<byte[]> read() {
        try {
            if (!Files.isRegularFile(path) || Files.size(path) > SIZE_LIMIT) {
                return Optional.empty();
            }
            byte[] bytes = Files.readAllBytes(path);
            int end = 0;
            while (end < bytes.length && bytes[end] != '\n') {
                end++;
            }
            byte[] payload = Arrays.copyOfRange(bytes, Math.min(end + 1, bytes.length), bytes.length);
            return new String(bytes, 0, end, UTF_8).equals(header(payload)) ? Optional.of(payload) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** A cache that cannot be written only makes the next build slower, so a failure is no fault. */
    public void write(byte[] payload) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(payload.length + 64);
        bytes.writeBytes((header(payload) + "\n").getBytes(UTF_8));
        bytes.writeBytes(payload);
        try {
            AtomicFile.write(path, bytes.toByteArray());
        } catch (IOException e) {
            delete();
        }
    }

    public void delete() {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            // What it holds is checked against the sources before it is used.
        }
    }

    private static String header(byte[] payload) {
        return ToolIdentity.DIGEST + " " + Digest.of(payload);
    }
}
