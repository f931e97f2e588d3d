package org.manwright.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.RefusalException;

/**
 * A decoded file, which remembers how it was saved so that it can be written back the same way.
 *
 * @param text the characters after any byte-order mark, line ends untouched
 */
public record TextFile(Path path, String text, Charset charset, boolean byteOrderMark) {
    public static final int SIZE_LIMIT = 16 << 20;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final String MARK = "\ufeff";
    private static final List<Charset> MARKED = List.of(
            UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    /**
     * Reads UTF-8, UTF-16 or UTF-32, or else Windows-1252 with a warning.
     *
     * @throws RefusalException if the file is unreadable, too large or not text
     */
    public static TextFile read(Path path, Consumer<Diagnostic> warnings) {
        return decode(path, bytes(path), warnings);
    }

    public static byte[] bytes(Path path) {
        Position whole = new Position(path, 0);
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(SIZE_LIMIT + 1);
            if (bytes.length > SIZE_LIMIT) {
                throw new RefusalException(
                        whole, "limit", "the file is larger than 16 MiB", "Split it into smaller files.");
            }
            return bytes;
        } catch (IOException e) {
            throw new RefusalException(
                    whole,
                    "unreadable-file",
                    "the file cannot be read: " + FileFailure.reason(e),
                    "Check that it exists and that you may read it.");
        }
    }

    public static TextFile decode(Path path, byte[] bytes, Consumer<Diagnostic> warnings) {
        for (Charset charset : MARKED) {
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return new TextFile(path, declared(path, bytes, mark.length, charset), charset, true);
            }
        }
        Charset wide = unmarkedUtf16(bytes);
        if (wide != null) {
            return new TextFile(path, declared(path, bytes, 0, wide), wide, false);
        }
        String text = new String(bytes, UTF_8);
        if (text.indexOf(0) >= 0) {
            throw new RefusalException(
                    new Position(path, lineAt(text, text.indexOf(0))),
                    "encoding",
                    "the file holds NUL bytes, so it is not text",
                    "Save it as UTF-8, or exclude it.");
        }
        int fault = text.indexOf('\ufffd') < 0 ? 0 : firstFaultyLine(bytes, 0, UTF_8);
        if (fault == 0) {
            return new TextFile(path, text, UTF_8, false);
        }
        if (text.chars().anyMatch(c -> c > 0x7f && c != '\ufffd')) {
            throw new RefusalException(
                    new Position(path, fault),
                    "encoding",
                    "the file mixes UTF-8 with another encoding",
                    "Retype the accented characters of this line, and save the file as UTF-8.");
        }
        warnings.accept(Diagnostic.warning(
                new Position(path, fault),
                "encoding",
                "the file is not UTF-8, and was read as Windows-1252",
                "Save it as UTF-8."));
        return new TextFile(path, new String(bytes, WINDOWS_1252), WINDOWS_1252, false);
    }

    /** Decodes in an encoding that the file or its author named. */
    public static String declared(Path path, byte[] bytes, int offset, Charset charset) {
        int fault = firstFaultyLine(bytes, offset, charset);
        if (fault > 0) {
            throw new RefusalException(
                    new Position(path, fault),
                    "encoding",
                    "the line is not valid " + charset.name(),
                    "Retype its accented characters, and save the file as UTF-8.");
        }
        return new String(bytes, offset, bytes.length - offset, charset);
    }

    /** Mostly-ASCII text in UTF-16 has a zero in every other byte. */
    private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
        int pairs = Math.min(bytes.length, 400) / 2;
        int[] zeros = new int[2];
        for (int i = 0; i < 2 * pairs; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (bytes.length % 2 != 0
                || Math.max(zeros[0], zeros[1]) * 2 <= pairs
                || Math.min(zeros[0], zeros[1]) * 8 > pairs) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private static int firstFaultyLine(byte[] bytes, int offset, Charset charset) {
        CharBuffer decoded = CharBuffer.allocate(bytes.length + 1);
        CoderResult result =
                charset.newDecoder().decode(ByteBuffer.wrap(bytes, offset, bytes.length - offset), decoded, true);
        return result.isError() ? lineAt(decoded.flip().toString(), decoded.limit()) : 0;
    }

    private static int lineAt(String text, int offset) {
        return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    }

    /** The lines without their ends, which may be LF, CRLF or CR. */
    public List<String> lines() {
        return text.lines().toList();
    }

    /** The bytes of another text, saved as this file was. */
    public byte[] encode(String replacement) throws CharacterCodingException {
        ByteBuffer encoded =
                charset.newEncoder().encode(CharBuffer.wrap(byteOrderMark ? MARK + replacement : replacement));
        byte[] bytes = new byte[encoded.remaining()];
        encoded.get(bytes);
        return bytes;
    }
}
