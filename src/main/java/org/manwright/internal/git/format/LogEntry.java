package org.manwright.internal.git.format;

import java.util.List;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.repo.ReflogEntry;

/**
 * A commit as one item of a log.
 *
 * @param mark the sign that {@code --left-right} and the like put before its id, or nothing
 * @param visit the reflog entry that led to it, in a walk of reflogs
 */
public record LogEntry(
        RevCommit commit, String mark, @Nullable Visit visit, Place place) {
    /** A reflog entry and its selectors: <code>refs/stash@{0}</code> and <code>stash@{0}</code>. */
    public record Visit(String selector, String shortSelector, ReflogEntry entry) {}

    /**
     * What the walk knows about a commit.
     *
     * @param parents as simplification left them
     * @param relatives the parents or children to print after its id
     * @param side its sign, whether or not that is printed as a mark
     * @param source the name from which it was reached
     * @param from the parent that the diff of a merge starts from
     */
    public record Place(
            List<RevCommit> parents,
            List<RevCommit> relatives,
            String side,
            String source,
            @Nullable RevCommit from) {}

    public LogEntry(RevCommit commit, String mark, @Nullable Visit visit) {
        this(commit, mark, visit, new Place(List.of(commit.getParents()), List.of(), ">", "", null));
    }

    public static LogEntry of(RevCommit commit) {
        return new LogEntry(commit, "", null);
    }

    public LogEntry from(@Nullable RevCommit parent) {
        return new LogEntry(
                commit, mark, visit, new Place(place.parents, place.relatives, place.side, place.source, parent));
    }
}
