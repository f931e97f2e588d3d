package org.manwright.internal.shell.process;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** An open regular file. A few tools treat one differently from a pipe. */
public final class FileInput extends BufferedInputStream {
    private final Path file;

    FileInput(Path file) throws IOException {
        super(Files.newInputStream(file));
        this.file = file;
    }

    public Path file() {
        return file;
    }
}
