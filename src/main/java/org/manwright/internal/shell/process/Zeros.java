package org.manwright.internal.shell.process;

import java.io.InputStream;
import java.util.Arrays;

/** {@code /dev/zero}, which ends only at the command's deadline. */
final class Zeros extends InputStream {
    private final World world;

    Zeros(World world) {
        this.world = world;
    }

    @Override
    public int read() {
        world.checkDeadline();
        return 0;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) {
        world.checkDeadline();
        Arrays.fill(bytes, offset, offset + length, (byte) 0);
        return length;
    }
}
