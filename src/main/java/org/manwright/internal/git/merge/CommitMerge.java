package org.manwright.internal.git.merge;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.shell.process.UnsupportedException;

/** Merges commits. Several common ancestors are first merged into one. */
public record CommitMerge(Repo repo, MergeOptions options) {
    /** Merges in memory, with our side labelled {@code HEAD}. */
    public Merged merge(RevCommit ours, RevCommit theirs, String theirLabel) throws IOException {
        List<RevCommit> bases = new Ancestry(repo).mergeBases(ours, theirs);
        return TreeMerge.merge(
                repo,
                new Sides<>(ancestor(bases, 1), repo.files(ours), repo.files(theirs)),
                new Sides<>(label(bases), Constants.HEAD, theirLabel),
                options);
    }

    private String label(List<RevCommit> bases) throws IOException {
        return bases.isEmpty()
                ? "empty tree"
                : bases.size() == 1 ? repo.abbreviate(bases.get(0)) : "merged common ancestors";
    }

    private Map<String, Blob> ancestor(List<RevCommit> bases, int depth) throws IOException {
        if (bases.size() < 2) {
            return bases.isEmpty() ? Map.of() : repo.files(bases.get(0));
        }
        if (bases.size() > 2) {
            throw new UnsupportedException("a merge with more than two common ancestors");
        }
        List<RevCommit> deeper = new Ancestry(repo).mergeBases(bases.get(1), bases.get(0));
        Sides<String> labels = new Sides<>(label(deeper), "Temporary merge branch 1", "Temporary merge branch 2");
        return new TreeMerge(repo, labels, options.nested(2 * depth), true)
                .run(new Sides<>(ancestor(deeper, depth + 1), repo.files(bases.get(1)), repo.files(bases.get(0))))
                .files();
    }
}
