package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.action.HunkPicker;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The {@code --patch} of {@code reset}, {@code checkout} and {@code restore}.
 *
 * @param source a revision as it was typed, or null for the index
 * @param staged whether the index is changed
 * @param files whether the working files are
 */
record HunkRestoring(Repo repo, @Nullable String source, boolean staged, boolean files) {
    int run(List<String> words) throws IOException {
        Pathspec paths = Pathspec.parse(repo, words);
        String target = staged && files ? "index and worktree" : staged ? "index" : "worktree";
        boolean undoing = source == null || source.matches("HEAD|@");
        HunkPicker.Wording wording = !undoing
                ? HunkPicker.Wording.apply(target)
                : files ? new HunkPicker.Wording("Discard", " from " + target) : new HunkPicker.Wording("Unstage", "");
        Map<String, Blob> present =
                files ? Changes.workingFiles(repo, paths) : repo.index().files();
        if (repo.index().entries().stream()
                .anyMatch(entry -> entry.has(IndexEntry.Flag.INTENT_TO_ADD) && paths.matches(entry.path()))) {
            throw new UnsupportedException("--patch after git add -N");
        }
        Map<String, Blob> wanted = source == null
                ? repo.index().files()
                : repo.files(
                        undoing
                                ? repo.headTree()
                                : Revisions.quiet(repo).tree(source).orElseThrow());
        for (HunkPicker.Choice choice : new HunkPicker(repo, wording)
                .pick(undoing ? Changes.between(wanted, present, paths) : Changes.between(present, wanted, paths))) {
            restore(
                    choice.path(),
                    present.getOrDefault(choice.path(), Blob.ABSENT),
                    undoing ? choice.rest() : choice.chosen());
        }
        repo.saveIndex();
        return 0;
    }

    private void restore(String path, Blob shown, Blob result) throws IOException {
        if ((files && !repo.workTree().read(path).equals(shown))
                || (staged
                        && !repo.index().files().getOrDefault(path, Blob.ABSENT).equals(shown))) {
            throw new UnsupportedException(
                    "applying hunks to " + path + ", which differs between the index and the working tree");
        }
        if (files && result.exists()) {
            repo.workTree().write(path, result);
        } else if (files) {
            repo.workTree().delete(path);
        }
        if (staged) {
            repo.index().set(path, result);
        }
    }
}
