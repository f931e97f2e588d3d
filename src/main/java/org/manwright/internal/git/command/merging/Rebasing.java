package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.LocalChanges;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;

/**
 * Takes the steps of a rebase that has started, and ends it.
 *
 * @param forced whether commits that could be reused are made anew; Git forgets this at a stop
 */
record Rebasing(Repo repo, RebaseState state, boolean forced) {
    private static final String AMEND =
            "You can amend the commit now, with\n\n  git commit --amend \n\nOnce you are satisfied with your changes, run\n\n  git rebase --continue";
    private static final String CONTINUE = ", and then run\n\n  git rebase --continue\n\n";

    /** Runs until the list is done or a step stops. The list is read afresh each time, as a command may edit it. */
    int run() throws IOException {
        TodoList list = new TodoList(repo, state);
        boolean reuses = !forced && !state.rewritesAll();
        for (List<Step> steps = list.read(); !steps.isEmpty(); steps = list.read()) {
            repo.context().checkDeadline();
            Step step = steps.get(0);
            List<Step> rest = steps.subList(1, steps.size());
            list.write(rest);
            if (step.isCommand()) {
                state.append("done", step.format(repo, false));
                showProgress(rest);
                state.delete("message", "stopped-sha", "amend", "author-script");
                repo.delete("MERGE_HEAD", "AUTO_MERGE", "REBASE_HEAD");
                OptionalInt stop = take(step, TodoList.meldsNext(rest), reuses);
                if (stop.isPresent()) {
                    return stop.getAsInt();
                }
            }
        }
        finish();
        return 0;
    }

    private void showProgress(List<Step> rest) throws IOException {
        int number = state.lines("done").size();
        long total = number + rest.stream().filter(Step::isCommand).count();
        state.set("msgnum", String.valueOf(number));
        state.set("end", String.valueOf(total));
        String progress = "Rebasing (" + number + "/" + total + ")";
        if (state.has("verbose")) {
            repo.console().report(progress);
        } else if (!state.has("quiet")) {
            repo.console().progress(progress);
        }
    }

    /** The exit status, if the step stops the rebase. */
    private OptionalInt take(Step step, boolean fixupsFollow, boolean reuses) throws IOException {
        RebaseMerges merges = new RebaseMerges(repo, state);
        switch (step.verb()) {
            case PICK, REWORD, EDIT, SQUASH, FIXUP -> {
                return settle(step, new RebasePick(repo, state).run(step, fixupsFollow, reuses), fixupsFollow);
            }
            case MERGE -> {
                return settle(step, merges.merge(step, reuses), fixupsFollow);
            }
            case RESET -> {
                return merges.reset(step) ? OptionalInt.empty() : reschedule(step);
            }
            case EXEC -> {
                if (!execute(step.rest())) {
                    return state.has("reschedule-failed-exec") ? reschedule(step) : OptionalInt.of(1);
                }
            }
            case BREAK -> {
                state.clearLine();
                repo.console()
                        .report("Stopped at " + repo.abbreviate(state.head()) + " (" + Picking.firstLine(state.head())
                                + ")");
                return OptionalInt.of(0);
            }
            case LABEL -> merges.label(step);
            case UPDATE_REF -> new RefUpdates(repo, state).note(step.rest());
            default -> {}
        }
        return OptionalInt.empty();
    }

    private OptionalInt settle(Step step, StepOutcome outcome, boolean fixupsFollow) throws IOException {
        if (outcome == StepOutcome.OBSTRUCTED) {
            return reschedule(step);
        }
        if (outcome == StepOutcome.DONE && step.verb() != Step.Verb.EDIT) {
            if (step.commit() != null) {
                state.rewritten(step.subject(), fixupsFollow);
            }
            return OptionalInt.empty();
        }
        if (step.commit() == null) {
            repo.console().report("Could not merge " + step.rest());
            return OptionalInt.of(1);
        }
        stopAt(step.subject());
        // Git takes the stand-in for a root's parent for the commit that was to be reworded.
        boolean unmade = outcome == StepOutcome.STOPPED
                && !(step.verb() == Step.Verb.REWORD
                        && state.value("squash-onto").equals(state.head().name()));
        if (!unmade || step.melds()) {
            state.set("amend", state.head().name());
        }
        String place = repo.abbreviate(step.subject()) + "... ";
        if (outcome == StepOutcome.DONE) {
            state.clearLine();
            repo.console().report("Stopped at " + place + " " + step.rest());
        }
        repo.console().report(unmade ? "Could not apply " + place + step.rest() : AMEND);
        return OptionalInt.of(outcome == StepOutcome.DONE ? 0 : 1);
    }

    private void stopAt(RevCommit commit) throws IOException {
        state.set("stopped-sha", commit.name());
        repo.write("REBASE_HEAD", commit.name() + "\n");
        state.write(
                "patch",
                commit.getParentCount() > 1
                        ? ""
                        : new DiffPrinter(repo, DiffOptions.fixed("-p"))
                                .format(Changes.of(repo, commit, Pathspec.ALL)));
        if (!state.has("message")) {
            state.set("message", commit.getFullMessage());
        }
    }

    /** Puts a step back at the head of the list. */
    private OptionalInt reschedule(Step step) throws IOException {
        String line = step.format(repo, false);
        repo.console()
                .hint(
                        "Could not execute the todo command\n\n    " + line
                                + "\n\nIt has been rescheduled; To edit the command before continuing, please\nedit the todo list first:\n\n    git rebase --edit-todo\n    git rebase --continue");
        state.write(RebaseState.TODO, line + "\n" + state.text(RebaseState.TODO));
        if (step.commit() != null) {
            repo.write("REBASE_HEAD", step.subject().name() + "\n");
        }
        return OptionalInt.of(1);
    }

    /** Says whether the command succeeded and left nothing uncommitted. */
    private boolean execute(String command) throws IOException {
        state.clearLine();
        if (!state.has("quiet")) {
            repo.console().report("Executing: " + command);
        }
        boolean missing = command.matches("[\\w.-]*/[\\w./-]+") && !repo.disk().exists(Disk.join(repo.top(), command));
        if (missing) {
            repo.console().report("fatal: cannot exec '" + command + "': No such file or directory");
        }
        int status = missing ? 1 : repo.context().shell(command, List.of(), repo.top(), Map.of());
        repo.reload();
        boolean dirty = new LocalChanges(repo).blockRebase();
        if (status != 0) {
            repo.console()
                    .warning("execution failed: " + command + "\n"
                            + (dirty ? "and made changes to the index and/or the working tree.\n" : "")
                            + "You can fix the problem" + CONTINUE);
        } else if (dirty) {
            repo.console()
                    .warning("execution succeeded: " + command
                            + "\nbut left changes to the index and/or the working tree.\nCommit or stash your changes"
                            + CONTINUE);
        }
        return status == 0 && !dirty;
    }

    private void finish() throws IOException {
        String branch = state.value("head-name");
        state.returnToBranch();
        if (state.has("verbose")) {
            new DiffPrinter(repo, DiffOptions.fixed("--stat"))
                    .print(Changes.between(
                            repo.files(state.commit("orig-head")), repo.files(state.head()), Pathspec.ALL));
        }
        repo.console().flush();
        if (state.has("rewritten-list")) {
            new Hooks(repo).run("post-rewrite", List.of("rebase"), state.text("rewritten-list"), Map.of());
        }
        state.autostash().apply();
        List<String> updated = new RefUpdates(repo, state).apply();
        if (!state.has("quiet")) {
            state.clearLine();
            repo.console()
                    .report("Successfully rebased and updated " + branch + "."
                            + (updated.isEmpty()
                                    ? ""
                                    : "\nUpdated the following refs with --update-refs:\n\t"
                                            + String.join("\n\t", updated)));
        }
        state.remove();
    }
}
