package org.manwright.internal.git.format;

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
        RevCommit commit, String mark, @Nullable Visit visit) {
    /** A reflog entry and its selectors: <code>refs/stash@{0}</code> and <code>stash@{0}</code>. */
    public record Visit(String selector, String shortSelector, ReflogEntry entry) {}

    public static LogEntry of(RevCommit commit) {
        return new LogEntry(commit, "", null);
    }
}
