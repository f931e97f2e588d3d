package org.manwright.internal.repository;

import java.time.Instant;
import java.time.LocalDate;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;

/**
 * What readers are told of a commit. Its strings are plain text on one line.
 *
 * @param time when it was committed, in ISO 8601
 */
public record Commit(String id, String author, String time, String subject) {
    private static final int LONGEST = 200;
    /** The end of the year 9999. */
    private static final long LAST_SECOND = 253_402_300_799L;

    static Commit of(RevCommit commit) {
        PersonIdent author = commit.getAuthorIdent();
        PersonIdent committer = commit.getCommitterIdent();
        long second = committer == null ? 0 : committer.getWhenAsInstant().getEpochSecond();
        return new Commit(
                commit.name(),
                oneLine(author == null ? "" : author.getName()),
                Instant.ofEpochSecond(Math.max(0, Math.min(second, LAST_SECOND)))
                        .toString(),
                oneLine(commit.getShortMessage()));
    }

    public Instant instant() {
        return Instant.parse(time);
    }

    /** In UTC. */
    public LocalDate day() {
        return LocalDate.parse(time.substring(0, time.indexOf('T')));
    }

    /** XML forbids control characters, and a terminal obeys them. */
    private static String oneLine(String text) {
        String line =
                text.replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff} ]+", " ").strip();
        return line.codePointCount(0, line.length()) > LONGEST
                ? line.substring(0, line.offsetByCodePoints(0, LONGEST)) + "\u2026"
                : line;
    }
}
