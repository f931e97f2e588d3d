package org.manwright.internal.git.status;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.config.Setting;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.Renames;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.git.worktree.Untracked;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * How the index differs from a commit, and the working tree from the index.
 *
 * @param untrackedListed false if untracked files were not looked for
 */
public record Status(
        List<Change> staged,
        List<Change> unstaged,
        List<Conflict> conflicts,
        Untracked untracked,
        boolean untrackedListed) {
    /** An unmerged path, with its two letters: {@code UU}, {@code AA}, {@code DU} and so on. */
    public record Conflict(String path, String code) {
        private static final List<String> CODES = List.of("DD", "AU", "UD", "UA", "DU", "AA", "UU");

        static Conflict of(Index index, String path) {
            return new Conflict(
                    path,
                    CODES.get(index.stages(path).stream()
                                    .mapToInt(entry -> 1 << (entry.stage() - 1))
                                    .sum()
                            - 1));
        }

        String label() {
            return List.of(
                            "both deleted",
                            "added by us",
                            "deleted by them",
                            "added by them",
                            "deleted by us",
                            "both added",
                            "both modified")
                    .get(CODES.indexOf(code));
        }
    }

    /** The whole status against {@code HEAD}, as configured. */
    public static Status of(Repo repo) throws IOException {
        return of(repo, repo.headTree(), Pathspec.ALL, untrackedMode(repo), findsRenames(repo));
    }

    /** Takes the mode of {@code --untracked-files}. */
    public static Status of(Repo repo, ObjectId base, Pathspec paths, String untrackedMode, boolean renames)
            throws IOException {
        if (!untrackedMode.matches("no|normal|all")) {
            throw new UnsupportedException("--untracked-files=" + untrackedMode);
        }
        Index index = repo.index();
        List<Change> staged = Changes.staged(index, repo.files(base), paths).stream()
                .filter(change -> change.status() != 'U')
                .toList();
        List<Change> unstaged = Changes.unstaged(repo, paths);
        boolean listed = !untrackedMode.equals("no");
        return new Status(
                renames ? Renames.detect(repo, staged) : staged,
                renames ? Renames.detect(repo, unstaged) : unstaged,
                index.unmerged().stream()
                        .filter(paths::matches)
                        .map(path -> Conflict.of(index, path))
                        .toList(),
                listed ? Untracked.find(repo, paths, untrackedMode.equals("normal")) : Untracked.NONE,
                listed);
    }

    public static String untrackedMode(Repo repo) throws IOException {
        return repo.config()
                .last("status.showUntrackedFiles")
                .map(setting -> setting.truth().map(on -> on ? "normal" : "no").orElse(setting.text()))
                .orElse("normal");
    }

    public static boolean findsRenames(Repo repo) throws IOException {
        repo.config()
                .allowOnly(
                        "status",
                        List.of(
                                "showUntrackedFiles",
                                "renames",
                                "short",
                                "branch",
                                "showStash",
                                "relativePaths",
                                "submoduleSummary"));
        Setting setting = repo.config()
                .last("status.renames")
                .orElse(repo.config().last("diff.renames").orElse(null));
        return setting == null
                || setting.truth().orElseThrow(() -> new UnsupportedException("finding copies in git status"));
    }

    static String displayed(Repo repo, String path) throws IOException {
        return repo.config().flag("status.relativePaths", true) ? repo.relative(path) : path;
    }
}
