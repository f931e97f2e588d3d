package org.manwright.internal.git.status;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Repo;

/** The paragraphs of a long status that tell of a stopped operation. */
record Progress(Repo repo, Status status, Report report) {
    private static final int SHOWN_STEPS = 2;
    private static final Pattern STEP = Pattern.compile("(\\w+ )([0-9a-f]{40})(.*)");

    void describe() throws IOException {
        if (Operation.MERGE.inProgress(repo)) {
            merge();
        } else if (Operation.AM.inProgress(repo)) {
            am();
        } else if (Operation.REBASE.inProgress(repo)) {
            rebase();
        } else if (Operation.CHERRY_PICK.inProgress(repo) || Operation.CHERRY_PICK.isNextStep(repo)) {
            sequence(Operation.CHERRY_PICK, "cherry-pick", "Cherry-pick");
        } else if (Operation.REVERT.inProgress(repo) || Operation.REVERT.isNextStep(repo)) {
            sequence(Operation.REVERT, "revert", "Revert");
        }
        if (Operation.BISECT.inProgress(repo)) {
            String origin = new HeadState(repo)
                    .namedIn("BISECT_START")
                    .map(name -> ", started from branch '" + name + "'")
                    .orElse("");
            report.line("You are currently bisecting" + origin + ".")
                    .hint("use \"git bisect reset\" to get back to the original branch")
                    .line("");
        }
    }

    private void merge() throws IOException {
        if (Operation.REBASE.inProgress(repo)) {
            steps();
            report.line("");
        }
        if (status.conflicts().isEmpty()) {
            report.line("All conflicts fixed but you are still merging.").hint("use \"git commit\" to conclude merge");
        } else {
            report.line("You have unmerged paths.")
                    .hint("fix conflicts and run \"git commit\"")
                    .hint("use \"git merge --abort\" to abort the merge");
        }
        report.line("");
    }

    private void am() throws IOException {
        boolean empty = repo.read("rebase-apply/patch").filter(String::isEmpty).isPresent();
        report.line("You are in the middle of an am session.");
        if (empty) {
            report.line("The current patch is empty.");
        } else {
            report.hint("fix conflicts and then run \"git am --continue\"");
        }
        report.hint("use \"git am --skip\" to skip this patch");
        if (empty) {
            report.hint("use \"git am --allow-empty\" to record this patch as an empty commit");
        }
        report.hint("use \"git am --abort\" to restore the original branch").line("");
    }

    private void sequence(Operation operation, String command, String title) throws IOException {
        List<ObjectId> heads = operation.heads(repo);

        report.line(
                heads.isEmpty()
                        ? title + " currently in progress."
                        : "You are currently " + command + "ing commit " + repo.abbreviate(heads.get(0)) + ".");
        String run = "run \"git " + command + " --continue\"";
        report.hint(
                !status.conflicts().isEmpty()
                        ? "fix conflicts and " + run
                        : heads.isEmpty() ? run + " to continue" : "all conflicts fixed: " + run);
        report.hint("use \"git " + command + " --skip\" to skip this patch")
                .hint("use \"git " + command + " --abort\" to cancel the " + command + " operation")
                .line("");
    }

    private void rebase() throws IOException {
        if (!Operation.rebasesByPatches(repo)) {
            steps();
        }
        HeadState head = new HeadState(repo);
        String onto = head.namedIn(Operation.rebaseFile(repo, "onto")).orElse("");
        String what = head.namedIn(Operation.rebaseFile(repo, "head-name"))
                .map(branch -> " branch '" + branch + "' on '" + onto + "'")
                .orElse("");
        String during = what.isEmpty() ? " during a rebase." : " while rebasing" + what + ".";
        boolean splitting = !status.unstaged().isEmpty()
                && repo.has("rebase-merge/amend")
                && !repo.read("rebase-merge/amend")
                        .map(String::strip)
                        .equals(repo.head().map(RevCommit::name));
        if (!status.conflicts().isEmpty()) {
            report.line("You are currently rebasing" + what + ".")
                    .hint("fix conflicts and then run \"git rebase --continue\"")
                    .hint("use \"git rebase --skip\" to skip this patch")
                    .hint("use \"git rebase --abort\" to check out the original branch");
        } else if (repo.has("MERGE_MSG") || Operation.rebasesByPatches(repo)) {
            report.line("You are currently rebasing" + what + ".")
                    .hint("all conflicts fixed: run \"git rebase --continue\"");
        } else if (splitting) {
            report.line("You are currently splitting a commit" + during)
                    .hint("Once your working directory is clean, run \"git rebase --continue\"");
        } else {
            report.line("You are currently editing a commit" + during)
                    .hint("use \"git commit --amend\" to amend the current commit")
                    .hint("use \"git rebase --continue\" once you are satisfied with your changes");
        }
        report.line("");
    }

    private void steps() throws IOException {
        List<String> done = readSteps("rebase-merge/done");
        List<String> left = readSteps("rebase-merge/git-rebase-todo");
        report.line(
                done.isEmpty()
                        ? "No commands done."
                        : "Last command" + (done.size() == 1 ? "" : "s") + " done ("
                                + Quoting.plural(done.size(), "command") + " done):");
        done.stream().skip(Math.max(0, done.size() - SHOWN_STEPS)).forEach(report::line);
        if (done.size() > SHOWN_STEPS) {
            report.hint("see more in file " + repo.location().shownAs() + "/rebase-merge/done");
        }
        report.line(
                left.isEmpty()
                        ? "No commands remaining."
                        : "Next command" + (left.size() == 1 ? "" : "s") + " to do ("
                                + Quoting.plural(left.size(), "remaining command") + "):");
        left.stream().limit(SHOWN_STEPS).forEach(report::line);
        if (!left.isEmpty()) {
            report.hint("use \"git rebase --edit-todo\" to view and edit");
        }
    }

    private List<String> readSteps(String file) throws IOException {
        List<String> steps = new ArrayList<>();
        for (String line : Messages.clean(repo.read(file).orElse(""), Messages.commentPrefix(repo.config()))
                .lines()
                .filter(text -> !text.isEmpty())
                .toList()) {
            Matcher step = STEP.matcher(line);
            steps.add("   "
                    + (step.matches()
                            ? step.group(1) + repo.abbreviate(ObjectId.fromString(step.group(2))) + step.group(3)
                            : line));
        }
        return steps;
    }
}
