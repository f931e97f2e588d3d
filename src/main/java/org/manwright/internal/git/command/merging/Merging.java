package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevTag;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.action.Autostash;
import org.manwright.internal.git.action.Commits;
import org.manwright.internal.git.action.LocalChanges;
import org.manwright.internal.git.action.Stashes;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Console;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.format.Cleanup;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.merge.Merged;
import org.manwright.internal.git.merge.Rerere;
import org.manwright.internal.git.merge.Sides;
import org.manwright.internal.git.merge.SimpleMerge;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.git.worktree.Untracked;
import org.manwright.internal.shell.process.UnsupportedException;

/** The course of one {@code git merge}, once its heads are known. */
final class Merging {
    private static final int FAILED = 2;
    private static final String EDITOR_HELP = """
        Please enter a commit message to explain why this merge is necessary,
        especially if it merges an updated upstream into a topic branch.

        """;

    private final Repo repo;
    private final Console console;
    private final Arguments arguments;
    private final RevCommit head;
    private final List<MergeHead> heads = new ArrayList<>();
    private final boolean headIsContained;
    private final String action;
    private final StrategyTrial strategies;
    private final MergeMessage message;

    Merging(Repo repo, Arguments arguments, RevCommit head, List<MergeHead> named) throws IOException {
        this.repo = repo;
        this.console = repo.console();
        this.arguments = arguments;
        this.head = head;
        Ancestry ancestry = new Ancestry(repo);
        List<RevCommit> below = named.stream()
                .flatMap(merged -> Stream.of(merged.commit().getParents()))
                .toList();
        Set<RevCommit> contained = new HashSet<>(ancestry.range(below, List.of()));
        this.headIsContained = contained.contains(head);
        contained.addAll(ancestry.range(List.of(head), List.of()));
        named.stream().filter(merged -> contained.add(merged.commit())).forEach(heads::add);
        this.action = new Commits(repo)
                .reflogAction("merge"
                        + heads.stream().map(merged -> " " + merged.label()).collect(Collectors.joining()));
        this.strategies = new StrategyTrial(repo, arguments, head, heads);
        this.message = new MergeMessage(repo, arguments, head, heads);
    }

    int run() throws IOException {
        List<String> names = strategies.names();
        if (!heads.isEmpty()
                && arguments.flag("--verify-signatures", repo.config().flag("merge.verifySignatures", false))) {
            RevCommit unsigned = heads.get(0).commit();
            if (unsigned.getRawGpgSignature() != null) {
                throw new UnsupportedException("verifying a signature");
            }
            throw GitException.fatal("Commit " + repo.abbreviate(unsigned) + " does not have a GPG signature.");
        }
        repo.refs().update("ORIG_HEAD", head, "updating ORIG_HEAD");
        if (heads.isEmpty()) {
            say("Already up to date." + (arguments.has("--squash") ? " (nothing to squash)" : ""));
            return 0;
        }
        requireRelated(repo, arguments, head, heads.get(0).commit());
        String policy = names.contains("ours") || names.contains("subtree") ? "false" : fastForwardPolicy();
        boolean forward = heads.size() == 1 && headIsContained && !policy.equals("false");
        if (!forward && policy.equals("only")) {
            if (repo.context().advises("diverging")) {
                console.hint(
                        "Diverging branches can't be fast-forwarded, you need to either:\n\n\tgit merge --no-ff\n\nor:\n\n\tgit rebase\n\nDisable this message with \"git config set advice.diverging false\"");
            }
            throw GitException.fatal("Not possible to fast-forward, aborting.");
        }
        if (forward) {
            say("Updating " + repo.abbreviate(head) + ".."
                    + repo.abbreviate(heads.get(0).commit()));
        }
        Autostash autostash = Autostash.ofMerge(repo);
        boolean stashes = arguments.flag("--autostash", repo.config().flag("merge.autoStash", false));
        if (stashes) {
            autostash.create();
        }
        int status = forward ? fastForward(heads.get(0).commit()) : merge(policy.equals("false"));
        if (forward || status == FAILED || (status == 0 && commits())) {
            autostash.apply();
        } else if (stashes) {
            console.println("When finished, apply stashed changes with `git stash pop`");
        }
        return status;
    }

    static void requireRelated(Repo repo, Arguments arguments, RevCommit one, RevCommit other) throws IOException {
        if (!arguments.has("--allow-unrelated-histories")
                && new Ancestry(repo).mergeBases(one, other).isEmpty()) {
            throw GitException.fatal("refusing to merge unrelated histories");
        }
    }

    private boolean commits() {
        return arguments.flag("--commit", true) && !arguments.has("--squash");
    }

    /** What the options and the configuration ask for, as a value of {@code merge.ff}. */
    static String fastForwardSetting(Repo repo, Arguments arguments) throws IOException {
        Optional<String> configured = repo.config()
                .last("merge.ff")
                .map(setting -> setting.text().equals("only")
                        ? "only"
                        : String.valueOf(setting.truth().orElse(true)));
        return arguments
                .last("--ff", "--ff-only")
                .map(use -> use.is("--ff-only") ? "only" : String.valueOf(!use.negated()))
                .or(() -> configured)
                .orElse("true");
    }

    /** A tag that is not kept under its name would be lost in a fast-forward. */
    private String fastForwardPolicy() throws IOException {
        String policy = fastForwardSetting(repo, arguments);
        for (MergeHead merged : heads) {
            if (!policy.equals("only")
                    && repo.parse(merged.id()) instanceof RevTag tag
                    && !repo.refs().resolve(Constants.R_TAGS + tag.getTagName()).equals(Optional.of(tag))) {
                return "false";
            }
        }
        return policy;
    }

    private int fastForward(RevCommit target) throws IOException {
        if (!arguments.flag("--overwrite-ignore", true)
                && Untracked.find(repo, Pathspec.ALL, false).ignored().stream()
                        .anyMatch(repo.files(target)::containsKey)) {
            throw new UnsupportedException("git merge --no-overwrite-ignore with an ignored file in the way");
        }
        if (!Checkout.twoWay(repo, repo.files(head), repo.files(target), "merge")) {
            return 1;
        }
        finish(
                target,
                "Fast-forward" + (arguments.hasAny("-m", "-F") ? " (no commit created; -m option ignored)" : ""));
        return 0;
    }

    private int merge(boolean keepsHead) throws IOException {
        List<RevCommit> bases = new Ancestry(repo).mergeBases(head, heads.get(0).commit());
        if (heads.size() == 1
                && bases.size() == 1
                && commits()
                && List.of("resolve", "octopus").containsAll(strategies.names())) {
            if (!strategies.staged().isEmpty()) {
                new LocalChanges(repo).reportInTheWay(strategies.staged());
                return FAILED;
            }
            console.println("Trying really trivial in-index merge...");
            boolean trivial = new SimpleMerge(
                            repo,
                            new Sides<>(
                                    repo.files(bases.get(0)),
                                    repo.files(head),
                                    repo.files(heads.get(0).commit())))
                    .applyIfTrivial();
            console.println(trivial ? "Wonderful." : "Nope.");
            if (trivial) {
                commit("In-index merge", keepsHead);
                return 0;
            }
        }
        StrategyTrial.Result result = strategies.run().orElse(null);
        if (result == null) {
            reportFailure();
            return FAILED;
        }
        if (arguments.has("--squash")) {
            finish(null, "");
        } else if (!commits() || !result.merged().isClean()) {
            saveState(keepsHead);
        }
        if (!result.merged().isClean()) {
            repo.disk().append(repo.path("MERGE_MSG"), Merged.conflictComment(repo, cleanup(true)));
            new Rerere(repo).run(Rerere.staging(arguments));
            console.println("Automatic merge failed; fix conflicts and then commit the result.");
            return 1;
        }
        if (commits()) {
            commit("Merge made by the '" + result.strategy() + "' strategy.", keepsHead);
        } else {
            console.report("Automatic merge went well; stopped before committing as requested");
        }
        return 0;
    }

    private void reportFailure() throws IOException {
        // Git puts staged changes back as it applies a stash, and that leaves these traces.
        if (!new LocalChanges(repo).staged().isEmpty()) {
            repo.refs().update(Constants.HEAD, head, action + ": updating HEAD");
            if (new Stashes(repo).workingFiles(Pathspec.ALL).equals(repo.files(head))) {
                console.println("Already up to date.");
                console.flush();
            }
        }
        Merged restored = Merged.clean(new Stashes(repo).workingFiles(Pathspec.ALL));
        if (!restored.files().equals(repo.files(head))) {
            repo.write("AUTO_MERGE", restored.writeTree(repo).name() + "\n");
        }
        // It also resets the working files, and so loses the changes that it was told to overlook.
        for (IndexEntry entry : repo.index().entries()) {
            if (entry.has(IndexEntry.Flag.ASSUME_UNCHANGED)
                    && repo.workTree().isModified(entry.with(IndexEntry.Flag.ASSUME_UNCHANGED, false))) {
                repo.workTree().write(entry.path(), entry.blob());
            }
        }
        List<String> names = strategies.names();
        console.report(
                names.size() > 1
                        ? "No merge strategy handled the merge."
                        : "Merge with strategy " + names.get(0) + " failed.");
    }

    private void saveState(boolean keepsHead) throws IOException {
        repo.write(
                "MERGE_HEAD",
                heads.stream().map(other -> other.id().name() + "\n").collect(Collectors.joining()));
        repo.write("MERGE_MODE", keepsHead ? "no-ff" : "");
        repo.write("MERGE_MSG", draft() + "\n");
    }

    private boolean edits() {
        return arguments.flag(
                "--edit",
                repo.context().variable("GIT_MERGE_AUTOEDIT").orElse("").matches("yes|true|1"));
    }

    private String draft() throws IOException {
        return message.text(MergeMessage.given(repo, arguments), edits());
    }

    private Cleanup cleanup(boolean edited) throws IOException {
        return Cleanup.of(repo.config(), arguments.value("--cleanup"), edited);
    }

    private static String editorHelp(Cleanup cleanup) {
        return Messages.commented(
                cleanup.cuts()
                        ? Cleanup.CUT + "\n" + EDITOR_HELP + "An empty message aborts the commit.\n"
                        : EDITOR_HELP + "Lines starting with '" + cleanup.comment()
                                + "' will be ignored, and an empty message aborts\nthe commit.\n",
                cleanup.comment());
    }

    private void commit(String outcome, boolean keepsHead) throws IOException {
        Commits commits = new Commits(repo);
        Identities people = new Identities(repo.context());
        boolean edit = edits();
        boolean verify = !arguments.has("--no-verify");
        Cleanup cleanup = cleanup(edit);
        String draft = arguments.has("--signoff")
                ? Messages.signOff(draft(), people.committer())
                : draft() + (edit ? "\n" : "");
        GitException stopped = new GitException(1, "Not committing merge; use 'git commit' to complete the merge.");
        boolean refused = verify
                && new Hooks(repo).run("pre-merge-commit", List.of(), "", commits.hookVariables(hookVariables(), edit))
                        != 0;
        saveState(keepsHead);
        if (refused) {
            throw stopped;
        }
        String reviewed = commits.review(
                        "MERGE_MSG",
                        draft + (edit ? editorHelp(cleanup) : ""),
                        List.of("merge"),
                        hookVariables(),
                        edit,
                        verify)
                .orElseThrow(() -> stopped);
        String text = cleanup.tidy(reviewed);
        if (text.isEmpty()) {
            console.error("Empty commit message.");
            throw stopped;
        }
        List<RevCommit> parents = new ArrayList<>(headIsContained && !keepsHead ? List.of() : List.of(head));
        heads.forEach(merged -> parents.add(merged.commit()));
        finish(commits.create(repo.index().writeTree(repo.objects()), parents, people.author(), text), outcome);
        Operation.clearMergeState(repo);
    }

    private void finish(@Nullable RevCommit result, String outcome) throws IOException {
        if (result != null) {
            say(outcome);
        }
        boolean squash = arguments.has("--squash");
        if (squash) {
            console.println("Squash commit -- not updating HEAD");
            repo.write("SQUASH_MSG", message.squashed());
        } else if (result != null) {
            repo.refs().update(Constants.HEAD, result, action + ": " + outcome);
        }
        boolean compact = arguments
                .last("--stat", "--summary", "--compact-summary")
                .map(use -> use.is("--compact-summary"))
                .orElse(repo.config().get("merge.stat").orElse("").equals("compact"));
        boolean stat = arguments
                .last("-n", "--stat", "--summary", "--compact-summary")
                .map(use -> !use.is("-n") && !use.negated())
                .orElse(compact || repo.config().flag("merge.stat", true));
        if (result != null && stat && !arguments.has("-q")) {
            new DiffPrinter(repo, DiffOptions.fixed("-M", "--stat", compact ? "--compact-summary" : "--summary"))
                    .print(Changes.between(repo.files(head), repo.files(result), Pathspec.ALL));
        }
        new Hooks(repo).run("post-merge", List.of(squash ? "1" : "0"), "", hookVariables());
    }

    private Map<String, String> hookVariables() {
        Map<String, String> variables = new HashMap<>(Map.of("GIT_REFLOG_ACTION", action));
        heads.forEach(merged -> variables.put("GITHEAD_" + merged.commit().name(), merged.label()));
        return variables;
    }

    private void say(String line) throws IOException {
        if (!arguments.has("-q")) {
            console.println(line);
        }
    }
}
