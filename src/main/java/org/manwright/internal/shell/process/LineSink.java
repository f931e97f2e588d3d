package org.manwright.internal.shell.process;

import java.io.IOException;
import java.util.Collection;

/** An output stream that knows something of its reader. */
public interface LineSink {
    /** Whether the reader, such as {@code sort} or {@code grep}, is sure to print the same for each of these texts. */
    boolean treatsAlike(Collection<String> texts) throws IOException;
}
