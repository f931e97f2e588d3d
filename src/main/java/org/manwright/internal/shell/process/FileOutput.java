package org.manwright.internal.shell.process;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A file open for writing, with every byte counted against the world's quota. */
public final class FileOutput extends OutputStream {
    private final World world;
    private final Path file;
    private final OutputStream out;

    FileOutput(World world, Path file, boolean append) throws IOException {
        this.world = world;
        this.file = file;
        this.out = Files.newOutputStream(
                file,
                StandardOpenOption.CREATE,
                append ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING);
    }

    public Path file() {
        return file;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        world.charge(length);
        out.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
