package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.LocalChanges;
import org.manwright.internal.git.action.Subcommand;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * A run of picks or reverts, kept in {@code sequencer/} so that it can stop and go on.
 *
 * @param command the one that was typed, which need not be the one that started the run
 */
record Sequence(Repo repo, String command) {
    private static final String TODO = "sequencer/todo";
    private static final String START = "sequencer/head";
    private static final String EXPECTED = "sequencer/abort-safety";
    private static final String IDLE = "no cherry-pick or revert in progress";

    GitException failure() {
        return GitException.fatal(command + " failed");
    }

    GitException failure(String reason) {
        return new GitException(128, "error: " + reason + "\n" + failure().text());
    }

    private String verb() {
        return command.equals("revert") ? "revert" : "pick";
    }

    private List<String> todo() throws IOException {
        return repo.read(TODO).orElse("").lines().toList();
    }

    private boolean isStopped() throws IOException {
        return Operation.CHERRY_PICK.inProgress(repo) || Operation.REVERT.inProgress(repo);
    }

    private String head() throws IOException {
        return repo.head().map(RevCommit::name).orElse("");
    }

    private boolean headMoved() throws IOException {
        return !repo.read(EXPECTED).orElse("").strip().equals(head());
    }

    int start(List<RevCommit> commits, PickOptions options) throws IOException {
        if (commits.isEmpty()) {
            throw failure("empty commit set passed");
        }
        if (!todo().isEmpty()) {
            String running = todo().get(0).startsWith("revert") ? "revert" : "cherry-pick";
            repo.console().error(running + " is already in progress");
            if (repo.context().advises("sequencerInUse")) {
                repo.console()
                        .hint("try \"git " + running + " (--continue | " + (isStopped() ? "--skip | " : "")
                                + "--abort | --quit)\"");
            }
            throw failure();
        }
        List<String> steps = new ArrayList<>();
        for (RevCommit commit : commits) {
            steps.add(verb() + " " + repo.abbreviate(commit) + " " + Picking.firstLine(commit));
        }
        repo.write(START, head() + "\n");
        options.save(repo);
        return run(steps, options);
    }

    private int run(List<String> steps, PickOptions options) throws IOException {
        for (int index = 0; index < steps.size(); index++) {
            repo.write(TODO, String.join("\n", steps.subList(index, steps.size())) + "\n");
            noteHead();
            String[] words = steps.get(index).split(" ", 3);
            RevCommit commit = new Revisions(repo)
                    .commit(words.length > 1 ? words[1] : "")
                    .orElseThrow(() -> new UnsupportedException("a damaged " + TODO));
            int status = new Pick(repo, this, options).run(commit, words[0].equals("revert"));
            if (status != 0) {
                return status;
            }
        }
        repo.delete("sequencer");
        return 0;
    }

    /** Remembers where the last pick left {@code HEAD}, so that an abort loses no commit of the user's. */
    void noteHead() throws IOException {
        if (repo.has(START)) {
            repo.write(EXPECTED, head() + "\n");
        }
    }

    int resume() throws IOException {
        List<String> steps = todo();
        PickOptions options = PickOptions.read(repo);
        if (steps.isEmpty() && !isStopped()) {
            throw failure(IDLE);
        }
        if (!steps.isEmpty() && !steps.get(0).startsWith(verb())) {
            throw failure(
                    command.equals("revert")
                            ? "cannot revert during a cherry-pick."
                            : "cannot cherry-pick during a revert.");
        }
        int status = !isStopped()
                ? 0
                : options.has("edit")
                        ? new Subcommand(repo).run("commit")
                        : new Subcommand(repo).run("commit", "--no-edit", "--cleanup=strip");
        if (status != 0 || steps.isEmpty()) {
            return status;
        }
        requireClean(command);
        return run(steps.subList(1, steps.size()), options);
    }

    /** Ends the command if the index differs from {@code HEAD}, for a step of this kind. */
    void requireClean(String step) throws IOException {
        new LocalChanges(repo)
                .requireMerged(step.equals("revert") ? "Reverting" : "Cherry-picking", command + " failed");
        if (!new LocalChanges(repo).staged().isEmpty()) {
            repo.console().error("your local changes would be overwritten by " + step + ".");
            if (repo.context().advises("commitBeforeMerge")) {
                repo.console().hint("commit your changes or stash them to proceed.");
            }
            throw failure();
        }
    }

    int skip() throws IOException {
        if (!(command.equals("revert") ? Operation.REVERT : Operation.CHERRY_PICK).inProgress(repo)) {
            if (todo().isEmpty() || !todo().get(0).startsWith(verb())) {
                throw failure("no " + command + " in progress");
            }
            if (headMoved()) {
                throw failure("there is nothing to skip");
            }
        }
        rewind(head());
        return todo().isEmpty() ? 0 : resume();
    }

    int abort() throws IOException {
        String start = repo.read(START).map(String::strip).orElse(null);
        if (start == null && !isStopped()) {
            throw failure(IDLE);
        }
        if (start != null && headMoved()) {
            repo.console().warning("You seem to have moved HEAD. Not rewinding, check your HEAD!");
        } else {
            rewind(start == null ? head() : start);
        }
        repo.delete("sequencer");
        return 0;
    }

    int quit() throws IOException {
        repo.delete("sequencer");
        Operation.clearMergeState(repo);
        return 0;
    }

    private void rewind(String commit) throws IOException {
        if (commit.isEmpty()) {
            throw failure("cannot abort from a branch yet to be born");
        }
        if (new Subcommand(repo).run("reset", "--merge", commit) != 0) {
            throw failure();
        }
    }
}
