package org.manwright.internal.git.merge;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The folders that one side of a merge renamed: a folder that is gone went where most of its files went.
 *
 * @param files the paths that the side has
 * @param renames its new file names, by old
 */
record FolderRenames(Set<String> files, Map<String, String> renames) {
    /** Where the files that the other side added belong, for those that must move. */
    Map<String, String> destinations(List<String> added) {
        Set<String> gaining = added.stream().map(Disk::parent).collect(Collectors.toSet());
        Map<String, String> moves = new LinkedHashMap<>();
        for (String path : added) {
            for (String folder = Disk.parent(path);
                    !folder.isEmpty() && !moves.containsKey(path);
                    folder = Disk.parent(folder)) {
                String rest = path.substring(folder.length() + 1);
                if (gaining.contains(folder)) {
                    destination(folder + "/").ifPresent(target -> moves.put(path, target + rest));
                }
            }
        }
        return moves;
    }

    private Optional<String> destination(String folder) {
        if (files.stream().anyMatch(path -> path.startsWith(folder))) {
            return Optional.empty();
        }
        Map<String, Integer> votes = new HashMap<>();
        renames.forEach((before, after) -> {
            if (before.startsWith(folder)) {
                String inside = Disk.parent(before.substring(folder.length()));
                String home = Disk.parent(after);
                if (inside.isEmpty() || ("/" + home).endsWith("/" + inside)) {
                    String target = home.substring(0, home.length() - inside.length());
                    votes.merge(target.isEmpty() || target.endsWith("/") ? target : target + "/", 1, Integer::sum);
                }
            }
        });
        int most = votes.values().stream().max(Comparator.naturalOrder()).orElse(0);
        votes.values().removeIf(count -> count < most);
        if (votes.size() > 1) {
            throw new UnsupportedException("merging into the split folder " + folder);
        }
        return votes.keySet().stream().findFirst();
    }
}
