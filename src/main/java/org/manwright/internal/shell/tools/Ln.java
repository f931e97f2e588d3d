package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.text.Quoting;

/** {@code ln}: makes hard and symbolic links. */
final class Ln extends Transfer {
    Ln() {
        super("ln", "-s|--symbolic -n|--no-dereference -r|--relative");
    }

    @Override
    boolean isFolder(Call call, String name) {
        PosixFileAttributes file = call.disk().find(name, !call.has("-n"));
        return file != null && file.isDirectory();
    }

    @Override
    void run(Call call) throws IOException {
        if (!call.arguments().last("-i", "-b", "--backup", "-S").isEmpty() || (call.has("-r") && !call.has("-s"))) {
            throw call.unsupported("with a question or a backup, or -r without -s");
        } else if (call.operands().size() == 1 && !call.has("-t")) {
            transfer(
                    call,
                    call.operands().get(0),
                    "./" + PathNames.base(call.operands().get(0)));
        } else if (call.operands().size() > 2
                && !call.has("-t")
                && !isFolder(call, call.operands().get(call.operands().size() - 1))) {
            throw call.unsupported("with several files and no folder");
        } else {
            super.run(call);
        }
    }

    @Override
    void transfer(Call call, String written, String destination) throws IOException {
        boolean symbolic = call.has("-s");
        String source = call.has("-r")
                ? Realpath.relative(
                        Realpath.anywhere(call, PathNames.parent(destination)), Realpath.anywhere(call, written))
                : written;
        if (!symbolic && call.disk().find(source, false) == null) {
            try {
                Disk.attributes(call.disk().entry(source));
            } catch (IOException fault) {
                call.fail("failed to access " + Quoting.always(source), fault);
            }
            return;
        }
        Path from = symbolic ? Path.of(source) : call.disk().entry(source);
        // Java tidies the target of a link, so one with a spare slash cannot be stored as written.
        if (symbolic
                ? source.isEmpty() || !from.toString().equals(source)
                : !Files.isRegularFile(from, LinkOption.NOFOLLOW_LINKS)) {
            throw call.unsupported("to " + source);
        }
        try {
            Path to = call.disk().fresh(call.disk().entry(destination));
            if (call.has("-f") && Files.exists(to, LinkOption.NOFOLLOW_LINKS)) {
                if (Disk.attributes(to).isDirectory()
                        || to.equals(call.world().resolve(call.disk().directory(), source))) {
                    throw call.unsupported("-f over " + destination);
                }
                Files.delete(to);
            }
            if (destination.endsWith("/")) {
                throw new NoSuchFileException(destination);
            } else if (symbolic) {
                Files.createSymbolicLink(to, from);
            } else {
                Files.createLink(to, from);
            }
            if (call.has("-v")) {
                call.println(Quoting.always(destination) + (symbolic ? " -> " : " => ") + Quoting.always(source));
            }
        } catch (IOException fault) {
            if (Disk.reason(fault).equals("Not a directory")) {
                throw call.unsupported("below a file");
            }
            String target = !symbolic && fault instanceof NoSuchFileException ? " => " + Quoting.always(source) : "";
            call.fail(
                    "failed to create " + (symbolic ? "symbolic" : "hard") + " link " + Quoting.always(destination)
                            + target,
                    fault);
        }
    }
}
