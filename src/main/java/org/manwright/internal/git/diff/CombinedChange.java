package org.manwright.internal.git.diff;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.repo.Blob;

/**
 * A file of a merge that differs from every parent.
 *
 * @param sides the change from each parent
 * @param working whether the result is a working file, which has no id yet
 */
public record CombinedChange(List<Change> sides, boolean working) {
    /** Takes all the changes from each parent. */
    public static List<CombinedChange> common(List<List<Change>> byParent) {
        return byParent.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Change::path, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(sides -> sides.size() == byParent.size())
                .map(sides -> new CombinedChange(sides, false))
                .toList();
    }

    String path() {
        return sides.get(0).path();
    }

    Blob result() {
        return sides.get(0).after();
    }

    ObjectId resultId() {
        return working ? ObjectId.zeroId() : result().id();
    }
}
