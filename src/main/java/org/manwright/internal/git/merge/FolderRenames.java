package org.manwright.internal.git.merge;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The folders that one side of a merge renamed: a folder that is gone went where most of its files went.
 *
 * @param added the paths that are new on the other side
 * @param homes the new name of each renamed folder that the other side added to; both end in a slash, unless at the top
 * @param split such folders whose files went to several places alike
 */
record FolderRenames(List<String> added, Map<String, String> homes, Set<String> split) {
    static FolderRenames of(Sides<Map<String, Blob>> trees, Sides<Map<String, String>> renames, int stage) {
        List<String> added = trees.at(TreeMerge.opposite(stage)).keySet().stream()
                .filter(path -> !trees.base().containsKey(path))
                .toList();
        Map<String, String> homes = new HashMap<>();
        Set<String> split = new HashSet<>();
        for (String path : added) {
            String folder = Disk.parent(path) + "/";
            if (!folder.equals("/") && trees.at(stage).keySet().stream().noneMatch(kept -> kept.startsWith(folder))) {
                Set<String> destinations = destinations(folder, renames.at(stage));
                if (destinations.size() > 1) {
                    split.add(Disk.parent(path));
                } else {
                    destinations.forEach(home -> homes.put(folder, home));
                }
            }
        }
        return new FolderRenames(added, homes, split);
    }

    /** Where the files that the other side added belong. None is moved into a folder which that side renamed. */
    Map<String, String> moves(FolderRenames other) {
        Map<String, String> moves = new LinkedHashMap<>();
        for (String path : added) {
            String folder = Disk.parent(path);
            while (!folder.isEmpty() && !homes.containsKey(folder + "/")) {
                folder = Disk.parent(folder);
            }
            String home = homes.get(folder + "/");
            if (home != null) {
                if (other.homes.containsKey(home)) {
                    throw new UnsupportedException("merging " + path + " into a folder that was renamed twice");
                }
                moves.put(path, home + path.substring(folder.length() + 1));
            }
        }
        return moves;
    }

    private static Set<String> destinations(String folder, Map<String, String> renames) {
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
        return votes.keySet();
    }
}
