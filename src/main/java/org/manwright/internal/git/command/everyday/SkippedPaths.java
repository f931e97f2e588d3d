package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;

/** What {@code add} and {@code rm} say of the files that are marked skip-worktree. */
final class SkippedPaths {
    private SkippedPaths() {}

    static Set<String> in(Index index) {
        return index.entries().stream()
                .filter(entry -> entry.has(IndexEntry.Flag.SKIP_WORKTREE))
                .map(IndexEntry::path)
                .collect(Collectors.toSet());
    }

    /** Names the paths that match nothing but such files, and says whether there are any. */
    static boolean report(Repo repo, Pathspec paths, List<String> known) throws IOException {
        Set<String> skipped = in(repo.index());
        List<String> named = paths
                .unmatched(
                        known.stream().filter(path -> !skipped.contains(path)).toList())
                .stream()
                .filter(item -> !item.path().isEmpty() && skipped.stream().anyMatch(item::matches))
                .map(Pathspec.Item::typed)
                .toList();
        return report(repo, named);
    }

    /** Names these paths, and says whether there are any. */
    static boolean report(Repo repo, List<String> named) throws IOException {
        if (!named.isEmpty() && repo.context().advises("updateSparsePath")) {
            repo.console()
                    .report(
                            "The following paths and/or pathspecs matched paths that exist\noutside of your sparse-checkout definition, so will not be\nupdated in the index:\n"
                                    + String.join("\n", named));
        }
        return !named.isEmpty();
    }
}
