package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.text.Escapes;

/** A file that {@code find} has reached, under the name that it prints, from a starting point. */
record FoundFile(String start, String name, int depth, Path file, PosixFileAttributes attributes) {

    String type() {
        return attributes.isDirectory() ? "d" : attributes.isSymbolicLink() ? "l" : "f";
    }

    /** The type in words. */
    String kind() {
        return attributes.isDirectory()
                ? "directory"
                : attributes.isSymbolicLink() ? "symbolic link" : size() == 0 ? "regular empty file" : "regular file";
    }

    long size() {
        if (attributes.isDirectory()) {
            throw new UnsupportedException("the size of a folder, which depends on the file system");
        }
        return attributes.size();
    }

    /** Fills in the format of {@code -printf}. */
    String formatted(String format) throws IOException {
        return Directives.fill(format, text -> Escapes.FORMAT.decode(text).text(), this::directive);
    }

    private String directive(String letter) throws IOException {
        return switch (letter) {
            case "p" -> name;
            case "P" -> name.substring(start.length()).replaceFirst("^/", "");
            case "f" -> PathNames.base(name);
            case "h" -> PathNames.parent(name);
            case "d" -> String.valueOf(depth);
            case "y" -> type();
            case "s" -> String.valueOf(size());
            case "m" -> Integer.toOctalString(Mode.of(file));
            case "M" -> Mode.listed(file);
            case "l" ->
                attributes.isSymbolicLink() ? Files.readSymbolicLink(file).toString() : "";
            default -> throw new UnsupportedException("find -printf %" + letter);
        };
    }
}
