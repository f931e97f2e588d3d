package org.manwright.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The files that manwright wrote into an output folder. It outlasts an upgrade, so that old outputs are still removed.
 *
 * <pre>
 * manifest = "manwright outputs 1" NEWLINE {key TAB digest TAB stamp TAB path NEWLINE}
 * </pre>
 */
final class Manifest {
    private static final String HEADER = "manwright outputs 1";

    /**
     * One file.
     *
     * @param digest of its content; empty while a build is writing it
     * @param stamp its size and time, which spare reading it
     */
    record Entry(String key, String digest, String stamp) {
        static final Entry PENDING = new Entry("", "", "");
    }

    private Manifest() {}

    /** A damaged line is harmless, since a file is compared with its entry before it is kept or removed. */
    static Map<String, Entry> read(Path file) {
        Map<String, Entry> entries = new TreeMap<>();
        try {
            List<String> lines =
                    new String(Files.readAllBytes(file), UTF_8).lines().toList();
            for (int i = 1; i < lines.size() && lines.get(0).equals(HEADER); i++) {
                String[] fields = lines.get(i).split("\t", 4);
                if (fields.length == 4) {
                    entries.put(fields[3], new Entry(fields[0], fields[1], fields[2]));
                }
            }
        } catch (IOException e) {
            return entries;
        }
        return entries;
    }

    static byte[] bytes(Map<String, Entry> entries) {
        StringBuilder text = new StringBuilder(HEADER).append('\n');
        entries.forEach(
                (path, entry) -> text.append(String.join("\t", entry.key(), entry.digest(), entry.stamp(), path))
                        .append('\n'));
        return text.toString().getBytes(UTF_8);
    }
}
