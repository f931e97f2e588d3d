package org.manwright.internal.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.text.Digest;
import org.manwright.internal.text.TextFile;

/**
 * A decoded file.
 *
 * @param warnings what was wrong with its encoding
 */
public record SourceFile(Path path, String text, String digest, List<Diagnostic> warnings) {
    private static final int LINE_LIMIT = 1_000_000;

    public SourceFile {
        if (text.length() > LINE_LIMIT && text.lines().count() > LINE_LIMIT) {
            throw new RefusalException(
                    new Position(path, 0),
                    "limit",
                    "the file has more than " + LINE_LIMIT + " lines",
                    "Split it into smaller files.");
        }
    }

    static SourceFile read(Path path) {
        byte[] bytes = TextFile.bytes(path);
        List<Diagnostic> warnings = new ArrayList<>();
        String text = TextFile.decode(path, bytes, warnings::add).text();
        return new SourceFile(path, text, Digest.of(bytes), List.copyOf(warnings));
    }

    /** In lower case and without the dot; empty if the name has none. */
    public String extension() {
        return extensionOf(path);
    }

    public static String extensionOf(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    public List<SourceLine> lines() {
        return lines(Integer.MAX_VALUE);
    }

    List<SourceLine> lines(int most) {
        List<SourceLine> lines = new ArrayList<>();
        text.lines()
                .limit(most)
                .forEachOrdered(line ->
                        lines.add(new SourceLine(new Position(path, lines.size() + 1), printable(line))));
        return lines;
    }

    /** The parser marks spans with control characters, and XML forbids them. An escape shows as its symbol. */
    private static String printable(String line) {
        int end = line.length();
        while (end > 0 && line.charAt(end - 1) <= ' ') {
            end--;
        }
        char[] characters = null;
        for (int i = 0; i < end; i++) {
            char c = line.charAt(i);
            if (c < ' ' ? c != '\t' : (c >= 0x7f && c < 0xa0) || c >= 0xfffe) {
                characters = characters == null ? line.toCharArray() : characters;
                characters[i] = c < ' ' ? (char) (0x2400 + c) : '\ufffd';
            }
        }
        return characters == null ? line.substring(0, end) : new String(characters, 0, end);
    }
}
