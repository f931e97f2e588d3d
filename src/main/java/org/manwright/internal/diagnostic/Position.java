package org.manwright.internal.diagnostic;

import java.nio.file.Path;

/** A line of a file. The path is absolute; line 0 means the file as a whole. */
public record Position(Path file, int line) implements Comparable<Position> {
    /** {@code path:line}, with the path as a user in that working directory would type it. */
    public String display(Path workingDirectory) {
        return displayFile(workingDirectory) + (line > 0 ? ":" + line : "");
    }

    public String displayFile(Path workingDirectory) {
        boolean related = file.getNameCount() > 0 && workingDirectory.startsWith(rootFolder());
        String shown = (related ? workingDirectory.relativize(file) : file).toString();
        return shown.isEmpty() ? "." : shown;
    }

    private Path rootFolder() {
        Path root = file.getRoot();
        return root == null ? file.getName(0) : root.resolve(file.getName(0));
    }

    @Override
    public int compareTo(Position other) {
        int order = file.compareTo(other.file);
        return order != 0 ? order : Integer.compare(line, other.line);
    }
}
