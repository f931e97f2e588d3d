package org.manwright.internal.shell.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.Comparator;

/** Converts between bytes and text without loss: a byte that is not UTF-8 becomes a lone low surrogate, and back. */
public final class Bytes {
    /** Byte order, which is how the C locale sorts. */
    public static final Comparator<String> ORDER = Bytes::compare;

    private static final int RAW = 0xDC00;

    private Bytes() {}

    public static String decode(byte[] bytes) {
        return decode(bytes, 0, bytes.length);
    }

    public static String decode(byte[] bytes, int offset, int length) {
        String text = new String(bytes, offset, length, UTF_8);
        if (text.indexOf(0xFFFD) < 0) {
            return text;
        }
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, offset, length);
        CharBuffer out = CharBuffer.allocate(length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(raw(in.get()));
        }
        return out.flip().toString();
    }

    public static byte[] encode(String text) {
        if (!hasRaw(text)) {
            return text.getBytes(UTF_8);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        text.codePoints().forEach(point -> {
            if (isRaw(point)) {
                bytes.write(point);
            } else {
                bytes.writeBytes(Character.toString(point).getBytes(UTF_8));
            }
        });
        return bytes.toByteArray();
    }

    /** The same text with a character for each of its bytes. */
    public static String spread(String text) {
        StringBuilder bytes = new StringBuilder();
        for (byte value : encode(text)) {
            bytes.append(raw(value));
        }
        return bytes.toString();
    }

    /** The character that stands for one byte. */
    public static char raw(int value) {
        int unsigned = value & 0xFF;
        return (char) (unsigned < 0x80 ? unsigned : RAW + unsigned);
    }

    /** Whether the text holds a byte that is not UTF-8. */
    public static boolean hasRaw(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (isRaw(text.charAt(index)) && (index == 0 || !Character.isHighSurrogate(text.charAt(index - 1)))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isRaw(int point) {
        return point >= RAW + 0x80 && point <= RAW + 0xFF;
    }

    private static int compare(String left, String right) {
        int shared = Math.min(left.length(), right.length());
        for (int index = 0; index < shared; index++) {
            char one = left.charAt(index);
            char other = right.charAt(index);
            if (one != other) {
                return Character.isSurrogate(one) || Character.isSurrogate(other)
                        ? Arrays.compareUnsigned(encode(left), encode(right))
                        : one - other;
            }
        }
        return left.length() - right.length();
    }
}
