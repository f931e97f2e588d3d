package org.manwright.internal.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.manwright.internal.cache.FileStamp;
import org.manwright.internal.cache.Recall;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.model.SourceLine;

/** Reads each file once in a run, so that all pages see the same content. Safe for several threads. */
public final class SourceFiles {
    private final Map<Path, SourceFile> files = new ConcurrentHashMap<>();
    private final Recall recall;

    public SourceFiles() {
        this(Recall.NOTHING);
    }

    public SourceFiles(Recall recall) {
        this.recall = recall;
    }

    /** Throws {@link RefusalException} if the file is unreadable, too large or not text. */
    public SourceFile read(Path path) {
        return files.computeIfAbsent(
                path,
                unread -> recall.get(SourceFile.class, path, () -> FileStamp.of(path), () -> SourceFile.read(path)));
    }

    Opening opening(SourceFile file) {
        return recall.get(Opening.class, file.path(), file::digest, () -> Opening.of(file));
    }

    /** The lines of a file that a diagnostic names. One that cannot be read has none. */
    public List<SourceLine> lines(Path path) {
        try {
            return Files.isRegularFile(path) ? read(path).lines() : List.of();
        } catch (RefusalException e) {
            return List.of();
        }
    }

    /** The text at a position, for showing under a diagnostic. */
    public Optional<String> line(Position position) {
        if (position.line() < 1 || !Files.isRegularFile(position.file())) {
            return Optional.empty();
        }
        try {
            return read(position.file())
                    .text()
                    .lines()
                    .skip(position.line() - 1L)
                    .findFirst();
        } catch (RefusalException e) {
            return Optional.empty();
        }
    }
}
