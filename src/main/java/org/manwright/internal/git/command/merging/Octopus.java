package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.merge.MergeOptions;
import org.manwright.internal.git.merge.Merged;
import org.manwright.internal.git.merge.Sides;
import org.manwright.internal.git.merge.TreeMerge;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.shell.process.UnsupportedException;

/** The strategy that merges several heads at once, if none of them conflicts. */
record Octopus(Repo repo, MergeOptions options) {
    Merged merge(RevCommit head, List<MergeHead> heads) throws IOException {
        Ancestry ancestry = new Ancestry(repo);
        List<RevCommit> merged = new ArrayList<>(List.of(head));
        Map<String, Blob> files = repo.files(head);
        List<String> story = new ArrayList<>();
        for (MergeHead next : heads) {
            List<RevCommit> shared = ancestry.range(List.of(next.commit()), List.of());
            shared = shared.stream()
                    .filter(Set.copyOf(ancestry.range(merged, List.of()))::contains)
                    .toList();
            if (shared.isEmpty()
                    || !ancestry.range(shared, shared.subList(0, 1)).isEmpty()) {
                throw new UnsupportedException("an octopus merge without a single common ancestor");
            }
            if (merged.equals(shared.subList(0, 1))) {
                story.add("Fast-forwarding to: " + next.label());
                merged.clear();
                files = repo.files(next.commit());
            } else {
                story.add("Trying simple merge with " + next.label());
                files = step(new Sides<>(repo.files(shared.get(0)), files, repo.files(next.commit())), story);
            }
            merged.add(next.commit());
        }
        return new Merged(files, Map.of(), story);
    }

    private Map<String, Blob> step(Sides<Map<String, Blob>> trees, List<String> story) throws IOException {
        Merged result = TreeMerge.merge(repo, trees, new Sides<>("", "", ""), options);
        boolean plain = trees.base().keySet().stream().allMatch(path -> {
            Blob ours = trees.ours().get(path);
            Blob theirs = trees.theirs().get(path);
            return (ours == null) == (theirs == null)
                    || Objects.equals(trees.base().get(path), ours == null ? theirs : ours);
        });
        if (!result.isClean() || !plain) {
            throw new UnsupportedException("an octopus merge with conflicts");
        }
        if (!result.messages().isEmpty()) {
            story.add("Simple merge did not work, trying automatic merge.");
        }
        story.addAll(result.messages());
        return result.files();
    }
}
