package org.manwright.internal.git.merge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * A file with its conflicts in a normal form: the markers are bare, the base is left out, and the sides are sorted.
 *
 * @param text one character for each byte
 * @param id the hash of the conflicts alone, or nothing if there are none
 */
record ConflictImage(String text, String id) {
    private static final Pattern MARKER = Pattern.compile("(?s)(<{7} |>{7} |={7}\\s|\\|{7}\\s).*");

    static ConflictImage of(byte[] content) {
        StringBuilder text = new StringBuilder();
        StringBuilder hashed = new StringBuilder();
        StringBuilder ours = new StringBuilder();
        StringBuilder theirs = new StringBuilder();
        char section = '>';
        for (String line : new String(content, ISO_8859_1).split("(?<=\n)", -1)) {
            char marker = MARKER.matcher(line).matches() ? line.charAt(0) : ' ';
            if (marker == ' ' || (section == '>' && marker != '<')) {
                if (section != '|') {
                    (section == '>' ? text : section == '<' ? ours : theirs).append(line);
                }
                continue;
            }
            if (!List.of("><", "<|", "<=", "|=", "=>").contains("" + section + marker)) {
                throw new UnsupportedException("rerere of nested or broken conflict markers");
            }
            section = marker;
            if (marker == '>') {
                List<String> sides =
                        Stream.of(ours.toString(), theirs.toString()).sorted().toList();
                text.append("<<<<<<<\n" + String.join("=======\n", sides) + ">>>>>>>\n");
                sides.forEach(side -> hashed.append(side).append('\0'));
                ours.setLength(0);
                theirs.setLength(0);
            }
        }
        if (section != '>') {
            throw new UnsupportedException("rerere of an unfinished conflict");
        }
        byte[] hash = Constants.newMessageDigest().digest(hashed.toString().getBytes(ISO_8859_1));
        return new ConflictImage(
                text.toString(), hashed.isEmpty() ? "" : ObjectId.fromRaw(hash).name());
    }

    byte[] content() {
        return text.getBytes(ISO_8859_1);
    }
}
