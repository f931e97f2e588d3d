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
import org.manwright.internal.shell.process.LineSink;
import org.manwright.internal.shell.process.UnsupportedException;

/** The columns of {@code ls -l}. Every file belongs to the example world's only user. */
final class LongListing {
    private static final String OWNER = "user";

    private static final int BLOCK = 4096;
    private static final Duration HALF_YEAR = Duration.ofSeconds(15_778_476);
    private static final DateTimeFormatter RECENT = DateTimeFormatter.ofPattern("MMM ppd HH:mm", Locale.US);
    private static final DateTimeFormatter DISTANT = DateTimeFormatter.ofPattern("MMM ppd  yyyy", Locale.US);

    /** The size of a small folder where folders take up no block. */
    private static final int LEAN_FOLDER = 60;

    private final Call call;
    private final List<Ls.Entry> entries;
    private final List<String> names;

    LongListing(Call call, List<Ls.Entry> entries, List<String> names) {
        this.call = call;
        this.entries = entries;
        this.names = names;
    }

    /** The listing of a folder. What folders inside it take up differs between file systems, so a filter must hide that. */
    String withTotal(boolean alone) throws IOException {
        String text = total(BLOCK) + rows(BLOCK);
        if (entries.stream().anyMatch(entry -> entry.attributes().isDirectory())
                && !(alone && LineSink.hides(call.invocation().out(), List.of(text, total(0) + rows(LEAN_FOLDER))))) {
            throw new UnsupportedException("ls -l with folders, whose size depends on the file system");
        }
        return text;
    }

    private String total(int folderSize) {
        long bytes = entries.stream()
                .filter(entry -> !entry.attributes().isSymbolicLink())
                .mapToLong(entry -> (size(entry, folderSize) + BLOCK - 1) / BLOCK * BLOCK)
                .sum();
        return "total " + (call.has("-h") ? Sizes.human(bytes) : String.valueOf(bytes >> 10)) + "\n";
    }

    String rows() throws IOException {
        return rows(BLOCK);
    }

    private String rows(int folderSize) throws IOException {
        int linkWidth = 1;
        int sizeWidth = 1;
        for (Ls.Entry entry : entries) {
            linkWidth = Math.max(linkWidth, links(entry.file()).length());
            sizeWidth = Math.max(sizeWidth, shownSize(entry, folderSize).length());
        }
        String format = "%s %" + linkWidth + "s %s %s %" + sizeWidth + "s %s %s\n";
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
                    shownSize(entry, folderSize),
                    Times.format(call, recent ? RECENT : DISTANT, time),
                    names.get(index)));
        }
        return text.toString();
    }

    private static long size(Ls.Entry entry, int folderSize) {
        return entry.attributes().isDirectory()
                ? folderSize
                : entry.attributes().size();
    }

    private String shownSize(Ls.Entry entry, int folderSize) {
        return call.has("-h") ? Sizes.human(size(entry, folderSize)) : String.valueOf(size(entry, folderSize));
    }

    static String links(Path file) throws IOException {
        return String.valueOf(Files.getAttribute(file, "unix:nlink", LinkOption.NOFOLLOW_LINKS));
    }
}
