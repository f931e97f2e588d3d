package org.manwright.internal.shell.process;

/** An output stream that knows something of its reader. */
public interface LineSink {
    /** Whether the reader, such as {@code sort}, gives the same result for the lines in any order. */
    boolean ignoresOrder();
}
