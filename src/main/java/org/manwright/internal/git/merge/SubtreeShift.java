package org.manwright.internal.git.merge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * Moves a tree up or down until it lines up with ours.
 *
 * @param folder how far to move it, or nothing to find the folder with the most names in common
 */
record SubtreeShift(Map<String, Blob> ours, String folder) {
    private static final int DEEPEST_GUESS = 3;

    /** A shifted tree, and how well the two folders agree that it lines up. */
    private record Fit(Map<String, Blob> files, int shared, int unshared) {}

    Map<String, Blob> apply(Map<String, Blob> other) {
        List<Fit> fits = new ArrayList<>();
        for (String candidate : candidates(ours)) {
            Map<String, Blob> files = new TreeMap<>(Index.PATH_ORDER);
            files.putAll(ours);
            files.keySet().removeIf(path -> path.startsWith(candidate));
            other.forEach((path, blob) -> files.put(candidate + path, blob));
            fits.add(fit(files, inside(ours, candidate), other));
        }
        for (String candidate : candidates(other)) {
            fits.add(fit(inside(other, candidate), ours, inside(other, candidate)));
        }
        if (!folder.isEmpty() && fits.size() == 1) {
            return fits.get(0).files;
        }
        if (fits.isEmpty()) {
            return other;
        }
        fits.add(fit(other, ours, other));
        // Git weighs the contents too, so only a folder that beats every other by its names is certain.
        return fits.stream()
                .filter(best -> fits.stream()
                        .allMatch(rival -> rival.files.equals(best.files)
                                || (rival.shared < best.shared
                                        && (rival.shared == 0 || rival.unshared >= best.unshared))))
                .findFirst()
                .orElseThrow(() -> new UnsupportedException("a subtree merge in which no one folder fits best"))
                .files;
    }

    private Set<String> candidates(Map<String, Blob> files) {
        Set<String> folders = new TreeSet<>();
        for (String path : files.keySet()) {
            for (String above = Disk.parent(path); !above.isEmpty(); above = Disk.parent(above)) {
                if (folder.isEmpty() ? above.split("/", -1).length <= DEEPEST_GUESS : above.equals(folder)) {
                    folders.add(above + "/");
                }
            }
        }
        return folders;
    }

    private static Map<String, Blob> inside(Map<String, Blob> files, String folder) {
        Map<String, Blob> inside = new TreeMap<>(Index.PATH_ORDER);
        files.forEach((path, blob) -> {
            if (path.startsWith(folder)) {
                inside.put(path.substring(folder.length()), blob);
            }
        });
        return inside;
    }

    private static Fit fit(Map<String, Blob> shifted, Map<String, Blob> one, Map<String, Blob> other) {
        Set<String> shared = names(one);
        shared.retainAll(names(other));
        return new Fit(shifted, shared.size(), names(one).size() + names(other).size() - 2 * shared.size());
    }

    private static Set<String> names(Map<String, Blob> files) {
        return files.keySet().stream()
                .map(path -> path.split("/", 2)[0])
                .collect(Collectors.toCollection(HashSet::new));
    }
}
