package org.manwright.internal.git.status;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.git.revision.Upstream;

/**
 * The second porcelain format of {@code git status}.
 *
 * @param nul whether entries end in NUL and are not quoted
 */
public record DetailedStatus(Repo repo, Status status, boolean nul) {
    public String text(boolean showBranch, int stashed, boolean showIgnored) throws IOException {
        List<String> lines = showBranch ? branch() : new ArrayList<>();
        if (stashed > 0) {
            lines.add("# stash " + stashed);
        }
        Map<String, Change> staged = status.staged().stream().collect(Collectors.toMap(Change::path, change -> change));
        Map<String, Change> unstaged =
                status.unstaged().stream().collect(Collectors.toMap(Change::path, change -> change));
        for (String path : Stream.concat(staged.keySet().stream(), unstaged.keySet().stream())
                .distinct()
                .sorted(Index.PATH_ORDER)
                .toList()) {
            lines.add(changed(path, staged.get(path), unstaged.get(path)));
        }
        for (Status.Conflict conflict : status.conflicts()) {
            List<Blob> stages = new ArrayList<>();
            for (int stage = 1; stage <= 3; stage++) {
                stages.add(repo.index()
                        .get(conflict.path(), stage)
                        .map(IndexEntry::blob)
                        .orElse(Blob.ABSENT));
            }
            lines.add("u " + conflict.code() + columns(stages, repo.workTree().read(conflict.path()))
                    + shown(conflict.path()));
        }
        for (String path : status.untracked().files()) {
            lines.add("? " + shown(path));
        }
        for (String path : showIgnored ? status.untracked().ignored() : List.<String>of()) {
            lines.add("! " + shown(path));
        }
        return lines.stream().map(line -> line + (nul ? "\0" : "\n")).collect(Collectors.joining());
    }

    private List<String> branch() throws IOException {
        String branch = repo.refs().currentBranch().map(Refs::shorten).orElse("(detached)");
        List<String> lines = new ArrayList<>(List.of(
                "# branch.oid " + repo.head().map(ObjectId::name).orElse("(initial)"), "# branch.head " + branch));
        Upstream upstream = Upstream.of(repo, branch).orElse(null);
        if (upstream != null) {
            lines.add("# branch.upstream " + new RefNames(repo).shorten(upstream.ref()));
            upstream.distance(repo, branch)
                    .ifPresent(apart -> lines.add("# branch.ab "
                            + (status.countsCommits() || apart.ahead() + apart.behind() == 0
                                    ? "+" + apart.ahead() + " -" + apart.behind()
                                    : "+? -?")));
        }
        return lines;
    }

    private String changed(String path, @Nullable Change staged, @Nullable Change unstaged) throws IOException {
        Blob index = staged != null
                ? staged.after()
                : Objects.requireNonNull(unstaged).before();
        Change moved = Stream.of(staged, unstaged)
                .filter(change -> change != null && change.isMoved())
                .findFirst()
                .orElse(null);
        String fields = " " + (staged == null ? '.' : staged.status()) + (unstaged == null ? '.' : unstaged.status())
                + columns(
                        List.of(staged == null ? index : staged.before(), index),
                        unstaged == null ? index : unstaged.after());
        return moved == null
                ? "1" + fields + shown(path)
                : "2" + fields + moved.status() + moved.similarity() + " " + shown(path) + (nul ? "\0" : "\t")
                        + shown(moved.oldPath());
    }

    /** The modes of the stored versions and of the working file, and then the stored ids. */
    private static String columns(List<Blob> stored, Blob working) {
        return Stream.concat(
                        Stream.concat(stored.stream(), Stream.of(working)).map(Blob::octalMode),
                        stored.stream().map(blob -> blob.id().name()))
                .collect(Collectors.joining(" ", " N... ", " "));
    }

    private String shown(String path) throws IOException {
        return nul ? path : repo.quote(Status.displayed(repo, path));
    }
}
