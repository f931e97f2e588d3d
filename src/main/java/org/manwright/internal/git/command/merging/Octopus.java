package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.merge.Merged;
import org.manwright.internal.git.merge.Sides;
import org.manwright.internal.git.merge.SimpleMerge;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.shell.process.UnsupportedException;

/** The strategy that merges several heads at once, of which only the last may conflict. */
record Octopus(Repo repo) {
    Optional<Merged> merge(RevCommit head, List<MergeHead> heads) throws IOException {
        List<RevCommit> merged = new ArrayList<>(List.of(head));
        Merged result = Merged.clean(repo.files(head));
        for (MergeHead next : heads) {
            if (!result.isClean()) {
                say("Automated merge did not work.\nShould not be doing an octopus.");
                return Optional.empty();
            }
            List<RevCommit> shared = new Ancestry(repo).sharedWithAny(next.commit(), merged);
            if (shared.size() != 1) {
                throw new UnsupportedException("an octopus merge without a single common ancestor");
            }
            Map<String, Blob> theirs = repo.files(next.commit());
            if (merged.equals(shared)) {
                say("Fast-forwarding to: " + next.label());
                merged.clear();
                result = Checkout.plumbing(repo, result.files(), theirs, true) ? Merged.clean(theirs) : null;
            } else {
                say("Trying simple merge with " + next.label());
                result = new SimpleMerge(repo, new Sides<>(repo.files(shared.get(0)), result.files(), theirs))
                        .apply("", "Simple merge did not work, trying automatic merge.")
                        .orElse(null);
            }
            if (result == null) {
                return Optional.empty();
            }
            if (result.isClean()) {
                result.writeTree(repo);
            }
            merged.add(next.commit());
        }
        return Optional.of(result);
    }

    private void say(String line) throws IOException {
        repo.console().println(line);
        repo.console().flush();
    }
}
