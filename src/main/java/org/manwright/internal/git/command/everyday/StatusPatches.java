package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.status.Status;
import org.manwright.internal.shell.process.UnsupportedException;

/** The patches that {@code -v} adds to a status or to the comments of a commit message. */
record StatusPatches(Repo repo, Status status) {
    /** One {@code -v} shows what is staged, and two the rest as well, under headings in this style. */
    String text(int verbosity, UnaryOperator<String> style) throws IOException {
        List<Change> staged = Stream.concat(
                        status.staged().stream(),
                        status.conflicts().stream().map(conflict -> Change.unmerged(conflict.path())))
                .sorted(Comparator.comparing(Change::path, Index.PATH_ORDER))
                .toList();
        if (verbosity < 2) {
            if (verbosity == 1) {
                repo.config().refuse("diff.mnemonicPrefix");
            }
            return verbosity == 1 ? patch(staged, "-p") : "";
        }
        if (!status.conflicts().isEmpty() && !status.unstaged().isEmpty()) {
            throw new UnsupportedException("the patch of unstaged changes in a status with conflicts");
        }
        for (Change change : status.unstaged()) {
            repo.workTree().warnOfLineEnds(change.path());
        }
        return (status.staged().isEmpty()
                        ? patch(staged, "-p")
                        : style.apply("Changes to be committed:\n")
                                + patch(staged, "-p", "--src-prefix=c/", "--dst-prefix=i/"))
                + (status.unstaged().isEmpty()
                        ? ""
                        : style.apply("-".repeat(50) + "\nChanges not staged for commit:\n")
                                + patch(status.unstaged(), "-p", "--src-prefix=i/", "--dst-prefix=w/"));
    }

    private String patch(List<Change> changes, String... options) throws IOException {
        return new DiffPrinter(
                        repo,
                        DiffOptions.porcelain(repo, DiffOptions.fixed(options).arguments()))
                .format(changes);
    }
}
