package org.manwright.internal.git.command.remote;

import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.repo.Refs;

/**
 * One ref that a fetch takes.
 *
 * @param source its full name in the other repository
 * @param destination the local ref that stores it, if any does
 */
record Fetched(String source, ObjectId id, @Nullable String destination, boolean force, Role role) {
    /** Its place in {@code FETCH_HEAD}. Refs are reported in this order. */
    enum Role {
        FOR_MERGE,
        NOT_FOR_MERGE,
        UNLISTED
    }

    Fetched forMerge() {
        return new Fetched(source, id, destination, force, Role.FOR_MERGE);
    }

    /** What kind of ref it is, or nothing. */
    String kind() {
        return source.startsWith(Constants.R_HEADS)
                ? "branch"
                : source.startsWith(Constants.R_TAGS)
                        ? "tag"
                        : source.startsWith(Constants.R_REMOTES) ? "remote-tracking branch" : "";
    }

    /** Its line in {@code FETCH_HEAD}. */
    String record(String url) {
        String what =
                source.equals(Constants.HEAD) ? "" : (kind() + " '" + Refs.shorten(source) + "' of ").stripLeading();
        return role == Role.UNLISTED
                ? ""
                : id.name() + "\t" + (role == Role.FOR_MERGE ? "" : "not-for-merge") + "\t" + what + url + "\n";
    }
}
