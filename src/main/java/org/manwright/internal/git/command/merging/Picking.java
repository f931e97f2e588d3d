package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.action.Commits;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.merge.MergeOptions;
import org.manwright.internal.git.merge.Merged;
import org.manwright.internal.git.merge.Sides;
import org.manwright.internal.git.merge.TreeMerge;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** Replays the change of one commit, forwards or backwards, for {@code cherry-pick}, {@code revert} and {@code rebase}. */
record Picking(Repo repo, MergeOptions options) {
    /** Merges the change since a parent into the index and working tree. It is empty if local changes are in the way. */
    Optional<Merged> apply(RevCommit commit, @Nullable ObjectId parent, boolean backwards) throws IOException {
        String label = repo.abbreviate(commit) + " (" + firstLine(commit) + ")";
        String parentLabel = parent == null ? "(empty tree)" : "parent of " + label;
        Map<String, Blob> before = parent == null ? Map.of() : repo.files(parent);
        Map<String, Blob> ours = repo.index().files();
        Merged merged = backwards
                ? TreeMerge.merge(
                        repo,
                        new Sides<>(repo.files(commit), ours, before),
                        new Sides<>(label, Constants.HEAD, parentLabel),
                        options)
                : TreeMerge.merge(
                        repo,
                        new Sides<>(before, ours, repo.files(commit)),
                        new Sides<>(parentLabel, Constants.HEAD, label),
                        options);
        return merged.checkOut(repo, ours) ? Optional.of(merged) : Optional.empty();
    }

    static String firstLine(RevCommit commit) {
        return commit.getFullMessage()
                .lines()
                .dropWhile(String::isBlank)
                .findFirst()
                .orElse("");
    }

    static boolean isEmpty(Repo repo, RevCommit commit) throws IOException {
        return Changes.of(repo, commit, Pathspec.ALL).isEmpty();
    }

    /** Commits the index without {@code git commit}, so that only {@code prepare-commit-msg} and {@code post-commit} run. */
    RevCommit commit(List<? extends ObjectId> parents, PersonIdent author, String message, String action)
            throws IOException {
        Commits commits = new Commits(repo);
        Hooks hooks = new Hooks(repo);
        String text = message;
        if (hooks.exists("prepare-commit-msg")) {
            text = commits.review("COMMIT_EDITMSG", message, List.of("message"), author, false, false)
                    .orElseThrow(
                            () -> new UnsupportedException("a prepare-commit-msg hook that refuses a picked commit"));
        }
        RevCommit made = commits.create(repo.index().writeTree(repo.objects()), parents, author, text);
        commits.advance(made, action);
        repo.delete("CHERRY_PICK_HEAD", "MERGE_MSG");
        hooks.run("post-commit", List.of(), "", commits.hookVariables(author, false));
        return made;
    }

    void drop(RevCommit commit) throws IOException {
        repo.delete("CHERRY_PICK_HEAD", "MERGE_MSG");
        repo.console()
                .report("dropping " + commit.name() + " " + firstLine(commit) + " -- patch contents already upstream");
    }
}
