package org.manwright.internal.site;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.manwright.internal.project.Project;
import org.manwright.internal.text.Digest;

/** The images and other files that pages point to, and their places in the site. Safe for several threads. */
final class Attachments {
    private final Project project;
    private final Map<String, Path> used = new ConcurrentHashMap<>();
    private final Set<Path> tried = ConcurrentHashMap.newKeySet();

    Attachments(Project project) {
        this.project = project;
    }

    /** Whether there is such a file at all. The path is from the source folder. */
    boolean exists(String path) {
        return locate(path).filter(Files::isRegularFile).isPresent();
    }

    /** Takes the file into the site, if the manual may read it. */
    Optional<String> take(String path) {
        return locate(path)
                .filter(file ->
                        project.boundary().isFile(file) && project.boundary().contains(file))
                .map(file -> {
                    // What lies above the source folder needs a place below the top of the site.
                    String place = path.startsWith("../")
                            ? Theme.STATIC + "media/" + Digest.ofParts(path).substring(0, 8) + "/" + file.getFileName()
                            : path;
                    used.put(place, file);
                    return place;
                });
    }

    private Optional<Path> locate(String path) {
        try {
            Path file = project.root().resolve(path).normalize();
            tried.add(file);
            return Optional.of(file);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    Map<String, Path> used() {
        return new TreeMap<>(used);
    }

    /** Every path that was looked at, found or not. */
    Set<Path> tried() {
        return Set.copyOf(tried);
    }
}
