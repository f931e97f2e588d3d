package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.Commits;
import org.manwright.internal.git.action.Subcommand;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.merge.Merged;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.shell.process.UnsupportedException;

/** The {@code label}, {@code reset} and {@code merge} steps of a rebase. */
record RebaseMerges(Repo repo, RebaseState state) {
    static final String LABELS = "refs/rewritten/";
    static final String NEW_ROOT = "[new root]";

    void label(Step step) throws IOException {
        repo.refs().update(LABELS + step.rest(), state.head(), "");
    }

    /** Says whether it could be done. */
    boolean reset(Step step) throws IOException {
        boolean root = step.rest().startsWith(NEW_ROOT);
        String name = root ? NEW_ROOT : step.rest().split("\\s", 2)[0];
        if (root && !state.has("squash-onto")) {
            state.set("squash-onto", emptyRoot(repo).name());
        }
        RevCommit target = root ? state.commit("squash-onto") : find(name).orElse(null);
        return target != null && moveTo(target, "reset", state.action("reset") + ": '" + name + "'");
    }

    /** The commit that stands in for the missing parent of a root. */
    static RevCommit emptyRoot(Repo repo) throws IOException {
        return new Commits(repo)
                .create(new Index().writeTree(repo.objects()), List.of(), new Identities(repo.context()).author(), "");
    }

    private String refOrName(String label) throws IOException {
        return repo.refs().exists(LABELS + label) ? LABELS + label : label;
    }

    private Optional<RevCommit> find(String label) throws IOException {
        Optional<RevCommit> commit = new Revisions(repo).commit(refOrName(label));
        if (commit.isEmpty()) {
            repo.console().error("could not resolve '" + label + "'");
        }
        return commit;
    }

    /** Says whether it could be done. */
    boolean fastForward(RevCommit target) throws IOException {
        return moveTo(target, "merge", "rebase: fast-forward");
    }

    private boolean moveTo(RevCommit target, String activity, String reflog) throws IOException {
        boolean moved = Checkout.twoWay(repo, repo.files(state.head()), repo.files(target), activity);
        if (moved) {
            repo.refs().update(Constants.HEAD, target, reflog);
        }
        return moved;
    }

    /** With {@code reuses}, a merge whose parents are unchanged is not made anew. */
    StepOutcome merge(Step step, boolean reuses) throws IOException {
        String[] parts = step.rest().split("\\s+#\\s*", 2);
        List<String> names = List.of(parts[0].strip().split("\\s+"));
        List<RevCommit> parents = new ArrayList<>(List.of(state.head()));
        for (String name : names) {
            RevCommit parent = find(name).orElse(null);
            if (parent == null) {
                repo.console().error("unable to parse '" + name + "'");
                return StepOutcome.OBSTRUCTED;
            }
            parents.add(parent);
        }
        RevCommit original = step.commit();
        if (original != null && reuses && List.of(original.getParents()).equals(parents)) {
            return fastForward(original) ? reword(step) : StepOutcome.OBSTRUCTED;
        }
        if (state.value("squash-onto").equals(state.head().name())) {
            throw new UnsupportedException("a merge step at a new root");
        }
        if (names.size() == 1 && new Ancestry(repo).isAncestor(parents.get(1), state.head())) {
            return StepOutcome.DONE;
        }
        String message = original != null
                ? original.getFullMessage()
                : parts.length > 1 ? parts[1] : "Merge branch" + (names.size() > 1 ? "es '" : " '") + parts[0] + "'";
        state.saveAuthor(original == null ? new Identities(repo.context()).author() : original.getAuthorIdent());
        repo.write("MERGE_MSG", message);
        boolean delegates = names.size() > 1
                || state.has("strategy_opts")
                || !state.value("strategy").matches("|ort");
        StepOutcome outcome = delegates ? runMerge(parents) : mergeOne(parents.get(1), refOrName(names.get(0)));
        if (outcome == StepOutcome.STOPPED) {
            state.write("message", message);
        }
        return outcome == StepOutcome.DONE && (!delegates || original != null) ? reword(step) : outcome;
    }

    private StepOutcome mergeOne(RevCommit other, String label) throws IOException {

        Merged merged = state.strategy()
                .apply(state.head(), other, label)
                .orElseThrow(() -> new UnsupportedException("a merge step that local files obstruct"));
        repo.write("MERGE_HEAD", other.name() + "\n");
        repo.write("MERGE_MODE", "no-ff");
        if (!merged.isClean()) {
            merged.report(repo.console());
            state.rerere();
            return StepOutcome.STOPPED;
        }
        return new RebasePick(repo, state)
                                .commitStaged("merge", "-q", "--no-edit", "--allow-empty", "--cleanup=verbatim")
                        == 0
                ? StepOutcome.DONE
                : StepOutcome.STOPPED;
    }

    private StepOutcome runMerge(List<RevCommit> parents) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                "merge",
                "-s",
                state.has("strategy") ? state.value("strategy") : "octopus",
                "--no-edit",
                "--no-ff",
                "--no-log",
                "--no-stat",
                "-F",
                repo.path("MERGE_MSG")));
        Quoting.words(state.value("strategy_opts")).forEach(option -> words.add("-X" + option));
        parents.stream().skip(1).map(RevCommit::name).forEach(words::add);
        return new Subcommand(repo, state.author()).run(words) == 0 ? StepOutcome.DONE : StepOutcome.STOPPED;
    }

    /** Opens the editor on a new merge, unless {@code -C} gave its message. */
    private StepOutcome reword(Step step) throws IOException {
        return step.flag().equals("-C")
                        || new RebasePick(repo, state)
                                        .commitStaged("merge", "--verify", "--amend", "-e", "--allow-empty")
                                == 0
                ? StepOutcome.DONE
                : StepOutcome.STOPPED;
    }
}
