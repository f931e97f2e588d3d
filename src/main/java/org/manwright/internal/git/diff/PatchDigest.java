package org.manwright.internal.git.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.UnsupportedException;

/** The id of git-patch-id(1), for a patch with one character for each byte. */
public final class PatchDigest {
    /** Marks the end of a file's last hunk. No byte of the input reads as this character. */
    private static final String END = "\u2403";

    private static final Pattern HUNK = Pattern.compile("@@ -\\d+(?:,(\\d{1,9}))? \\+\\d+(?:,(\\d{1,9}))? @@");

    private PatchDigest() {}

    /** Nothing, if the text holds no patch. */
    public static Optional<String> of(String patch, boolean stable, boolean verbatim) {
        List<String> files = files(patch, verbatim);
        return files.isEmpty() ? Optional.empty() : Optional.of(sum(stable ? files : List.of(String.join("", files))));
    }

    /** What counts of each file's patch. */
    private static List<String> files(String patch, boolean verbatim) {
        List<String> files = new ArrayList<>();
        for (String file : patch.split("(?md)^(?=diff )", -1)) {
            if (!file.startsWith("diff ")) {
                continue;
            }
            StringBuilder text = new StringBuilder();
            int left = -1;
            for (String line : file.split("(?<=\n)", 0)) {
                Matcher hunk = HUNK.matcher(line);
                if (line.matches("(?s)(Binary files |GIT binary|diff --c).*") || (verbatim && line.startsWith("\\"))) {
                    throw new UnsupportedException("git patch-id of a patch with " + line.strip());
                } else if (hunk.lookingAt()) {
                    left = length(hunk.group(1)) + length(hunk.group(2));
                } else if (left == 0 || (left < 0 && line.isBlank())) {
                    break;
                } else if (!line.startsWith("\\") && !line.startsWith("index ")) {
                    text.append(verbatim ? line : line.replaceAll("\\s", ""));
                    left -= left < 0 ? 0 : line.startsWith(" ") ? 2 : 1;
                }
            }
            // A file without hunks is hashed together with the next.
            boolean joins = !files.isEmpty() && !files.get(files.size() - 1).endsWith(END);
            files.add((joins ? files.remove(files.size() - 1) : "") + text + (left < 0 ? "" : END));
        }
        return files;
    }

    private static int length(@Nullable String count) {
        return count == null ? 1 : Integer.parseInt(count);
    }

    /** Adds the hashes up, low byte first, so that the order of the files does not matter. */
    private static String sum(List<String> texts) {
        byte[] total = new byte[Constants.OBJECT_ID_LENGTH];
        for (String text : texts) {
            byte[] hash =
                    Constants.newMessageDigest().digest(text.replace(END, "").getBytes(ISO_8859_1));
            int carry = 0;
            for (int at = 0; at < total.length; at++) {
                carry = (carry >> Byte.SIZE) + Byte.toUnsignedInt(total[at]) + Byte.toUnsignedInt(hash[at]);
                total[at] = (byte) carry;
            }
        }
        return ObjectId.fromRaw(total).name();
    }
}
