package org.manwright.internal.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** What the file system says of a file without its being read. It changes when the file is written or replaced. */
public final class FileStamp {
    private FileStamp() {}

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
