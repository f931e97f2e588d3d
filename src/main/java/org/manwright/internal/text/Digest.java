package org.manwright.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Names content by a checksum, so that a build can tell what changed. Two different CRCs and the length guard against
 * accident, not against forgery; a JVM that has just started computes them ten times as fast as SHA-256.
 */
public final class Digest {
    private Digest() {}

    public static String of(byte[] content) {
        return HexFormat.of().toHexDigits(number(content)) + Integer.toHexString(content.length);
    }

    /** Numbers add up in any order. */
    public static long number(byte[] content) {
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        first.update(content);
        second.update(content);
        return first.getValue() << 32 | second.getValue();
    }

    /** The parts count by their {@code toString}, which for records, lists and strings is their content. */
    public static String ofParts(Object... parts) {
        StringBuilder joined = new StringBuilder();
        for (Object part : parts) {
            joined.append(part).append('\0');
        }
        return of(joined.toString().getBytes(UTF_8));
    }
}
