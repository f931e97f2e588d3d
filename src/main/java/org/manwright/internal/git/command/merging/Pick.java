package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.action.Commits;
import org.manwright.internal.git.action.LocalChanges;
import org.manwright.internal.git.action.Subcommand;
import org.manwright.internal.git.format.Dates;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.merge.Merged;
import org.manwright.internal.git.merge.Rerere;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Checkout;

/** The pick or revert of one commit. */
record Pick(Repo repo, Sequence sequence, PickOptions options) {
    private static final Pattern REVERTED = Pattern.compile("Revert \"(?!Revert \")(.*)");

    int run(RevCommit commit, boolean revert) throws IOException {
        String command = revert ? "revert" : "cherry-pick";
        boolean commits = !options.has("no-commit");
        requireClean(command, commits);
        ObjectId parent = parent(commit);
        String action = new Commits(repo).reflogAction(command);
        if (options.has("allow-ff") && repo.head().equals(Optional.ofNullable(parent))) {
            if (!Checkout.twoWay(repo, repo.files(repo.headTree()), repo.files(commit), "merge")) {
                throw sequence.failure();
            }
            repo.refs().update(Constants.HEAD, commit, command + ": fast-forward");
            return 0;
        }
        Picking picking = new Picking(repo);
        Merged merged =
                picking.apply(options.strategy(repo), commit, parent, revert).orElseThrow(sequence::failure);
        merged.report(repo.console());
        String message = message(commit, parent, revert);
        repo.write(
                "MERGE_MSG",
                message + (merged.isClean() ? "" : Merged.conflictComment(repo, picking.cleanup(options.cleanup()))));
        if (revert ? !commits || !merged.isClean() : commits) {
            repo.write(revert ? "REVERT_HEAD" : "CHERRY_PICK_HEAD", commit.name() + "\n");
        }
        if (!merged.isClean()) {
            repo.console()
                    .error("could not " + (revert ? "revert " : "apply ") + repo.abbreviate(commit) + "... "
                            + Picking.firstLine(commit));
            if (repo.context().advises("mergeConflict")) {
                repo.console()
                        .hint((commits
                                        ? advice(command)
                                        : "after resolving the conflicts, mark the corrected paths\nwith 'git add <paths>' or 'git rm <paths>'\n")
                                + LocalChanges.CONFLICT_ADVICE_OFF);
            }
            new Rerere(repo).run(options.staging());
            return 1;
        }
        return commits
                ? commit(
                        picking,
                        commit,
                        revert ? new Identities(repo.context()).author() : commit.getAuthorIdent(),
                        message,
                        action)
                : 0;
    }

    private static String advice(String command) {
        return "After resolving the conflicts, mark them with\n\"git add/rm <pathspec>\", then run\n\"git " + command
                + " --continue\".\nYou can instead skip this commit with \"git " + command
                + " --skip\".\nTo abort and get back to the state before \"git " + command + "\",\nrun \"git " + command
                + " --abort\".\n";
    }

    private void requireClean(String command, boolean commits) throws IOException {
        if (!commits && !repo.index().unmerged().isEmpty()) {
            for (IndexEntry entry : repo.index().entries().stream()
                    .filter(each -> each.stage() != 0)
                    .toList()) {
                repo.console()
                        .report(entry.path() + ": unmerged ("
                                + entry.blob().id().name() + ")");
            }
            throw sequence.failure("your index file is unmerged.");
        }
        if (commits) {
            sequence.requireClean(command);
        }
    }

    private @Nullable ObjectId parent(RevCommit commit) {
        if (commit.getParentCount() > 1 && options.mainline() == 0) {
            throw sequence.failure("commit " + commit.name() + " is a merge but no -m option was given.");
        }
        if (commit.getParentCount() > 0 && options.mainline() > commit.getParentCount()) {
            throw sequence.failure("commit " + commit.name() + " does not have parent " + options.mainline());
        }
        return commit.getParentCount() == 0 ? null : commit.getParent(Math.max(0, options.mainline() - 1));
    }

    private String message(RevCommit commit, @Nullable ObjectId parent, boolean revert) throws IOException {
        String message = commit.getFullMessage();
        if (revert) {
            Matcher again = REVERTED.matcher(Picking.firstLine(commit));
            String title = options.refers()
                    ? Messages.commentPrefix(repo.config()) + " *** SAY WHY WE ARE REVERTING ON THE TITLE LINE ***"
                    : again.matches() ? "Reapply \"" + again.group(1) : "Revert \"" + Picking.firstLine(commit) + "\"";
            message = title + "\n\nThis reverts commit " + reference(commit)
                    + (parent != null && commit.getParentCount() > 1
                            ? ", reversing\nchanges made to " + reference(repo.commit(parent))
                            : "")
                    + ".\n";
        } else if (options.has("record-origin")) {
            message = Messages.withTrailer(message, "(cherry picked from commit " + commit.name() + ")");
        }
        return options.has("signoff") ? Messages.signOff(message, new Identities(repo.context()).committer()) : message;
    }

    private String reference(RevCommit commit) throws IOException {
        return options.refers()
                ? repo.abbreviate(commit) + " (" + Messages.subject(commit) + ", "
                        + new Dates(repo.context()).format(commit.getAuthorIdent(), "short") + ")"
                : commit.name();
    }

    private int commit(Picking picking, RevCommit original, PersonIdent author, String message, String action)
            throws IOException {
        boolean empty = new LocalChanges(repo).staged().isEmpty();
        boolean wasEmpty = Picking.isEmpty(repo, original);
        boolean allowed = options.has("keep-redundant-commits") || (wasEmpty && options.has("allow-empty"));
        if (empty && !wasEmpty && options.has("drop-redundant-commits")) {
            picking.drop(original);
            return 0;
        }
        if (options.has("edit") || (empty && !allowed)) {
            List<String> words = new ArrayList<>(List.of("commit", "-n", options.has("edit") ? "-e" : "--no-edit"));
            words.addAll(allowed ? List.of("--allow-empty") : List.of());
            return new Subcommand(repo, Map.of("GIT_REFLOG_ACTION", action)).run(words);
        }
        new Commits(repo)
                .printSummary(
                        picking.commit(
                                        repo.head().stream().toList(),
                                        author,
                                        message,
                                        picking.cleanup(options.cleanup()),
                                        action)
                                .orElseThrow(sequence::failure),
                        false,
                        true);
        return 0;
    }
}
