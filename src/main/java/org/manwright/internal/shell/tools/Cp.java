package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.text.Quoting;

/** {@code cp}: copies files and trees. */
final class Cp extends Transfer {
    Cp() {
        super(
                "cp",
                "-r|-R|--recursive -a|--archive -p -n|--no-clobber -u|--update -L|--dereference -P|--no-dereference --parents");
    }

    @Override
    String place(Call call, String source, String folder) throws IOException {
        if (!call.has("--parents")) {
            return super.place(call, source, folder);
        }
        if (call.disk().find(source, true) == null
                || source.matches("(.*/)?\\.\\.(/.*)?|/.*")
                || !call.arguments().last("-v", "-p", "-a").isEmpty()) {
            throw call.unsupported("--parents with " + source + " and these options");
        }
        for (int slash = source.indexOf('/');
                slash > 0 && slash < PathNames.trimmed(source).length();
                slash = source.indexOf('/', slash + 1)) {
            Path parent = call.disk().follow(Disk.join(folder, source.substring(0, slash)));
            if (!Files.isDirectory(parent)) {
                Mode.set(
                        Files.createDirectory(call.disk().fresh(parent)),
                        Mode.of(call.disk().follow(source.substring(0, slash))) & 0755);
            }
        }
        return Disk.join(folder, source);
    }

    @Override
    void transfer(Call call, String source, String destination) throws IOException {
        boolean recursive = call.has("-r") || call.has("-a");
        String links = call.arguments().last("-L", "-P", "-a");
        Path from = source(call, source, links.isEmpty() ? !recursive : links.equals("-L"));
        if (from == null) {
            return;
        }
        boolean folder = Disk.attributes(from).isDirectory();
        if (folder && !recursive) {
            call.fail("-r not specified; omitting directory " + Quoting.always(source));
            return;
        }
        try {
            Path to = Files.isSymbolicLink(from)
                    ? call.disk().entry(destination)
                    : call.disk().follow(destination);
            boolean exists = Files.exists(to, LinkOption.NOFOLLOW_LINKS);
            if ((folder && to.startsWith(from) && !to.equals(from))
                    || (!exists && call.disk().find(destination, false) != null)) {
                throw call.unsupported("into the source itself, or through a dangling link");
            } else if (Files.isSymbolicLink(from)
                    && (!Files.isDirectory(to.resolveSibling("."))
                            || destination.endsWith("/")
                            || to.equals(call.disk().follow(source)))) {
                throw call.unsupported("of a link to " + destination);
            } else if (!exists && !folder && destination.endsWith("/")) {
                throw new NotDirectoryException(destination);
            } else if (exists && !folder && keeps(call, source, from, destination, to)) {
                return;
            } else if (folder && clashes(call, source, from, destination, to)) {
                return;
            }
            String backup = backUp(call, destination);
            if (call.has("-v") && !(folder && exists)) {
                call.println(arrow(source, destination) + backup);
            }
            copy(call, source, from, destination, to);
        } catch (IOException fault) {
            String failure = fault instanceof NoSuchFileException || destination.endsWith("/")
                    ? "cannot create " + (folder ? "directory " : "regular file ")
                    : null;
            if (failure == null || call.disk().find(PathNames.trimmed(destination), true) != null) {
                throw call.unsupported("failing on " + destination);
            }
            call.fail(failure + Quoting.always(destination), fault);
        }
    }

    private static boolean keeps(Call call, String source, Path from, String destination, Path to) throws IOException {
        String policy = call.arguments().last("-n", "-i");
        return policy.equals("-n")
                || clashes(call, source, from, destination, to)
                || spares(call, from, destination, to, policy.equals("-i"));
    }

    private void copy(Call call, String source, Path from, String destination, Path to) throws IOException {
        Disk disk = call.disk();
        if (call.has("-f")
                && Files.isRegularFile(from)
                && Files.isRegularFile(disk.entry(destination), LinkOption.NOFOLLOW_LINKS)
                && !Disk.attributes(to).permissions().contains(PosixFilePermission.OWNER_WRITE)) {
            Files.delete(disk.fresh(to));
        }
        boolean exists = Files.exists(to, LinkOption.NOFOLLOW_LINKS);
        if (Files.isSymbolicLink(from)) {
            Files.deleteIfExists(disk.fresh(to));
            Files.createSymbolicLink(to, Files.readSymbolicLink(from));
            return;
        } else if (Files.isDirectory(from)) {
            if (!exists) {
                Files.createDirectory(disk.fresh(to));
            }
            for (String child : disk.list(from)) {
                transfer(call, Disk.join(source, child), Disk.join(destination, child));
            }
        } else {
            try (InputStream in = destination.startsWith("/dev/") ? disk.open(source) : disk.openToCopy(source);
                    OutputStream out = disk.create(destination, false)) {
                in.transferTo(out);
            }
        }
        if (call.has("-p") || call.has("-a")) {
            Files.setLastModifiedTime(to, Files.getLastModifiedTime(from));
            Mode.set(to, Mode.of(from));
        } else if (!exists) {
            Mode.set(to, Mode.of(from) & 0755);
        }
    }
}
