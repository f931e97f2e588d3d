package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.text.Quoting;

/** {@code mv}: renames files and folders. */
final class Mv extends Transfer {
    Mv() {
        super("mv", "-n|--no-clobber -u|--update");
    }

    @Override
    void transfer(Call call, String source, String destination) throws IOException {
        Path from = source(call, source, false);
        if (from == null) {
            return;
        }
        if (PathNames.base(source).matches("\\.\\.?")
                || new Condition(call.disk()).unary("-L", source.endsWith("/") ? PathNames.trimmed(source) : "")) {
            throw call.unsupported("with the source " + source);
        }
        String policy = call.arguments().last("-n", "-f", "-i");
        String move = "cannot move " + Quoting.always(source) + " to ";
        try {
            Path to = call.disk().entry(destination);
            boolean folder = Disk.attributes(from).isDirectory();
            if (!folder && destination.endsWith("/")) {
                throw new NotDirectoryException(destination);
            } else if (Files.exists(to, LinkOption.NOFOLLOW_LINKS)
                    && (policy.equals("-n")
                            || clashes(call, source, from, destination, to)
                            || spares(call, from, destination, to, policy.equals("-i")))) {
                return;
            } else if (folder && to.startsWith(from)) {
                call.fail(move + "a subdirectory of itself, " + Quoting.always(destination));
                return;
            }
            if (folder
                    && call.disk().isFolder(destination)
                    && !call.arguments().last("-b", "--backup", "-S", "-u").isEmpty()) {
                throw call.unsupported("over a folder with these options");
            }
            String backup = backUp(call, destination);
            Files.move(call.disk().changeable(from), call.disk().changeable(to), StandardCopyOption.ATOMIC_MOVE);
            if (call.has("-v")) {
                call.println("renamed " + arrow(source, destination) + backup);
            }
        } catch (IOException fault) {
            if (!destination.endsWith("/") && Disk.reason(fault).equals("Not a directory")) {
                call.fail("cannot stat " + Quoting.always(destination), fault);
            } else {
                call.fail(move + Quoting.always(destination), fault);
            }
        }
    }
}
