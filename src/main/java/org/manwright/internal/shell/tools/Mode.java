package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.UnsupportedException;

/** Permission bits, and the changes to them that {@code chmod} takes. The umask is 022. */
final class Mode {
    private static final Pattern CLAUSE = Pattern.compile("([ugoa]*)((?:[-+=](?:[ugo]|[rwxX]*))+)");
    private static final Pattern ACTION = Pattern.compile("([-+=])([^-+=]*)");
    private static final String LETTERS = "rwxrwxrwx";
    private static final int UNMASKED = 0755;

    private Mode() {}

    static int of(Path file) throws IOException {
        String text = PosixFilePermissions.toString(Disk.attributes(file).permissions());
        return Integer.parseInt(text.replaceAll("[rwx]", "1").replace('-', '0'), 2);
    }

    static void set(Path file, int mode) throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(text(mode)));
    }

    /** As in {@code rwxr-xr-x}. */
    static String text(int mode) {
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < LETTERS.length(); index++) {
            text.append((mode & (0400 >> index)) == 0 ? '-' : LETTERS.charAt(index));
        }
        return text.toString();
    }

    /** As in {@code drwxr-xr-x}. */
    static String listed(Path file) throws IOException {
        return (Files.isSymbolicLink(file) ? "l" : Files.isDirectory(file) ? "d" : "-") + text(of(file));
    }

    static int change(int old, String change, boolean folder) {
        if (change.matches("0*[0-7]{1,3}")) {
            return Integer.parseInt(change, 8);
        }
        int mode = old;
        for (String written : change.split(",", -1)) {
            Matcher clause = CLAUSE.matcher(written);
            if (!clause.matches()) {
                throw new UnsupportedException("the file mode " + change);
            }
            int who = clause.group(1)
                    .chars()
                    .map(letter -> letter == 'a' ? 0777 : 0700 >> (3 * "ugo".indexOf(letter)))
                    .reduce(0, (one, other) -> one | other);
            for (MatchResult action : ACTION.matcher(clause.group(2)).results().toList()) {
                int wanted = bits(action.group(2), mode, folder) * 0111;
                int bits = wanted & (who == 0 ? UNMASKED : who);
                if (who == 0 && action.group(1).equals("-") && (mode & wanted & ~UNMASKED) != 0) {
                    throw new UnsupportedException("the file mode " + change + " where the umask limits it");
                }
                mode = switch (action.group(1)) {
                    case "+" -> mode | bits;
                    case "-" -> mode & ~bits;
                    default -> (who == 0 ? 0 : mode & ~who) | bits;
                };
            }
        }
        return mode;
    }

    private static int bits(String letters, int mode, boolean folder) {
        if (letters.matches("[ugo]")) {
            return (mode >> (6 - 3 * "ugo".indexOf(letters))) & 7;
        }
        boolean execute = letters.contains("x") || (letters.contains("X") && (folder || (mode & 0111) != 0));
        return (letters.contains("r") ? 4 : 0) | (letters.contains("w") ? 2 : 0) | (execute ? 1 : 0);
    }
}
