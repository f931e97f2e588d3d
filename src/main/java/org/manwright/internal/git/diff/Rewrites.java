package org.manwright.internal.git.diff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.lib.FileMode;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code -B}: finds the files that were changed so much that they are shown as removed and written anew. */
record Rewrites(Repo repo, DiffOptions options) {
    private static final int SMALLEST = 400;
    private static final int USUAL_LOSS = 60;

    List<Change> mark(List<Change> changes) throws IOException {
        String[] limits = (options.arguments().value("--break-rewrites").orElse("") + "/").split("/", -1);
        int leastChange = DiffOptions.percentage(limits[0], Renames.HALF);
        int leastLoss = DiffOptions.percentage(limits[1], USUAL_LOSS);
        List<Change> marked = new ArrayList<>();
        for (Change change : changes) {
            double loss = change.status() == 'M' ? loss(change, leastChange) : -1;
            if (change.status() == 'T' || (loss >= 0 && mayBeRenamed(change, changes))) {
                throw new UnsupportedException(
                        "-B on " + change.path() + ", which changed its type or is like another file");
            }
            marked.add(
                    loss < leastLoss
                            ? change
                            : new Change(
                                    'M', change.oldPath(), change.path(), change.before(), change.after(), (int) loss));
        }
        return marked;
    }

    /** The percentage of the old content that is gone, or -1 if the file did not change enough to be broken up. */
    private double loss(Change change, int leastChange) throws IOException {
        if (change.before().type() != FileMode.TYPE_FILE
                || change.before().id().equals(change.after().id())) {
            return -1;
        }
        long before = repo.objects().bytes(change.before().id()).length;
        long after = repo.objects().bytes(change.after().id()).length;
        if (before == 0 || Math.max(before, after) < SMALLEST) {
            return -1;
        }
        long kept = Renames.sharedBytes(repo, change.before(), change.after());
        double loss = 100.0 * (before - kept) / before;
        return loss > leastChange || 100.0 * (before + after - 2 * kept) / Math.max(before, after) >= leastChange
                ? loss
                : -1;
    }

    /** The halves of a broken file take part in the search for renames. */
    private boolean mayBeRenamed(Change broken, List<Change> changes) throws IOException {
        for (Change other : options.findsRenames() ? changes : List.<Change>of()) {
            if (!other.equals(broken)
                    && (isAlike(broken.before(), other.after()) || isAlike(other.before(), broken.after()))) {
                return true;
            }
        }
        return options.findsCopiesHarder() || (options.findsRenames() && options.threshold() < Renames.HALF);
    }

    private boolean isAlike(Blob source, Blob target) throws IOException {
        return Renames.similarity(repo, source, target) >= options.threshold();
    }
}
