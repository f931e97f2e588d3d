package org.manwright.internal.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.RefusalException;

/** The folders that a manual may read: its own, its repository, and those named on the command line. */
public final class Boundary {
    private final List<Path> folders = new ArrayList<>();

    private final Consumer<Path> gate;

    /** The gate is shown a path before the disk is asked about it, and may throw. */
    public Boundary(List<Path> folders, Consumer<Path> gate) {
        this.gate = gate;
        for (Path folder : folders) {
            real(folder).ifPresent(this.folders::add);
        }
    }

    /** Whether the file exists inside, once its links are followed. A repository's own files are outside. */
    public boolean contains(Path file) {
        gate.accept(file);
        return real(file)
                .filter(real -> folders.stream()
                        .anyMatch(folder -> real.startsWith(folder) && !isGitData(folder.relativize(real))))
                .isPresent();
    }

    /** Whether a path that a page names is a regular file, inside or not. */
    public boolean isFile(Path file) {
        gate.accept(file);
        return Files.isRegularFile(file);
    }

    /** Throws {@link RefusalException} for a file outside. */
    public void require(Path file, Position position) {
        if (!contains(file)) {
            throw new RefusalException(
                    position,
                    "outside-source",
                    "'" + file.getFileName() + "' lies outside the source folder and its repository's work tree",
                    "Move it inside, or name its folder with -I on the command line.");
        }
    }

    // A CI checkout keeps its access token in .git/config.
    private static boolean isGitData(Path relative) {
        for (Path name : relative) {
            if (name.toString().equalsIgnoreCase(".git")) {
                return true;
            }
        }
        return false;
    }

    private static Optional<Path> real(Path path) {
        try {
            return Optional.of(path.toRealPath());
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
