package org.manwright.internal.git.diff;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.eclipse.jgit.util.io.BinaryHunkOutputStream;
import org.manwright.internal.shell.process.UnsupportedException;

/** The body of a {@code --binary} patch: the new content and then the old, each deflated and in base 85. */
final class BinaryPatch {
    private BinaryPatch() {}

    static String of(FileDiff file) throws IOException {
        byte[] before = file.before().getRawContent();
        byte[] after = file.after().getRawContent();
        if (before.length > 0 && after.length > 0) {
            throw new UnsupportedException("a binary patch of the changed file "
                    + file.change().path() + ", for which git may choose a delta");
        }
        return "GIT binary patch\n" + literal(after) + literal(before);
    }

    private static String literal(byte[] content) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(new BinaryHunkOutputStream(text), deflater)) {
            out.write(content);
        } finally {
            deflater.end();
        }
        return "literal " + content.length + "\n" + text.toString(UTF_8) + "\n";
    }
}
