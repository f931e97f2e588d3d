package org.manwright.internal.shell.process;

import java.io.OutputStream;

/** {@code /dev/null}, for a tool that need not know what it would have written there. */
public final class NullOutput extends OutputStream {
    NullOutput() {}

    @Override
    public void write(int value) {}

    @Override
    public void write(byte[] bytes, int offset, int length) {}
}
