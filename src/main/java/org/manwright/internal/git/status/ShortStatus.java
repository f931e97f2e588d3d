package org.manwright.internal.git.status;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.git.revision.Upstream;

/**
 * The short format of {@code git status}, and the first porcelain format.
 *
 * @param relative whether paths start at the current folder
 * @param nul whether entries end in NUL and are not quoted
 */
public record ShortStatus(Repo repo, Status status, boolean relative, boolean nul) {
    public String text(boolean showBranch, boolean showIgnored) throws IOException {
        Map<String, String> codes = new TreeMap<>(Index.PATH_ORDER);
        Map<String, String> origins = new HashMap<>();
        status.staged().forEach(change -> codes.put(change.path(), change.status() + " "));
        status.unstaged()
                .forEach(change -> codes.put(
                        change.path(), codes.getOrDefault(change.path(), " ").substring(0, 1) + change.status()));
        status.conflicts().forEach(conflict -> codes.put(conflict.path(), conflict.code()));
        Stream.concat(status.staged().stream(), status.unstaged().stream())
                .filter(Change::isMoved)
                .forEach(change -> origins.put(change.path(), change.oldPath()));
        List<String> lines = new ArrayList<>(showBranch ? List.of("## " + branch()) : List.of());
        for (Map.Entry<String, String> entry : codes.entrySet()) {
            String path = shown(entry.getKey());
            String origin = origins.get(entry.getKey());
            lines.add(entry.getValue() + " "
                    + (origin == null ? path : nul ? path + "\0" + origin : shown(origin) + " -> " + path));
        }
        for (String path : status.untracked().files()) {
            lines.add("?? " + shown(path));
        }
        for (String path : showIgnored ? status.untracked().ignored() : List.<String>of()) {
            lines.add("!! " + shown(path));
        }
        return lines.stream().map(line -> line + (nul ? "\0" : "\n")).collect(Collectors.joining());
    }

    private String branch() throws IOException {
        String branch = repo.refs().currentBranch().map(Refs::shorten).orElse(null);
        if (branch == null) {
            return "HEAD (no branch)";
        }
        Upstream upstream = Upstream.of(repo, branch).orElse(null);
        String distance = upstream == null ? "" : upstream.brief(repo, branch);
        if (!status.countsCommits() && distance.matches("(ahead|behind).*")) {
            distance = "different";
        }
        return (repo.head().isEmpty() ? "No commits yet on " : "")
                + branch
                + (upstream == null ? "" : "..." + new RefNames(repo).shorten(upstream.ref()))
                + (distance.isEmpty() ? "" : " [" + distance + "]");
    }

    private String shown(String path) throws IOException {
        if (nul) {
            return path;
        }
        String quoted = repo.quote(relative ? Status.displayed(repo, path) : path);
        return quoted.contains(" ") && !quoted.startsWith("\"") ? "\"" + quoted + "\"" : quoted;
    }
}
