package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.text.Quoting;

/** What {@code cp}, {@code mv} and {@code ln} share: pairing each source with its destination. */
abstract class Transfer extends Tool {
    Transfer(String name, String declaration) {
        super(
                name,
                declaration
                        + " -f|--force -i|--interactive -b --backup=? -S|--suffix= -v|--verbose -t|--target-directory= -T|--no-target-directory");
    }

    abstract void transfer(Call call, String source, String destination) throws IOException;

    boolean isFolder(Call call, String name) {
        return call.disk().isFolder(name);
    }

    @Override
    void run(Call call) throws IOException {
        List<String> names = new ArrayList<>(call.required("file operand"));
        if (!call.has("-t") && names.size() == 1) {
            throw call.usage("missing destination file operand after " + Quoting.always(names.get(0)));
        }
        String target = call.has("-t") ? call.value("-t", "") : names.remove(names.size() - 1);
        boolean into = !call.has("-T") && isFolder(call, target);
        if (!into && (names.size() > 1 || call.has("-t"))) {
            if (call.has("-T") || call.has("--parents") || options().command().equals("ln")) {
                throw call.unsupported("with the target " + target);
            }
            String reason = "Not a directory";
            try {
                Disk.attributes(call.disk().follow(target));
            } catch (IOException fault) {
                reason = Disk.reason(fault);
            }
            throw call.stop(
                    1, (call.has("-t") ? "target directory " : "target ") + Quoting.always(target) + ": " + reason);
        }
        if (call.has("--parents") && !into) {
            throw call.unsupported("--parents without a folder");
        } else if (!call.has("--parents")
                && names.stream().map(PathNames::base).distinct().count() < names.size()) {
            throw call.unsupported("with two sources of the same name");
        }
        for (String name : names) {
            transfer(call, name, into ? place(call, name, PathNames.trimmed(target)) : target);
        }
    }

    /** Where a source goes inside a folder. */
    String place(Call call, String source, String folder) throws IOException {
        return Disk.join(folder, PathNames.base(source));
    }

    /** Whether {@code -u} or the answer to {@code -i} spares a destination that exists. */
    static boolean spares(Call call, Path from, String destination, Path to, boolean asks) throws IOException {
        return (call.has("-u")
                        && Disk.attributes(from)
                                        .lastModifiedTime()
                                        .compareTo(Disk.attributes(to).lastModifiedTime())
                                <= 0)
                || (asks && !call.confirms("overwrite " + Quoting.always(destination)));
    }

    /** Renames a destination if the options ask for a backup, and returns the words that {@code -v} adds for it. */
    static String backUp(Call call, String destination) throws IOException {
        PosixFileAttributes old = call.disk().find(destination, false);
        if (call.arguments().last("-b", "--backup", "-S").isEmpty() || old == null || old.isDirectory()) {
            return "";
        }
        String kind = call.value("--backup", "");
        if (!kind.matches("|numbered|simple")
                || call.has("-n")
                || call.value("-S", "~").matches("|.*/.*")
                || old.isSymbolicLink()) {
            throw call.unsupported("with this kind of backup");
        }
        Path file = call.disk().changeable(call.disk().entry(destination));
        Pattern numbered = Pattern.compile(Pattern.quote(PathNames.base(destination)) + "\\.~(\\d{1,9})~");
        int last = call.disk().list(Objects.requireNonNull(file.getParent())).stream()
                .map(numbered::matcher)
                .filter(Matcher::matches)
                .mapToInt(name -> Integer.parseInt(name.group(1)))
                .max()
                .orElse(0);
        String backup = destination
                + (kind.equals("numbered") || (kind.isEmpty() && last > 0)
                        ? ".~" + (last + 1) + "~"
                        : call.value("-S", "~"));
        if (call.operands().contains(backup)) {
            throw call.unsupported("with a backup over its source");
        }
        Files.move(file, call.disk().fresh(call.disk().entry(backup)), StandardCopyOption.ATOMIC_MOVE);
        return " (backup: " + Quoting.always(backup) + ")";
    }

    static String arrow(String source, String destination) {
        return Quoting.always(source) + " -> " + Quoting.always(destination);
    }

    /** Reports a destination that the source cannot replace, and says whether it did. */
    static boolean clashes(Call call, String source, Path from, String destination, Path to) throws IOException {
        if (!Files.exists(to, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        boolean folder = Disk.attributes(from).isDirectory();
        if (Objects.equals(Disk.attributes(from).fileKey(), Disk.attributes(to).fileKey())) {
            call.fail(Quoting.always(source) + " and " + Quoting.always(destination) + " are the same file");
        } else if (folder == Disk.attributes(to).isDirectory()) {
            return false;
        } else if (folder) {
            call.fail("cannot overwrite non-directory " + Quoting.always(destination) + " with directory "
                    + Quoting.always(source));
        } else {
            call.fail("cannot overwrite directory " + Quoting.always(destination) + " with non-directory");
        }
        return true;
    }

    /** The source's file, or null after reporting that it is missing. */
    static @Nullable Path source(Call call, String name, boolean follow) throws IOException {
        try {
            Path file = follow ? call.disk().follow(name) : call.disk().entry(name);
            Disk.attributes(file);
            return file;
        } catch (IOException fault) {
            call.fail("cannot stat " + Quoting.always(name), fault);
            return null;
        }
    }
}
