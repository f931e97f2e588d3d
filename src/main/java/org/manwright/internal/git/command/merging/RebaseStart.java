package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.Commits;
import org.manwright.internal.git.action.LocalChanges;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.git.worktree.Pathspec;

/** The start of a rebase: its checks, its list of steps and the move to the new base. */
record RebaseStart(Repo repo, Arguments arguments, RebaseState state, RebaseRange range) {
    int run() throws IOException {
        if (arguments.flag("--autostash", repo.config().flag("rebase.autoStash", false))
                && repo.index().unmerged().isEmpty()) {
            state.autostash().create();
        }
        try {
            if (!prepare()) {
                repo.delete("REBASE_HEAD", "AUTO_MERGE");
                giveUp();
                return 0;
            }
            if (state.applies()) {
                rewind();
            } else if (!plan()) {
                return 1;
            }
        } catch (GitException refusal) {

            if (!refusal.text().isEmpty()) {
                repo.console().report(refusal.text());
            }
            giveUp();
            return refusal.status();
        }
        repo.console().flush();
        return state.applies() ? applyPatches() : new Rebasing(repo, state, isForced()).run();
    }

    private void rewind() throws IOException {
        say("First, rewinding head to replay your work on top of it...");
        detach(range.onto());
        saveRange();
    }

    private int applyPatches() throws IOException {
        boolean behind = new Ancestry(repo).isAncestor(range.head(), range.onto());
        if (behind) {
            repo.console().println("Fast-forwarded " + branchName() + " to " + range.ontoName() + ".");
        }
        return new RebaseApply(repo, state)
                .start(
                        behind ? List.of() : new RebasePlan(repo, arguments, range.head(), excluded()).patches(),
                        arguments);
    }

    private void say(String line) throws IOException {
        if (!arguments.has("-q")) {
            repo.console().println(line);
        }
    }

    private String branchName() {
        return RebaseRange.switchesTo(arguments)
                .orElse(range.branch().equals(RebaseState.DETACHED) ? Constants.HEAD : Refs.shorten(range.branch()));
    }

    private List<RevCommit> excluded() {
        return range.excluded().isEmpty() ? List.of(range.onto()) : range.excluded();
    }

    private void saveRange() throws IOException {
        state.set("head-name", range.branch());
        state.set("onto", range.onto().name());
        state.set("orig-head", range.head().name());
    }

    private void detach(RevCommit base) throws IOException {
        checkOut(
                base,
                RebaseState.DETACHED,
                state.action("start") + ": checkout " + range.ontoName(),
                "could not detach HEAD");
        repo.refs().update("ORIG_HEAD", range.head(), "");
    }

    private void giveUp() throws IOException {
        repo.console().flush();
        state.autostash().apply();
        state.remove();
    }

    private boolean isForced() {
        return new RebaseOptions(repo, arguments).isForced();
    }

    /** Says whether there are steps to take. */
    private boolean prepare() throws IOException {
        new LocalChanges(repo).listUnmerged();
        repo.console().flush();
        if (new LocalChanges(repo).blockRebase()) {
            throw GitException.error("Please commit or stash them.");
        }
        if (!arguments.hasAny("-i", "--exec", "--autosquash")
                && !arguments.value("--whitespace").orElse("").matches("fix|strip")
                && range.isInPlace(repo)
                && !isNeeded()) {
            return false;
        }
        List<String> hookArguments = Stream.concat(
                        Stream.of(range.upstreamName()), RebaseRange.switchesTo(arguments).stream())
                .toList();
        if (!arguments.has("--no-verify") && new Hooks(repo).run("pre-rebase", hookArguments, "", Map.of()) != 0) {
            throw GitException.error("The pre-rebase hook refused to rebase.");
        }
        showUpstreamChanges();
        return true;
    }

    /** Draws up the steps and moves to the new base. Says whether the list is fit to run. */
    private boolean plan() throws IOException {
        saveRange();
        if (range.excluded().isEmpty() && !arguments.has("--onto")) {
            state.set("squash-onto", range.onto().name());
        }
        new RebaseOptions(repo, arguments).save(state);
        List<RevCommit> excluded = excluded();
        List<Step> steps = new RebasePlan(repo, arguments, range.head(), excluded).steps(arguments.has("-i"));
        String span = (range.excluded().isEmpty() ? "" : repo.abbreviate(excluded.get(0)) + "..")
                + repo.abbreviate(range.head());
        String title = "Rebase " + span + " onto " + repo.abbreviate(range.onto()) + " ("
                + Quoting.plural(steps.stream().filter(Step::isCommand).count(), "command") + ")";
        TodoList.Parsed list = new TodoList(repo, state).propose(steps, title, arguments.has("-i"));
        if (list.sound()) {
            new RefUpdates(repo, state).track(list.steps());
        }
        detach(list.sound() ? skipUnchanged(new ArrayList<>(list.steps())) : range.onto());
        return list.sound();
    }

    /** Says that the branch is up to date, and whether it is to be rebased all the same. */
    private boolean isNeeded() throws IOException {
        String named = RebaseRange.switchesTo(arguments).orElse(null);
        if (named != null && !isForced()) {
            checkOut(
                    range.head(),
                    range.branch(),
                    new Commits(repo).reflogAction("rebase") + ": checkout " + named,
                    "could not switch to " + named);
        }
        say((branchName().equals(Constants.HEAD) ? "" : "Current branch ") + branchName() + " is up to date"
                + (isForced() ? ", rebase forced." : "."));
        return isForced();
    }

    private void showUpstreamChanges() throws IOException {
        if (arguments.has("-v")
                || arguments
                        .last("--stat", "-n")
                        .map(use -> use.is("--stat") && !use.negated())
                        .orElse(repo.config().flag("rebase.stat", false))) {
            RevCommit base = new Ancestry(repo)
                    .mergeBases(range.onto(), range.head()).stream().findFirst().orElse(null);
            if (arguments.has("-v")) {
                repo.console()
                        .println("Changes " + (base == null ? "" : "from " + base.name() + " ") + "to "
                                + range.onto().name() + ":");
            }
            new DiffPrinter(repo, DiffOptions.fixed("-M", "--stat", "--summary"))
                    .print(Changes.between(
                            base == null ? Map.of() : repo.files(base), repo.files(range.onto()), Pathspec.ALL));
        }
    }

    /** Counts the leading picks that would change nothing as done, and returns the last of them. */
    private RevCommit skipUnchanged(List<Step> steps) throws IOException {
        RevCommit base = range.onto();
        List<Step> done = new ArrayList<>();
        while (!isForced() && !steps.isEmpty()) {
            Step step = steps.get(0);
            if (step.verb() == Step.Verb.PICK
                    && List.of(step.subject().getParents()).equals(List.of(base))) {
                base = step.subject();
            } else if (step.acts()) {
                break;
            }
            done.add(steps.remove(0));
        }
        new TodoList(repo, state).write(steps);

        for (Step step : done.stream().filter(Step::isCommand).toList()) {
            state.append("done", step.format(repo, false));
        }
        if (!done.isEmpty() && TodoList.meldsNext(steps)) {
            state.rewritten(base, true);
        }
        return base;
    }

    private void checkOut(RevCommit target, String branch, String reflog, String failure) throws IOException {
        RevCommit old = repo.head()
                .orElseThrow(() -> GitException.error("could not determine HEAD revision\nerror: " + failure));
        if (!Checkout.twoWay(repo, repo.files(old), repo.files(target), "checkout")) {
            throw GitException.error(failure);
        }
        if (branch.equals(RebaseState.DETACHED)) {
            repo.refs().detach(Constants.HEAD, target, reflog);
        } else {
            repo.refs().update(branch, target, reflog);
            repo.refs().link(Constants.HEAD, branch, reflog);
        }
        new Hooks(repo).run("post-checkout", old.name(), target.name(), "1");
    }
}
