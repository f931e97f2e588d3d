package org.manwright.internal.site;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.EnvironmentException;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.project.Project;
import org.manwright.internal.text.Digest;
import org.manwright.internal.text.FileFailure;
import org.manwright.internal.text.TextFile;

/** Lists a folder of the project's own files, as far as the manual may read them. */
final class ConfinedFolder {
    private static final int DEPTH = 16;

    private ConfinedFolder() {}

    /** The files by their paths from the folder, with slashes. Those outside the boundary are reported instead. */
    static NavigableMap<String, Path> files(Path folder, Project project, Consumer<Diagnostic> faults) {
        NavigableMap<String, Path> files = new TreeMap<>();
        try {
            project.boundary().require(folder, new Position(folder, 0));
            Path real = folder.toRealPath();
            try (Stream<Path> all = Files.walk(real, DEPTH)) {
                for (Path file : all.filter(Files::isRegularFile).toList()) {
                    String name = real.relativize(file).toString().replace(File.separatorChar, '/');
                    if (!name.startsWith(".git")
                            && !file.startsWith(project.options().output())) {
                        admit(folder.resolve(name), project, faults).ifPresent(inside -> files.put(name, inside));
                    }
                }
            }
        } catch (RefusalException e) {
            faults.accept(e.diagnostic());
        } catch (IOException e) {
            throw unreadable(folder, e);
        } catch (UncheckedIOException e) {
            throw unreadable(folder, Objects.requireNonNull(e.getCause()));
        }
        return files;
    }

    static Optional<Path> admit(Path file, Project project, Consumer<Diagnostic> faults) {
        try {
            project.boundary().require(file, new Position(file, 0));
            return Optional.of(file);
        } catch (RefusalException e) {
            faults.accept(e.diagnostic());
            return Optional.empty();
        }
    }

    /** Stands for the content of a file, which may be large. */
    static String stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return Digest.ofParts(file, attributes.size(), attributes.lastModifiedTime());
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Decodes as page sources are decoded. */
    static String text(Path file, Consumer<Diagnostic> faults) {
        try {
            return TextFile.read(file, faults).text();
        } catch (RefusalException e) {
            faults.accept(e.diagnostic());
            return "";
        }
    }

    private static EnvironmentException unreadable(Path path, IOException cause) {
        return new EnvironmentException("cannot read " + path + ": " + FileFailure.reason(cause) + ".", cause);
    }
}
