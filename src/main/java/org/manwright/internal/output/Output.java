package org.manwright.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Supplier;
import org.manwright.internal.text.Digest;

/**
 * One file of a build.
 *
 * @param path from the output folder, with slashes: {@code man/man1/frob.1}
 * @param key a digest of all that the content depends on, beside manwright itself; while it stays the same, the
 *     content is not made again
 * @param content may be called from any thread
 */
public record Output(String path, String key, Supplier<byte[]> content) {
    public static Output text(String path, String key, Supplier<String> content) {
        return new Output(path, key, () -> content.get().getBytes(UTF_8));
    }

    /** For content that is cheap to make. */
    public static Output of(String path, byte[] content) {
        return new Output(path, Digest.of(content), () -> content);
    }
}
