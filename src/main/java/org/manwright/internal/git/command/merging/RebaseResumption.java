package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.LocalChanges;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.merge.Rerere;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Checkout;

/** The ways out of a stop in a rebase. */
record RebaseResumption(Repo repo, RebaseState state) {
    private static final String STRAY_CHANGES = """
        you have staged changes in your working tree
        If these changes are meant to be squashed into the previous commit, run:

          git commit --amend\s

        If they are meant to go into a new commit, run:

          git commit\s

        In both cases, once you're done, continue with:

          git rebase --continue
        """;

    /** Commits what was staged at the stop, and goes on. */
    int resume() throws IOException {
        LocalChanges changes = new LocalChanges(repo);
        if (changes.listUnmerged() || changes.hasUnstaged()) {
            repo.console().println("You must edit all merge conflicts and then\nmark them as resolved using git add");
            return 1;
        }
        if (state.applies()) {
            return new RebaseApply(repo, state).resume();
        }
        TodoList list = new TodoList(repo, state);
        List<Step> steps = list.read();
        list.requireComplete(steps);
        if (changes.staged().isEmpty()) {
            repo.delete("CHERRY_PICK_HEAD", "MERGE_MSG");
            leaveOutFixup(TodoList.meldsNext(steps));
        } else {
            commitStaged();
        }
        if (state.has("stopped-sha")) {
            state.rewritten(state.commit("stopped-sha"), TodoList.meldsNext(steps));
        }
        return new Rebasing(repo, state, false).run();
    }

    private void commitStaged() throws IOException {
        if (!state.has("message")) {
            throw GitException.error(STRAY_CHANGES);
        }
        boolean amends = state.has("amend");
        if (amends && !state.commit("amend").equals(state.head())) {
            throw GitException.error(
                    "\nYou have uncommitted changes in your working tree. Please, commit them\nfirst and then run 'git rebase --continue' again.");
        }
        commit(amends ? "--amend" : "--no-amend", "-e", "-F", repo.path(state.path("message")));
    }

    /** Ends a run of fixups whose last step brought nothing: the message of the earlier ones is still to be tidied. */
    private void leaveOutFixup(boolean fixupsFollow) throws IOException {
        FixupChain chain = new FixupChain(repo, state);
        if (chain.length() == 0 || !state.has("amend")) {
            return;
        }
        if (state.commit("amend").equals(state.head()) && state.has("stopped-sha")) {
            chain.shorten();
            if (chain.length() > 0 && !fixupsFollow && chain.hasSquash()) {
                commit("--amend", "-e");
            } else if (chain.length() > 0 && !fixupsFollow) {
                commit("--amend", "--no-edit", "-q", "--cleanup=strip");
            }
        } else if (!fixupsFollow) {
            chain.end();
        }
    }

    private void commit(String... options) throws IOException {
        String[] words =
                Stream.concat(Stream.of("--allow-empty"), Stream.of(options)).toArray(String[]::new);
        if (new RebasePick(repo, state).commitStaged("continue", words) != 0) {
            throw GitException.error("could not commit staged changes.");
        }
        state.delete("amend");
        new FixupChain(repo, state).end();
    }

    int skip() throws IOException {
        new Rerere(repo).clear();
        Checkout.force(repo, repo.files(state.head()));
        Operation.clearMergeState(repo);
        return state.applies() ? new RebaseApply(repo, state).skip() : resume();
    }

    int abort() throws IOException {
        RevCommit original = state.commit("orig-head");
        String branch = state.value("head-name");
        new Rerere(repo).clear();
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
