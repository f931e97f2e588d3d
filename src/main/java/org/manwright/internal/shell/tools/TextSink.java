package org.manwright.internal.shell.tools;

import java.io.IOException;

/** Where a tool's text goes: its output, or a file. */
@FunctionalInterface
interface TextSink {
    void write(String text) throws IOException;
}
