package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.manwright.internal.shell.process.UnsupportedException;

/** The columns of {@code ls -l}. Every file belongs to the example world's only user. */
final class LongListing {
    private static final String OWNER = "user";

    private static final int BLOCK = 4096;
    private static final Duration HALF_YEAR = Duration.ofSeconds(15_778_476);
    private static final DateTimeFormatter RECENT = DateTimeFormatter.ofPattern("MMM ppd HH:mm", Locale.US);
    private static final DateTimeFormatter DISTANT = DateTimeFormatter.ofPattern("MMM ppd  yyyy", Locale.US);

    private LongListing() {}

    /** The KiB that files take up, which for folders differs between file systems. */
    static long blocks(List<Ls.Entry> entries) {
        if (entries.stream().anyMatch(entry -> entry.attributes().isDirectory())) {
            throw new UnsupportedException("ls -l with folders, whose size depends on the file system");
        }
        return entries.stream()
                .filter(entry -> entry.attributes().isRegularFile())
                .mapToLong(entry -> (entry.attributes().size() + BLOCK - 1) / BLOCK * (BLOCK >> 10))
                .sum();
    }

    static String of(Call call, List<Ls.Entry> entries, List<String> names) throws IOException {
        int linkWidth = 1;
        int sizeWidth = 1;
        for (Ls.Entry entry : entries) {
            linkWidth = Math.max(linkWidth, links(entry.file()).length());
            sizeWidth = Math.max(
                    sizeWidth, String.valueOf(entry.attributes().size()).length());
        }
        String format = "%s %" + linkWidth + "s %s %s %" + sizeWidth + "d %s %s\n";
        StringBuilder text = new StringBuilder();
        Instant now = Instant.now();
        for (int index = 0; index < entries.size(); index++) {
            Ls.Entry entry = entries.get(index);
            Instant time = entry.attributes().lastModifiedTime().toInstant();
            boolean recent = time.isAfter(now.minus(HALF_YEAR)) && !time.isAfter(now);
            text.append(String.format(
                    Locale.ROOT,
                    format,
                    Mode.listed(entry.file()),
                    links(entry.file()),
                    OWNER,
                    OWNER,
                    entry.attributes().size(),
                    Times.format(call, recent ? RECENT : DISTANT, time),
                    names.get(index)));
        }
        return text.toString();
    }

    static String links(Path file) throws IOException {
        return String.valueOf(Files.getAttribute(file, "unix:nlink", LinkOption.NOFOLLOW_LINKS));
    }
}
