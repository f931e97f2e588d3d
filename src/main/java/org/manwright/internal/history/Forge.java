package org.manwright.internal.history;

import java.util.stream.Stream;

/** Where a kind of host shows a file, edits it and shows a commit, below the repository's address. */
enum Forge {
    GITHUB("github", "/blob/{ref}/{path}", "/edit/{ref}/{path}", "/commit/{commit}"),
    GITLAB(
            "gitlab|salsa\\.debian\\.org|invent\\.kde\\.org",
            "/-/blob/{ref}/{path}",
            "/-/edit/{ref}/{path}",
            "/-/commit/{commit}"),
    FORGEJO("codeberg|forgejo|gitea", "/src/{ref}/{path}", "/_edit/{ref}/{path}", "/commit/{commit}"),
    BITBUCKET("bitbucket\\.org", "/src/{ref}/{path}", "/src/{ref}/{path}?mode=edit", "/commits/{commit}"),
    SOURCEHUT("git\\.sr\\.ht", "/tree/{ref}/item/{path}", "", "/commit/{commit}"),
    UNKNOWN("", "", "", "");

    private final String host;
    private final String source;
    private final String edit;
    private final String commit;

    Forge(String host, String source, String edit, String commit) {
        this.host = host;
        this.source = source;
        this.edit = edit;
        this.commit = commit;
    }

    static Forge of(String repository) {
        return Stream.of(values())
                .filter(forge -> repository.matches("https?://([^/]*\\.)?(" + forge.host + ")([.:][^/]*)?/.*"))
                .findFirst()
                .orElse(UNKNOWN);
    }

    String source() {
        return template(source);
    }

    String edit() {
        return template(edit);
    }

    String commit() {
        return template(commit);
    }

    private static String template(String tail) {
        return tail.isEmpty() ? "" : "{repository}" + tail;
    }
}
