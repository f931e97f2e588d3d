package org.manwright.internal.shell.process;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;

/** An output stream that knows something of its reader. */
public interface LineSink {
    /** Whether the reader, such as {@code sort} or {@code grep}, is sure to print the same for each of these texts. */
    boolean treatsAlike(Collection<String> texts) throws IOException;

    /** Whether the reader starts by sorting, and so prints the same for its lines in any order. */
    boolean ignoresOrder();

    /** Whether it makes no difference which of these texts is written to a stream. */
    static boolean hides(OutputStream out, Collection<String> texts) throws IOException {
        return out instanceof NullOutput || (out instanceof LineSink sink && sink.treatsAlike(texts));
    }
}
