package org.manwright.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.manwright.internal.shell.process.Memory;

/**
 * What manwright prints in an example, in order, until it has ended. A full pipe would let the next stage run
 * meanwhile, and make links that the engine has not checked.
 */
final class HeldOutput {
    private record Piece(OutputStream stream, StringBuilder text) {}

    private final List<Piece> pieces = new ArrayList<>();
    private long size;

    PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new Writer() {
            private int last = -1;

            @Override
            public void write(char[] text, int offset, int length) {
                synchronized (pieces) {
                    size += length;
                    Memory.checkText(size);
                    if (last < 0 || last != pieces.size() - 1) {
                        last = pieces.size();
                        pieces.add(new Piece(stream, new StringBuilder()));
                    }
                    pieces.get(last).text().append(text, offset, length);
                }
            }

            @Override
            public void flush() {
                // Nothing leaves before the end.
            }

            @Override
            public void close() {
                // The stream belongs to the shell.
            }
        });
    }

    /** Prints it all, with the host's paths turned into those of the world at this root. */
    void release(Path root) throws IOException {
        for (Piece piece : pieces) {
            String text = piece.text().toString().replace(root + "/", "/").replace(root.toString(), "/");
            piece.stream().write(text.getBytes(UTF_8));
        }
    }
}
