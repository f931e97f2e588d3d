package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.action.LocalChanges;
import org.manwright.internal.git.action.Subcommand;
import org.manwright.internal.git.format.Dates;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.merge.MergeOptions;
import org.manwright.internal.git.merge.Merged;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** The steps of a rebase that apply a commit. */
record RebasePick(Repo repo, RebaseState state) {
    static final String FIXUPS = "current-fixups";
    private static final String FIRST_MESSAGE = "message-first";
    private static final String ADVICE = """
        Resolve all conflicts manually, mark them as resolved with
        "git add/rm <conflicted_files>", then run "git rebase --continue".
        You can instead skip this commit: run "git rebase --skip".
        To abort and get back to the state before "git rebase", run "git rebase --abort".
        """;

    /** Says whether the commit is in. Otherwise the rebase must stop. */
    boolean run(Step step, boolean fixupsFollow) throws IOException {
        RevCommit commit = step.subject();
        RevCommit head = state.head();
        RevCommit parent = commit.getParentCount() == 0 ? null : commit.getParent(0);
        boolean atRoot = state.value("squash-onto").equals(head.name());
        if (!step.melds() && !state.has("no-ff") && (atRoot ? parent == null : head.equals(parent))) {
            new RebaseMerges(repo, state).moveTo(commit, "rebase: fast-forward");
            return reword(step);
        }
        Picking picking = new Picking(repo, MergeOptions.of(repo, state.lines("strategy_opts")));
        Merged merged = picking.apply(commit, parent, false)
                .orElseThrow(() -> new UnsupportedException("a rebase step that local files obstruct"));
        MeldedMessage melded = step.melds() ? extendChain(step) : null;
        String message = melded != null
                ? melded.combined()
                : state.has("signoff")
                        ? Messages.signOff(commit.getFullMessage(), new Identities(repo.context()).committer())
                        : commit.getFullMessage();
        repo.write("MERGE_MSG", message + (merged.isClean() || melded != null ? "" : Merged.conflictComment(repo)));
        state.write("message", repo.read("MERGE_MSG").orElse(""));
        if (!merged.isClean()) {
            merged.report(repo.console());
            repo.console().error("could not apply " + repo.abbreviate(commit) + "... " + Picking.firstLine(commit));
            repo.console().hint(ADVICE + LocalChanges.CONFLICT_ADVICE_OFF);
            if (melded != null) {
                state.set("amend", head.name());
            }
            return false;
        }
        if (melded != null) {
            return meld(step, melded, !fixupsFollow);
        }
        if (new LocalChanges(repo).staged().isEmpty()
                && !Picking.isEmpty(repo, commit)
                && !state.has("keep_redundant_commits")) {
            if (state.has("drop_redundant_commits")) {
                picking.drop(commit);
                return true;
            }
            repo.write("CHERRY_PICK_HEAD", commit.name() + "\n");
            return new Subcommand(repo).run("commit", "-n", "--no-edit") == 0;
        }
        dated(commit)
                .commit(
                        atRoot ? List.of() : List.of(head),
                        commit.getAuthorIdent(),
                        message,
                        state.action(step.verb().word()));
        return reword(step);
    }

    /** Commits at the author's date, if that was asked for. */
    private Picking dated(RevCommit original) throws IOException {
        Repo clocked = state.has("cdate_is_adate")
                ? repo.context().with("GIT_COMMITTER_DATE", rawDate(original)).repo()
                : repo;
        return new Picking(clocked, MergeOptions.of(repo, List.of()));
    }

    private String rawDate(RevCommit commit) {
        return "@" + new Dates(repo.context()).format(commit.getAuthorIdent(), "raw");
    }

    private boolean reword(Step step) throws IOException {
        if (step.verb() == Step.Verb.REWORD
                && commitStaged(null, "reword", List.of("--verify", "--amend", "-e")) != 0) {
            throw new UnsupportedException("a reword that is refused");
        }
        return true;
    }

    private MeldedMessage extendChain(Step step) throws IOException {
        if (!state.has(FIXUPS)) {
            state.write(FIRST_MESSAGE, state.head().getFullMessage());
        }
        state.append(FIXUPS, step.format(repo, false));
        List<Step> chain = new ArrayList<>();
        for (String line : state.lines(FIXUPS)) {
            Step.parse(repo, line).ifPresent(chain::add);
        }
        return new MeldedMessage(state.text(FIRST_MESSAGE), chain, Messages.commentPrefix(repo.config()));
    }

    private boolean meld(Step step, MeldedMessage message, boolean last) throws IOException {
        RevCommit head = state.head();
        if (head.getParentCount() == 1
                && repo.index().files().equals(repo.files(head.getParent(0)))
                && !Picking.isEmpty(repo, step.subject())) {
            throw new UnsupportedException("a fixup that empties its commit");
        }
        if (last) {
            state.delete(FIXUPS, FIRST_MESSAGE);
        }
        if (last && message.needsEditing()) {
            if (commitStaged(
                            head,
                            step.verb().word(),
                            List.of("--amend", "-e", "-F", repo.path(RebaseState.path("message"))))
                    != 0) {
                throw new UnsupportedException("a squash that is refused");
            }
            return true;
        }
        RevCommit made = dated(head)
                .commit(
                        List.of(head.getParents()),
                        head.getAuthorIdent(),
                        last ? message.plain() : message.combined(),
                        state.action(step.verb().word()));
        new Hooks(repo).run("post-rewrite", List.of("amend"), head.name() + " " + made.name() + "\n", Map.of());
        return true;
    }

    /** Runs {@code git commit} with these options, as the author of a commit if one is given. */
    int commitStaged(@Nullable RevCommit original, String phase, List<String> options) throws IOException {
        Map<String, String> variables = new HashMap<>(Map.of("GIT_REFLOG_ACTION", state.action(phase)));
        if (original != null) {
            variables.putAll(Map.of(
                    "GIT_AUTHOR_NAME",
                    original.getAuthorIdent().getName(),
                    "GIT_AUTHOR_EMAIL",
                    original.getAuthorIdent().getEmailAddress(),
                    "GIT_AUTHOR_DATE",
                    rawDate(original)));
        }
        if (state.has("cdate_is_adate")) {
            variables.put("GIT_COMMITTER_DATE", rawDate(original == null ? state.head() : original));
        }
        return new Subcommand(repo, variables)
                .run(Stream.concat(Stream.of("commit", "-n", "--allow-empty"), options.stream())
                        .toList());
    }
}
