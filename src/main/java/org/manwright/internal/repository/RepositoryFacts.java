package org.manwright.internal.repository;

/**
 * What a repository says about its project at one commit.
 *
 * @param version the nearest tag as {@code git describe} gives it, less a leading v; else the commit's short id
 * @param branch the branch that is checked out; else the default branch of origin; else empty
 * @param home the web address of origin, without credentials; empty if it has none
 */
public record RepositoryFacts(String project, String version, Commit commit, String branch, String home) {
    /** The facts of a tag or branch that is published under its own name. */
    public RepositoryFacts at(Revision revision) {
        return new RepositoryFacts(
                project,
                withoutPrefix(revision.name()),
                revision.commit(),
                revision.tag() ? "" : revision.name(),
                home);
    }

    static String withoutPrefix(String tag) {
        return tag.replaceFirst("^v(?=\\d)", "");
    }
}
