package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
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
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.diff.Renames;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.merge.CommitMerge;
import org.manwright.internal.git.merge.MergeOptions;
import org.manwright.internal.git.merge.Merged;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** The course of one {@code git merge}, once its heads are known. */
final class Merging {
    private static final String EDITOR_HELP = """
        Please enter a commit message to explain why this merge is necessary,
        especially if it merges an updated upstream into a topic branch.

        Lines starting with '%s' will be ignored, and an empty message aborts
        the commit.
        """;

    private final Repo repo;
    private final Console console;
    private final Arguments arguments;
    private final RevCommit head;
    private final List<MergeHead> heads = new ArrayList<>();
    private final boolean headIsContained;
    private final String action;
    private final MergeOptions options;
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
        this.options = MergeOptions.of(repo, arguments.values("-X"));
        this.message = new MergeMessage(repo, arguments, head, heads);
    }

    int run() throws IOException {
        String strategy = arguments.value("-s").orElse(heads.size() > 1 ? "octopus" : "ort");
        if (arguments.count("-s") > 1 || !strategy.matches(heads.size() > 1 ? "octopus|ours" : "ort|recursive|ours")) {
            throw new UnsupportedException("the merge strategy " + strategy);
        }
        repo.refs().update("ORIG_HEAD", head, "updating ORIG_HEAD");
        if (heads.isEmpty()) {
            say("Already up to date." + (arguments.has("--squash") ? " (nothing to squash)" : ""));
            return 0;
        }
        if (new Ancestry(repo).mergeBases(head, heads.get(0).commit()).isEmpty()
                && !arguments.has("--allow-unrelated-histories")) {
            throw GitException.fatal("refusing to merge unrelated histories");
        }
        String policy = strategy.equals("ours") ? "false" : fastForwardPolicy();
        boolean forward = heads.size() == 1 && headIsContained && !policy.equals("false");
        if (!forward && policy.equals("only")) {
            throw GitException.fatal("Not possible to fast-forward, aborting.");
        }
        if (forward) {
            say("Updating " + repo.abbreviate(head) + ".."
                    + repo.abbreviate(heads.get(0).commit()));
        }
        Autostash autostash = Autostash.ofMerge(repo);
        if (arguments.flag("--autostash", repo.config().flag("merge.autoStash", false))) {
            autostash.create();
        }
        int status = forward ? fastForward(heads.get(0).commit()) : merge(strategy, policy.equals("false"));
        if (status == 1 && !forward && repo.has(autostash.file())) {
            console.println("When finished, apply stashed changes with `git stash pop`");
        } else if (!Operation.MERGE.inProgress(repo) && !arguments.has("--squash")) {
            autostash.apply();
        }
        return status;
    }

    /** As the values of {@code merge.ff}. A tag that is not kept under its name would be lost in a fast-forward. */
    private String fastForwardPolicy() throws IOException {
        String policy = arguments
                .last("--ff", "--ff-only")
                .map(use -> use.is("--ff-only") ? "only" : String.valueOf(!use.negated()))
                .orElse(null);
        if (policy == null) {
            policy = repo.config().get("merge.ff").orElse("").equals("only")
                    ? "only"
                    : String.valueOf(repo.config().flag("merge.ff", true));
        }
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
        if (!Checkout.twoWay(repo, repo.files(head), repo.files(target), "merge")) {
            return 1;
        }
        finish(
                target,
                "Fast-forward" + (arguments.hasAny("-m", "-F") ? " (no commit created; -m option ignored)" : ""));
        return 0;
    }

    private int merge(String strategy, boolean keepsHead) throws IOException {
        Merged merged = apply(strategy).orElse(null);
        if (merged == null) {
            // Git puts staged changes back as it applies a stash, and that leaves these traces.
            if (!new LocalChanges(repo).staged().isEmpty()) {
                repo.refs().update(Constants.HEAD, head, action + ": updating HEAD");
                if (new Stashes(repo).workingFiles(Pathspec.ALL).equals(repo.files(head))) {
                    console.println("Already up to date.");
                    console.flush();
                }
            }
            console.report("Merge with strategy " + strategy + " failed.");
            return 2;
        }
        boolean commits = merged.isClean() && arguments.flag("--commit", true) && !arguments.has("--squash");
        if (arguments.has("--squash")) {
            finish(null, "");
        } else {
            repo.write(
                    "MERGE_HEAD",
                    heads.stream().map(other -> other.id().name() + "\n").collect(Collectors.joining()));
            repo.write("MERGE_MODE", keepsHead ? "no-ff" : "");
            repo.write("MERGE_MSG", message.text() + "\n");
        }
        if (commits) {
            commit(strategy, keepsHead);
        } else if (merged.isClean()) {
            console.report("Automatic merge went well; stopped before committing as requested");
        } else {
            repo.disk().append(repo.path("MERGE_MSG"), Merged.conflictComment(repo));
            console.println("Automatic merge failed; fix conflicts and then commit the result.");
        }
        return merged.isClean() ? 0 : 1;
    }

    private Optional<Merged> apply(String strategy) throws IOException {
        List<String> staged =
                Renames.detect(repo, Changes.staged(repo.index(), repo.files(head), Pathspec.ALL)).stream()
                        .map(Change::path)
                        .toList();
        if (strategy.equals("octopus") && new LocalChanges(repo).exist()) {
            throw new UnsupportedException("an octopus merge over local changes");
        }
        if (!staged.isEmpty()) {
            if (!strategy.equals("ours")) {
                new LocalChanges(repo).reportInTheWay(staged);
            }
            return Optional.empty();
        }
        Merged merged = switch (strategy) {
            case "ours" -> Merged.clean(repo.files(head));
            case "octopus" -> new Octopus(repo, options).merge(head, heads);
            default ->
                new CommitMerge(repo, options)
                        .merge(head, heads.get(0).commit(), heads.get(0).label());
        };
        if (!merged.checkOut(repo, repo.files(head))) {
            return Optional.empty();
        }
        merged.report(console);
        return Optional.of(merged);
    }

    private void commit(String strategy, boolean keepsHead) throws IOException {
        Commits commits = new Commits(repo);
        Identities people = new Identities(repo.context());
        boolean edit = arguments.flag(
                "--edit",
                repo.context().variable("GIT_MERGE_AUTOEDIT").orElse("").matches("yes|true|1"));
        boolean verify = !arguments.has("--no-verify");
        String comment = Messages.commentPrefix(repo.config());
        String draft = arguments.has("--signoff")
                ? Messages.signOff(message.text(), people.committer())
                : message.text() + (edit ? "\n" : "");
        GitException stopped = new GitException(1, "Not committing merge; use 'git commit' to complete the merge.");
        if (verify
                && new Hooks(repo).run("pre-merge-commit", List.of(), "", commits.hookVariables(people.author(), edit))
                        != 0) {
            throw stopped;
        }
        String reviewed = commits.review(
                        "MERGE_MSG",
                        draft + (edit ? Messages.commented(EDITOR_HELP.formatted(comment), comment) : ""),
                        List.of("merge"),
                        people.author(),
                        edit,
                        verify)
                .orElseThrow(() -> stopped);
        String text = Messages.clean(reviewed, edit ? comment : null);
        if (text.isEmpty()) {
            console.error("Empty commit message.");
            throw stopped;
        }
        List<RevCommit> parents = new ArrayList<>(headIsContained && !keepsHead ? List.of() : List.of(head));
        heads.forEach(merged -> parents.add(merged.commit()));
        finish(
                commits.create(repo.index().writeTree(repo.objects()), parents, people.author(), text),
                "Merge made by the '" + strategy + "' strategy.");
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
        boolean stat = arguments
                .last("-n", "--stat", "--summary")
                .map(use -> !use.is("-n") && !use.negated())
                .orElse(repo.config().flag("merge.stat", true));
        if (result != null && stat && !arguments.has("-q")) {
            new DiffPrinter(repo, DiffOptions.fixed("-M", "--stat", "--summary"))
                    .print(Changes.between(repo.files(head), repo.files(result), Pathspec.ALL));
        }
        new Hooks(repo).run("post-merge", List.of(squash ? "1" : "0"), "", Map.of("GIT_REFLOG_ACTION", action));
    }

    private void say(String line) throws IOException {
        if (!arguments.has("-q")) {
            console.println(line);
        }
    }
}
