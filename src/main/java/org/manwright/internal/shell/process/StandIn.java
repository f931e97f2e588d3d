package org.manwright.internal.shell.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that holds the place of one whose real content is not known here, and so may not be shown or run. */
public final class StandIn {
    private static final String MARK = "# manwright stands in for ";
    private static final int LONGEST_LINE = 128;

    private StandIn() {}

    /** The first line of such a file. */
    public static String firstLine(String what) {
        return MARK + what + "\n";
    }

    static void refuse(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(LONGEST_LINE), UTF_8);
            if (start.startsWith(MARK)) {
                throw new UnsupportedException("the content of "
                        + start.lines().findFirst().orElseThrow().substring(MARK.length()));
            }
        }
    }
}
