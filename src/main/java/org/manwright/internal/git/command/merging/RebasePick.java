package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.LocalChanges;
import org.manwright.internal.git.action.Subcommand;
import org.manwright.internal.git.format.Cleanup;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.merge.Merged;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Repo;

/** The steps of a rebase that apply a commit. */
record RebasePick(Repo repo, RebaseState state) {
    private static final String ADVICE = """
        Resolve all conflicts manually, mark them as resolved with
        "git add/rm <conflicted_files>", then run "git rebase --continue".
        You can instead skip this commit: run "git rebase --skip".
        To abort and get back to the state before "git rebase", run "git rebase --abort".
        """;

    /** With {@code reuses}, a commit that already lies on {@code HEAD} is not made anew. */
    StepOutcome run(Step step, boolean fixupsFollow, boolean reuses) throws IOException {
        RevCommit commit = step.subject();
        RevCommit head = state.head();
        RevCommit parent = commit.getParentCount() == 0 ? null : commit.getParent(0);
        boolean atRoot = state.value("squash-onto").equals(head.name());
        state.saveAuthor(commit.getAuthorIdent());
        if (!step.melds() && reuses && (atRoot ? parent == null : head.equals(parent))) {
            return new RebaseMerges(repo, state).fastForward(commit) ? reword(step) : StepOutcome.OBSTRUCTED;
        }
        FixupChain chain = new FixupChain(repo, state);
        String message = completed(commit.getFullMessage());
        Picking picking = new Picking(repo);
        Merged merged = picking.apply(state.strategy(), commit, parent, false).orElse(null);
        if (merged == null) {
            return StepOutcome.OBSTRUCTED;
        }
        if (step.melds()) {
            chain.extend(step, message);
        }
        if (!merged.isClean()) {
            merged.report(repo.console());
            repo.console().error("could not apply " + repo.abbreviate(commit) + "... " + Picking.firstLine(commit));
            advise(repo);
            state.rerere();
            return stop(
                    step.melds()
                            ? chain.combined()
                            : message + Merged.conflictComment(repo, picking.cleanup(Optional.empty())));
        }
        repo.write("MERGE_MSG", step.melds() ? chain.combined() : message);
        if (step.melds()) {
            return meld(step, chain, !fixupsFollow);
        }
        repo.write("CHERRY_PICK_HEAD", commit.name() + "\n");
        if (new LocalChanges(repo).staged().isEmpty()
                && !Picking.isEmpty(repo, commit)
                && !state.has("keep_redundant_commits")) {
            if (state.has("drop_redundant_commits")) {
                picking.drop(commit);
                return StepOutcome.DONE;
            }
            return new Subcommand(repo).run("commit", "-n", "--no-edit") == 0 ? StepOutcome.DONE : StepOutcome.STOPPED;
        }
        return commit(step, atRoot ? List.of() : List.of(head), commit.getAuthorIdent(), message)
                        .isPresent()
                ? reword(step)
                : StepOutcome.OBSTRUCTED;
    }

    static void advise(Repo repo) throws IOException {
        if (repo.context().advises("mergeConflict")) {
            repo.console().hint(ADVICE + LocalChanges.CONFLICT_ADVICE_OFF);
        }
    }

    /** A message with the trailers that were asked for. */
    private String completed(String message) throws IOException {
        String text =
                state.has("signoff") ? Messages.signOff(message, new Identities(repo.context()).committer()) : message;
        for (String trailer : state.lines("trailer")) {
            text = Messages.withTrailer(text, trailer);
        }
        return text;
    }

    private StepOutcome stop(String message) throws IOException {
        repo.write("MERGE_MSG", message);
        state.write("message", message);
        return StepOutcome.STOPPED;
    }

    private Optional<RevCommit> commit(Step step, List<RevCommit> parents, PersonIdent original, String message)
            throws IOException {
        PersonIdent author = state.has("ignore_date") ? state.atPresent(original) : original;
        Picking picking = new Picking(state.has("cdate_is_adate") ? state.committingAs(author) : repo);
        Cleanup cleanup = picking.cleanup(step.melds() ? Optional.of("verbatim") : Optional.empty());
        return picking.commit(
                parents, author, message, cleanup, state.action(step.verb().word()));
    }

    private StepOutcome reword(Step step) throws IOException {
        return step.verb() != Step.Verb.REWORD
                        || commitStaged("reword", "--verify", "--amend", "-e", "--allow-empty") == 0
                ? StepOutcome.DONE
                : StepOutcome.NOT_REWORDED;
    }

    private StepOutcome meld(Step step, FixupChain chain, boolean last) throws IOException {
        RevCommit head = state.head();
        String word = step.verb().word();
        String message = last ? chain.plain().orElse(chain.combined()) : chain.combined();
        boolean edits = last && (chain.plain().isEmpty() || step.flag().equals("-c"));
        boolean unchanged = new LocalChanges(repo).staged().isEmpty();
        boolean mayBeEmpty =
                unchanged && (Picking.isEmpty(repo, step.subject()) || state.has("keep_redundant_commits"));
        boolean empty =
                repo.index().files().equals(head.getParentCount() == 0 ? Map.of() : repo.files(head.getParent(0)));
        if (edits || (empty && !mayBeEmpty)) {
            String file = edits ? "SQUASH_MSG" : "MERGE_MSG";
            repo.write(file, step.flag().equals("-c") ? chain.combined() : message);
            if (commitStaged(
                            word,
                            "--amend",
                            edits ? "-e" : "--no-edit",
                            "-F",
                            repo.path(file),
                            mayBeEmpty ? "--allow-empty" : "--no-allow-empty")
                    != 0) {
                return stop(chain.combined());
            }
        } else {
            RevCommit made = commit(step, List.of(head.getParents()), head.getAuthorIdent(), message)
                    .orElse(null);
            if (made == null) {
                return StepOutcome.OBSTRUCTED;
            }
            new Hooks(repo).run("post-rewrite", List.of("amend"), head.name() + " " + made.name() + "\n", Map.of());
        }
        if (last) {
            chain.end();
        }
        return StepOutcome.DONE;
    }

    /** Runs {@code git commit} with these options, as the author of the present step. */
    int commitStaged(String phase, String... options) throws IOException {
        Map<String, String> variables = state.author();
        variables.put("GIT_REFLOG_ACTION", state.action(phase));
        if (state.has("ignore_date")) {
            variables.put(
                    "GIT_AUTHOR_DATE",
                    state.rawDate(state.atPresent(state.head().getAuthorIdent())));
        }
        if (state.has("cdate_is_adate")) {
            variables.put(
                    "GIT_COMMITTER_DATE",
                    variables.getOrDefault(
                            "GIT_AUTHOR_DATE", state.rawDate(state.head().getAuthorIdent())));
        }
        return new Subcommand(repo, variables)
                .run(Stream.concat(Stream.of("commit", "-n"), Stream.of(options))
                        .toList());
    }
}
