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
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.format.Cleanup;
import org.manwright.internal.git.merge.Merged;
import org.manwright.internal.git.merge.Sides;
import org.manwright.internal.git.merge.Strategy;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;

/** Replays the change of one commit, forwards or backwards, for {@code cherry-pick}, {@code revert} and {@code rebase}. */
record Picking(Repo repo) {
    /** Merges the change since a parent into the index and working tree. It is empty if local changes are in the way. */
    Optional<Merged> apply(Strategy strategy, RevCommit commit, @Nullable ObjectId parent, boolean backwards)
            throws IOException {
        String label = repo.abbreviate(commit) + " (" + firstLine(commit) + ")";
        String parentLabel = parent == null ? "(empty tree)" : "parent of " + label;
        Map<String, Blob> before = parent == null ? Map.of() : repo.files(parent);
        Map<String, Blob> ours = repo.index().files();
        if (!ours.equals(repo.files(repo.headTree()))) {
            // Git merges trees, so it stores the staged changes as one.
            repo.storeIndexTree();
        }
        return backwards
                ? strategy.apply(
                        new Sides<>(repo.files(commit), ours, before), new Sides<>(label, Constants.HEAD, parentLabel))
                : strategy.apply(
                        new Sides<>(before, ours, repo.files(commit)), new Sides<>(parentLabel, Constants.HEAD, label));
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

    /**
     * Commits the index without {@code git commit}, so that only {@code prepare-commit-msg} and {@code post-commit} run. It is
     * empty if the first of them refused.
     */
    Optional<RevCommit> commit(
            List<? extends ObjectId> parents, PersonIdent author, String message, Cleanup cleanup, String action)
            throws IOException {
        Commits commits = new Commits(repo);
        Hooks hooks = new Hooks(repo);
        String text = hooks.exists("prepare-commit-msg")
                ? commits.review("COMMIT_EDITMSG", message, List.of("message"), Map.of(), false, false)
                        .orElse(null)
                : message;
        if (text == null) {
            repo.console().error("'prepare-commit-msg' hook failed");
            return Optional.empty();
        }
        RevCommit made = commits.create(repo.index().writeTree(repo.objects()), parents, author, cleanup.tidy(text));
        commits.advance(made, action);
        repo.delete("CHERRY_PICK_HEAD", "MERGE_MSG");
        hooks.run("post-commit", List.of(), "", commits.hookVariables(Map.of(), false));
        return Optional.of(made);
    }

    /** A picked message is kept as it is, unless a mode was given or configured. */
    Cleanup cleanup(Optional<String> given) throws IOException {
        Configuration config = repo.config();
        return Cleanup.of(config, given.or(() -> config.get("commit.cleanup")).or(() -> Optional.of("verbatim")), true);
    }

    void drop(RevCommit commit) throws IOException {
        repo.delete("CHERRY_PICK_HEAD", "MERGE_MSG", "AUTO_MERGE");
        repo.console()
                .report("dropping " + commit.name() + " " + firstLine(commit) + " -- patch contents already upstream");
    }
}
