package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import org.manwright.internal.git.format.Cleanup;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.status.LongStatus;
import org.manwright.internal.git.status.Status;

/**
 * The comments under a commit message in the editor.
 *
 * @param cleanup the mode in which the message will be tidied
 * @param verbosity how many patches follow
 */
record CommitComments(Repo repo, Cleanup cleanup, int verbosity) {
    /** Takes the lines about the author and date, and whether the message may be empty. */
    String text(Status status, boolean initial, String people, boolean mayBeEmpty) throws IOException {
        String prefix = Messages.commentPrefix(repo.config());
        boolean scissors = cleanup.cuts();
        boolean merging = Operation.MERGE.inProgress(repo);
        String lists = (people.isEmpty() ? "" : people + "\n")
                + new LongStatus(repo, status, LongStatus.Purpose.TEMPLATE, initial).text(false);
        String patches = (verbosity > 1 && !status.staged().isEmpty() ? prefix + "\n" : "")
                + new StatusPatches(repo, status).text(verbosity, heading -> Messages.commented(heading, prefix));
        String stopped = merging || Operation.CHERRY_PICK.inProgress(repo)
                ? "\nIt looks like you may be committing a " + (merging ? "merge" : "cherry-pick")
                        + ".\nIf this is not correct, please run\n\tgit update-ref -d "
                        + (merging ? "MERGE_HEAD" : "CHERRY_PICK_HEAD") + "\nand try again.\n"
                : "";
        if (scissors && !stopped.isEmpty()) {
            return Messages.commented(Cleanup.CUT + stopped, prefix) + "\n\n" + Messages.commented("\n" + lists, prefix)
                    + patches;
        }
        String fate = cleanup.mode().equals("strip")
                ? "ignored" + (mayBeEmpty ? ".\n" : ", and an empty message aborts the commit.\n")
                : "kept; you may remove them yourself if you want to.\n"
                        + (mayBeEmpty ? "" : "An empty message aborts the commit.\n");
        String advice = scissors
                ? Cleanup.CUT
                : "Please enter the commit message for your changes. Lines starting\nwith '" + prefix + "' will be "
                        + fate;
        String comments = advice + "\n" + lists + (verbosity > 0 && !scissors ? Cleanup.CUT : "");
        return (stopped.isEmpty() ? "" : Messages.commented(stopped, prefix) + "\n") + "\n"
                + Messages.commented(comments, prefix) + patches;
    }

    /** What is kept of an edited message. */
    String tidy(String message) {
        return cleanup.tidy(verbosity > 0 ? cleanup.cut(message) : message);
    }
}
