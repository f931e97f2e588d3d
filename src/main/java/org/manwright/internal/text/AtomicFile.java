package org.manwright.internal.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that readers see the old bytes or the new, whatever happens in between. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Creates the folders above the file, and keeps the permissions of a file that it replaces. */
    public static void write(Path file, byte[] content) throws IOException {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        write(
                file,
                content,
                folder.resolve(".manwright-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp"));
    }

    /** The draft must be on the file's own file system. */
    public static void write(Path file, byte[] content, Path draft) throws IOException {
        try {
            Files.write(draft, content, StandardOpenOption.CREATE_NEW);
            if (Files.isRegularFile(file)
                    && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            Files.deleteIfExists(draft);
            throw e;
        }
    }
}
