package org.manwright.internal.git.merge;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;

/** Finds what the merge of two commits starts from. Several common ancestors are first merged into one. */
record CommitMerge(Repo repo, MergeOptions options) {
    String label(List<RevCommit> bases) throws IOException {
        return bases.isEmpty()
                ? "empty tree"
                : bases.size() == 1 ? repo.abbreviate(bases.get(0)) : "merged common ancestors";
    }

    /** Merges the ancestors, which are given newest first, from the oldest on. */
    Map<String, Blob> ancestor(List<RevCommit> bases, int depth) throws IOException {
        if (bases.isEmpty()) {
            return Map.of();
        }
        Map<String, Blob> files = repo.files(bases.get(bases.size() - 1));
        for (int next = bases.size() - 2; next >= 0; next--) {
            List<RevCommit> deeper =
                    new Ancestry(repo).sharedWithAny(bases.get(next), bases.subList(next + 1, bases.size()));
            Sides<String> labels = new Sides<>(label(deeper), "Temporary merge branch 1", "Temporary merge branch 2");
            files = new TreeMerge(repo, labels, options.nested(2 * depth), true)
                    .run(new Sides<>(ancestor(deeper, depth + 1), files, repo.files(bases.get(next))))
                    .files();
            Merged.clean(files).writeTree(repo);
        }
        return files;
    }
}
