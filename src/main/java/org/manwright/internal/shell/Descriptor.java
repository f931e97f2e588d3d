package org.manwright.internal.shell;

import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** An open file descriptor. One that is open only for reading cannot be written, and the reverse. */
record Descriptor(@Nullable InputStream in, @Nullable OutputStream out) {
    static Descriptor reading(InputStream in) {
        return new Descriptor(in, null);
    }

    static Descriptor writing(OutputStream out) {
        return new Descriptor(null, out);
    }
}
