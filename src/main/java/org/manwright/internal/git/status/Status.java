package org.manwright.internal.git.status;

import java.io.IOException;
import java.util.List;
import org.eclipse.jgit.lib.ObjectId;
import org.manwright.internal.git.cli.GitException;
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
 * @param countsCommits false if the branch is only said to differ from its upstream
 */
public record Status(
        List<Change> staged,
        List<Change> unstaged,
        List<Conflict> conflicts,
        Untracked untracked,
        boolean untrackedListed,
        boolean countsCommits) {
    /** How new files are paired with old ones: from what similarity, and whether with those that remain. */
    public record Pairing(int threshold, boolean copies) {
        public static final Pairing NONE = new Pairing(-1, false);
        public static final Pairing RENAMES = new Pairing(Renames.HALF, false);

        List<Change> apply(Repo repo, List<Change> changes) throws IOException {
            return equals(NONE) ? changes : Renames.detect(repo, changes, threshold, copies);
        }
    }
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
        return of(repo, repo.headTree(), Pathspec.ALL, untrackedMode(repo), pairing(repo));
    }

    /** Takes the mode of {@code --untracked-files}. */
    public static Status of(Repo repo, ObjectId base, Pathspec paths, String untrackedMode, Pairing pairing)
            throws IOException {
        if (!untrackedMode.matches("no|normal|all")) {
            throw GitException.fatal("Invalid untracked files mode '" + untrackedMode + "'");
        }
        Index index = repo.index();
        repo.config().refuse("status.renameLimit", "status.compareBranches");
        List<Change> staged = pairing.apply(repo, Changes.staged(index, repo.files(base), paths)).stream()
                .filter(change -> change.status() != 'U')
                .toList();
        List<Change> unstaged = Changes.unstaged(repo, paths);
        if (unstaged.stream().anyMatch(change -> change.status() == 'A')) {
            for (String path : index.unmerged()) {
                if (index.get(path, 2).isPresent() && repo.workTree().mode(path) == 0) {
                    throw new UnsupportedException("the status of an intended file that may be a moved conflict");
                }
            }
        }
        boolean listed = !untrackedMode.equals("no");
        return new Status(
                staged,
                pairing.apply(repo, unstaged),
                index.unmerged().stream()
                        .filter(paths::matches)
                        .map(path -> Conflict.of(index, path))
                        .toList(),
                listed ? Untracked.find(repo, paths, untrackedMode.equals("normal")) : Untracked.NONE,
                listed,
                true);
    }

    public Status with(Untracked others) {
        return new Status(staged, unstaged, conflicts, others, untrackedListed, countsCommits);
    }

    public Status uncounted() {
        return new Status(staged, unstaged, conflicts, untracked, untrackedListed, false);
    }

    public static String untrackedMode(Repo repo) throws IOException {
        return repo.config()
                .last("status.showUntrackedFiles")
                .map(setting ->
                        setting.truth().map(on -> on ? "normal" : "no").orElseGet(() -> setting.oneOf("normal", "all")))
                .orElse("normal");
    }

    public static Pairing pairing(Repo repo) throws IOException {
        Setting setting = repo.config()
                .last("status.renames")
                .orElse(repo.config().last("diff.renames").orElse(null));
        if (setting != null && setting.text().matches("(?i)cop(y|ies)")) {
            return new Pairing(Renames.HALF, true);
        }
        return setting == null || setting.asBoolean() ? Pairing.RENAMES : Pairing.NONE;
    }

    static String displayed(Repo repo, String path) throws IOException {
        return repo.config().flag("status.relativePaths", true) ? repo.relative(path) : path;
    }
}
