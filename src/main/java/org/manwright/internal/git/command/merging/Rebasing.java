package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeSet;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.LocalChanges;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** Takes the steps of a rebase that has started, and ends it. */
record Rebasing(Repo repo, RebaseState state) {
    private static final String UPDATES = "update-refs";
    private static final String CONTINUE = ", and then run\n\n  git rebase --continue\n\n";

    /** Runs until the list is done or a step stops. The list is read afresh each time, as a command may edit it. */
    int run() throws IOException {
        TodoList list = new TodoList(repo, state);
        list.requireSound();
        for (List<Step> steps = list.read(); !steps.isEmpty(); steps = list.read()) {
            repo.context().checkDeadline();
            Step step = steps.get(0);
            List<Step> rest = steps.subList(1, steps.size());
            list.write(rest);
            if (step.isCommand()) {
                state.append("done", step.format(repo, false));
                showProgress(rest);
                state.delete("message", "stopped-sha", "amend");
                repo.delete("MERGE_HEAD", "AUTO_MERGE", "REBASE_HEAD");
                OptionalInt stop = take(step, TodoList.meldsNext(rest));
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
    private OptionalInt take(Step step, boolean fixupsFollow) throws IOException {
        RebaseMerges merges = new RebaseMerges(repo, state);
        switch (step.verb()) {
            case PICK, REWORD, EDIT, SQUASH, FIXUP, MERGE -> {
                if (!(step.verb() == Step.Verb.MERGE
                        ? merges.merge(step)
                        : new RebasePick(repo, state).run(step, fixupsFollow))) {
                    stopAt(step);
                    repo.console()
                            .report(
                                    step.commit() == null
                                            ? "Could not merge " + step.rest()
                                            : "Could not apply " + repo.abbreviate(step.subject()) + "... "
                                                    + step.rest());
                    return OptionalInt.of(1);
                }
                if (step.verb() == Step.Verb.EDIT) {
                    return stopToAmend(step);
                }
                if (step.commit() != null) {
                    state.rewritten(step.subject(), fixupsFollow);
                }
            }
            case EXEC -> {
                return execute(step.rest());
            }
            case BREAK -> {
                state.clearLine();
                repo.console()
                        .report("Stopped at " + repo.abbreviate(state.head()) + " (" + Picking.firstLine(state.head())
                                + ")");
                return OptionalInt.of(0);
            }
            case LABEL -> merges.label(step);
            case RESET -> merges.reset(step);
            case UPDATE_REF ->
                state.append(UPDATES, step.rest() + " " + state.head().name());
            default -> {}
        }
        return OptionalInt.empty();
    }

    private void stopAt(Step step) throws IOException {
        if (step.commit() != null) {
            state.set("stopped-sha", step.subject().name());
            repo.write("REBASE_HEAD", step.subject().name() + "\n");
        }
    }

    private OptionalInt stopToAmend(Step step) throws IOException {
        stopAt(step);
        state.set("amend", state.head().name());
        state.write("message", step.subject().getFullMessage());
        state.clearLine();
        repo.console()
                .report(
                        "Stopped at " + repo.abbreviate(step.subject()) + "...  " + step.rest()
                                + "\nYou can amend the commit now, with\n\n  git commit --amend \n\nOnce you are satisfied with your changes, run\n\n  git rebase --continue");
        return OptionalInt.of(0);
    }

    private OptionalInt execute(String command) throws IOException {
        state.clearLine();
        if (!state.has("quiet")) {
            repo.console().report("Executing: " + command);
        }
        int status = repo.context().shell(command, List.of(), repo.top(), Map.of());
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
                            + "\nbut left changes to the index and/or the working tree\nCommit or stash your changes"
                            + CONTINUE);
        }
        return status != 0 || dirty ? OptionalInt.of(1) : OptionalInt.empty();
    }

    private void finish() throws IOException {
        String branch = state.value("head-name");
        if (!branch.equals(RebaseState.DETACHED)) {
            repo.refs()
                    .update(
                            branch,
                            state.head(),
                            state.action("finish") + ": " + branch + " onto " + state.value("onto"));
            repo.refs().link(Constants.HEAD, branch, state.action("finish") + ": returning to " + branch);
        }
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
        StringBuilder updated = new StringBuilder();
        for (String line : new TreeSet<>(state.lines(UPDATES))) {
            String[] words = line.split(" ", 2);
            repo.refs().update(words[0], ObjectId.fromString(words[1]), "rewritten during rebase");
            updated.append("\n\t").append(words[0]);
        }
        if (!state.has("quiet")) {
            state.clearLine();
            repo.console()
                    .report("Successfully rebased and updated " + branch + "."
                            + (updated.isEmpty() ? "" : "\nUpdated the following refs with --update-refs:" + updated));
        }
        state.remove();
    }

    /** Commits what was staged at the stop, and goes on. */
    int resume() throws IOException {
        LocalChanges changes = new LocalChanges(repo);
        if (changes.listUnmerged() || changes.hasUnstaged()) {
            repo.console().println("You must edit all merge conflicts and then\nmark them as resolved using git add");
            return 1;
        }
        if (!changes.staged().isEmpty() || Operation.MERGE.inProgress(repo)) {
            commitStaged();
        } else if (state.lines(RebasePick.FIXUPS).size() > 1) {
            throw new UnsupportedException("leaving out a step within a run of fixups");
        }
        state.delete(RebasePick.FIXUPS);
        repo.delete("CHERRY_PICK_HEAD", "MERGE_MSG");
        if (state.has("stopped-sha")) {
            state.rewritten(state.commit("stopped-sha"), TodoList.meldsNext(new TodoList(repo, state).read()));
        }
        return run();
    }

    private void commitStaged() throws IOException {
        boolean amends = state.has("amend");
        if (amends && !state.commit("amend").equals(state.head())) {
            throw GitException.error(
                    "\nYou have uncommitted changes in your working tree. Please, commit them\nfirst and then run 'git rebase --continue' again.");
        }
        if (!state.has("message")
                || state.value("squash-onto").equals(state.head().name())) {
            throw new UnsupportedException("continuing a rebase with changes that belong to no step");
        }
        List<String> options =
                List.of(amends ? "--amend" : "--no-amend", "-e", "-F", repo.path(RebaseState.path("message")));
        if (new RebasePick(repo, state)
                        .commitStaged(
                                state.has("stopped-sha") ? state.commit("stopped-sha") : null, "continue", options)
                != 0) {
            throw GitException.error("could not commit staged changes.");
        }
    }

    int skip() throws IOException {
        Checkout.force(repo, repo.files(state.head()));
        Operation.clearMergeState(repo);
        return resume();
    }

    int abort() throws IOException {
        RevCommit original = state.commit("orig-head");
        String branch = state.value("head-name");
        Checkout.force(repo, repo.files(original));
        if (branch.equals(RebaseState.DETACHED)) {
            repo.refs().detach(Constants.HEAD, original, state.action("abort") + ": returning to " + original.name());
        } else {
            repo.refs().update(branch, original, state.action("abort") + ": returning to " + branch);
            repo.refs().link(Constants.HEAD, branch, state.action("abort") + ": returning to " + branch);
        }
        Operation.clearMergeState(repo);
        repo.delete("REBASE_HEAD");
        state.autostash().apply();
        state.remove();
        return 0;
    }
}
