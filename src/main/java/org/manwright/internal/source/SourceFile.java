package org.manwright.internal.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.text.Digest;
import org.manwright.internal.text.TextFile;

/**
 * A decoded file.
 *
 * @param warnings what was wrong with its encoding
 */
public record SourceFile(Path path, String text, String digest, List<Diagnostic> warnings) {
    static SourceFile read(Path path) {
        byte[] bytes = TextFile.bytes(path);
        List<Diagnostic> warnings = new ArrayList<>();
        String text = TextFile.decode(path, bytes, warnings::add).text();
        return new SourceFile(path, text, Digest.of(bytes), List.copyOf(warnings));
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
