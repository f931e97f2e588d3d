package org.manwright.internal.cache;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.manwright.internal.text.Digest;

/** What the file system says of a file without its being read. It changes when the file is written or replaced. */
public final class FileStamp {
    private static final boolean UNIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("unix");

    private FileStamp() {}

    /** A stamp, when it last changed, and the size of its file. */
    public record Dated(String stamp, Instant changed, long size) {}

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
        return dated(file).stamp();
    }

    /** Any program can set a file's time of modification back, but not its time of change. */
    public static Dated dated(Path file) {
        try {
            Map<String, Object> facts =
                    Files.readAttributes(file, UNIX ? "unix:size,ctime,ino" : "size,lastModifiedTime");
            FileTime time = (FileTime) Objects.requireNonNull(facts.get(UNIX ? "ctime" : "lastModifiedTime"));
            return new Dated(
                    facts.get("size") + "," + time.to(TimeUnit.NANOSECONDS) + "," + facts.get("ino"),
                    time.toInstant(),
                    (Long) Objects.requireNonNull(facts.get("size")));
        } catch (IOException e) {
            return new Dated("", Instant.EPOCH, 0);
        }
    }
}
