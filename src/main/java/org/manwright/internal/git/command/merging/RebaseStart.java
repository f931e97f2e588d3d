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
            return prepare() ? new Rebasing(repo, state).run() : 0;
        } catch (GitException refusal) {
            if (state.has("done")) {
                throw refusal;
            }
            if (!refusal.text().isEmpty()) {
                repo.console().report(refusal.text());
            }
            giveUp();
            return refusal.status();
        }
    }

    private void giveUp() throws IOException {
        repo.console().flush();
        state.autostash().apply();
        state.remove();
    }

    private boolean isForced() {
        return arguments.hasAny("--force-rebase", "--no-ff", "--signoff", "--committer-date-is-author-date");
    }

    /** Says whether there are steps to take. */
    private boolean prepare() throws IOException {
        new LocalChanges(repo).listUnmerged();
        repo.console().flush();
        if (new LocalChanges(repo).blockRebase()) {
            throw GitException.error("Please commit or stash them.");
        }
        if (!arguments.hasAny("-i", "--exec", "--autosquash") && range.isInPlace(repo) && !isNeeded()) {
            giveUp();
            return false;
        }
        List<String> hookArguments = Stream.concat(
                        Stream.of(range.upstreamName()), RebaseRange.switchesTo(arguments).stream())
                .toList();
        if (!arguments.has("--no-verify") && new Hooks(repo).run("pre-rebase", hookArguments, "", Map.of()) != 0) {
            throw GitException.fatal("The pre-rebase hook refused to rebase.");
        }
        showUpstreamChanges();
        saveOptions();
        List<RevCommit> excluded = range.excluded().isEmpty() ? List.of(range.onto()) : range.excluded();
        List<Step> steps = new RebasePlan(repo, arguments, range.head(), excluded).steps(arguments.has("-i"));
        if (arguments.has("-i")) {
            String span = (range.excluded().isEmpty() ? "" : repo.abbreviate(excluded.get(0)) + "..")
                    + repo.abbreviate(range.head());
            String title = "Rebase " + span + " onto " + repo.abbreviate(range.onto()) + " ("
                    + Quoting.plural(steps.stream().filter(Step::isCommand).count(), "command") + ")";
            steps = new TodoList(repo, state).edit(steps, title).orElseThrow(() -> new GitException(1, ""));
        }
        if (steps.isEmpty()) {
            throw GitException.error("nothing to do");
        }
        boolean headless = TodoList.meldsNext(steps);
        if (headless) {
            repo.console()
                    .error("cannot '"
                            + steps.stream()
                                    .filter(Step::melds)
                                    .findFirst()
                                    .orElseThrow()
                                    .verb()
                                    .word() + "' without a previous commit");
            repo.console()
                    .report(
                            "You can fix this with 'git rebase --edit-todo' and then run 'git rebase --continue'.\nOr you can abort the rebase with 'git rebase --abort'.");
        }
        detach(new ArrayList<>(steps));
        if (headless) {
            throw new GitException(1, "");
        }
        repo.console().flush();
        return true;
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
        String what = named != null
                ? named
                : range.branch().equals(RebaseState.DETACHED) ? Constants.HEAD : Refs.shorten(range.branch());
        if (!arguments.has("-q")) {
            repo.console()
                    .println((what.equals(Constants.HEAD) ? "" : "Current branch ") + what + " is up to date"
                            + (isForced() ? ", rebase forced." : "."));
        }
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

    private void saveOptions() throws IOException {
        state.set("head-name", range.branch());
        state.set("onto", range.onto().name());
        state.set("orig-head", range.head().name());
        String empty = arguments
                .value("--empty")
                .orElse(arguments.has("-i") ? "stop" : arguments.hasAny("--exec", "--autosquash") ? "keep" : "drop");
        Map<String, Boolean> marks = Map.of(
                "interactive",
                true,
                "quiet",
                arguments.has("-q"),
                "verbose",
                arguments.has("-v"),
                "signoff",
                arguments.has("--signoff"),
                "no-ff",
                isForced(),
                "cdate_is_adate",
                arguments.has("--committer-date-is-author-date"),
                "drop_redundant_commits",
                empty.equals("drop"),
                "keep_redundant_commits",
                empty.equals("keep"));
        for (Map.Entry<String, Boolean> mark : marks.entrySet()) {
            if (mark.getValue()) {
                state.write(mark.getKey(), "");
            }
        }
        for (String option : arguments.values("-X")) {
            state.append("strategy_opts", option);
        }
        if (arguments.has("--ignore-whitespace")) {
            state.append("strategy_opts", "ignore-space-change");
        }
        if (range.excluded().isEmpty() && !arguments.has("--onto")) {
            state.set("squash-onto", range.onto().name());
        }
    }

    /** Starts from the last of the leading picks that would change nothing. */
    private void detach(List<Step> steps) throws IOException {
        RevCommit base = range.onto();
        List<Step> done = new ArrayList<>();
        while (!isForced() && !steps.isEmpty()) {
            Step step = steps.get(0);
            if (step.verb() == Step.Verb.PICK
                    && List.of(step.subject().getParents()).equals(List.of(base))) {
                base = step.subject();
            } else if (step.isCommand() && step.verb() != Step.Verb.DROP && step.verb() != Step.Verb.NOOP) {
                break;
            }
            done.add(steps.remove(0));
        }
        new TodoList(repo, state).write(steps);
        checkOut(
                base,
                RebaseState.DETACHED,
                state.action("start") + ": checkout " + range.ontoName(),
                "could not detach HEAD");
        repo.refs().update("ORIG_HEAD", range.head(), "");
        state.write("done", "");
        for (Step step : done.stream().filter(Step::isCommand).toList()) {
            state.append("done", step.format(repo, false));
        }
        if (!done.isEmpty() && TodoList.meldsNext(steps)) {
            state.rewritten(base, true);
        }
    }

    private void checkOut(RevCommit target, String branch, String reflog, String failure) throws IOException {
        RevCommit old = state.head();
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
