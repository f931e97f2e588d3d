package org.manwright.internal.cache;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.manwright.internal.text.Digest;

/** What the file system says of a file without its being read. It changes when the file is written or replaced. */
public final class FileStamp {
    private FileStamp() {}

    /** Stands for a file, or for all files in a folder and below. */
    public static String ofTree(Path top) {
        try (Stream<Path> files = Files.walk(top.toRealPath())) {
            return Digest.ofParts(files.filter(Files::isRegularFile)
                    .sorted()
                    .map(file -> file + " " + of(file))
                    .toList());
        } catch (IOException | UncheckedIOException e) {
            return "";
        }
    }

    /** Empty for a file that does not exist. */
    public static String of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.size() + "," + attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS) + ","
                    + Objects.hashCode(attributes.fileKey());
        } catch (IOException e) {
            return "";
        }
    }
}
