package org.manwright.internal.repository;

import java.util.List;

/** Commits that changed some of the paths that were asked for, newest first. */
public record ChangeLog(List<Entry> entries) {
    public static final ChangeLog EMPTY = new ChangeLog(List.of());

    public record Entry(Commit commit, List<String> paths) {}
}
