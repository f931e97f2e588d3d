package org.manwright.internal.git.action;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.Upstream;
import org.manwright.internal.git.status.HeadState;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.git.worktree.Pathspec;

/**
 * Moves {@code HEAD} and the working tree to another branch or commit, for {@code switch} and {@code checkout}.
 *
 * @param force whether local changes are thrown away
 * @param merging the style of conflicts, if local changes that are in the way are to be merged
 */
public record Switching(
        Repo repo, boolean quiet, boolean force, @Nullable String merging) {
    private static final int ORPHANS_LISTED = 4;
    private static final String DETACHED_ADVICE = """
You are in 'detached HEAD' state. You can look around, make experimental
changes and commit them, and you can discard any commits you make in this
state without impacting any branches by switching back to a branch.

If you want to create a new branch to retain commits you create, you may
do so (now or later) by using -c with the switch command. Example:

  git switch -c <new-branch-name>

Or undo this operation with:

  git switch -

Turn off this advice by setting config variable advice.detachedHead to false
""";

    @FunctionalInterface
    private interface HeadMove {
        void run(String reflogPrefix) throws IOException;
    }

    public Switching(Repo repo, boolean quiet, boolean force) {
        this(repo, quiet, force, null);
    }

    /** From the options of {@code switch} and {@code checkout}. */
    public static Switching of(Repo repo, Arguments arguments) throws IOException {
        arguments.allowValues("--conflict", "merge", "diff3", "zdiff3");
        String style = arguments
                .value("--conflict")
                .orElse(repo.config().get("merge.conflictStyle").orElse("merge"));
        return new Switching(
                repo,
                arguments.has("-q"),
                arguments.hasAny("-f", "--discard-changes"),
                arguments.hasAny("--merge", "--conflict") ? style : null);
    }

    /** Switches to a branch that exists. Like the other moves, it returns the exit status. */
    public int toBranch(String branch) throws IOException {
        RevCommit target =
                repo.commit(repo.refs().resolve(Constants.R_HEADS + branch).orElseThrow());
        String message = new Branches(repo).isCurrent(branch) ? "Already on" : "Switched to branch";
        return move(target, branch, repo.files(target), prefix -> attach(branch, prefix, message, true));
    }

    /** Makes or resets a branch and switches to it. Without a start, the index and files are not looked at. */
    public int toNewBranch(String branch, @Nullable String start, Branches.Tracking tracking) throws IOException {
        Branches branches = new Branches(repo);
        boolean existed = branches.exists(branch);
        String message = branches.isCurrent(branch) && existed
                ? "Reset branch"
                : existed ? "Switched to and reset branch" : "Switched to a new branch";
        if (start == null && repo.head().isEmpty()) {
            attach(branch, "", message, false);
            return 0;
        }
        // Git reports on the upstream that the branch had when the command started.
        boolean followed = existed && Upstream.of(repo, branch).isPresent();
        String from = Objects.requireNonNullElse(start, Constants.HEAD);
        RevCommit target = branches.commitAt(from).orElseThrow(() -> GitException.fatal("invalid reference: " + from));
        return move(target, from, start == null && !force ? null : repo.files(target), prefix -> {
            branches.create(branch, from, tracking, quiet);
            attach(branch, prefix, message, followed);
        });
    }

    /** Switches to an unborn branch, with these files. */
    public int toOrphan(String branch, Map<String, Blob> files) throws IOException {
        return move(null, branch, files, prefix -> attach(branch, prefix, "Switched to a new branch", false));
    }

    /** Checks out the commit of {@code HEAD} again, which moves nothing. */
    public int inPlace(RevCommit head) throws IOException {
        return move(
                head,
                Constants.HEAD,
                repo.files(head),
                prefix -> repo.console().print(quiet ? "" : new HeadState(repo).tracking(true)));
    }

    /** Detaches {@code HEAD} at a commit, given with the name that was typed for it. */
    public int detach(RevCommit target, String name, boolean advise) throws IOException {
        boolean explain = advise
                && repo.refs().currentBranch().isPresent()
                && repo.context().advises("detachedHead");
        return detach(target, name, explain, repo.files(target));
    }

    /** Detaches without advice. Without a start, the index and files are not looked at. */
    public int detachQuietly(RevCommit target, @Nullable String start) throws IOException {
        return detach(
                target,
                Objects.requireNonNullElse(start, Constants.HEAD),
                false,
                start == null && !force ? null : repo.files(target));
    }

    private int detach(RevCommit target, String name, boolean explain, @Nullable Map<String, Blob> files)
            throws IOException {
        return move(target, name, files, prefix -> {
            repo.refs().detach(Constants.HEAD, target, reflog(prefix, name));
            say((explain ? detachedAdvice(name) + "\n" : "") + "HEAD is now at " + new Commits(repo).oneLine(target));
        });
    }

    public static String detachedAdvice(String name) {
        return "Note: switching to '" + name + "'.\n\n" + DETACHED_ADVICE;
    }

    private int move(@Nullable RevCommit target, String label, @Nullable Map<String, Blob> files, HeadMove move)
            throws IOException {
        RevCommit old = repo.head().orElse(null);
        String branch = repo.refs().currentBranch().map(Refs::shorten).orElse(null);
        CarriedChanges carried = merging == null || files == null
                ? null
                : CarriedChanges.putAside(repo, files, label).orElse(null);
        if (files != null && !updateFiles(files)) {
            return 1;
        }
        if (carried != null && merging != null) {
            carried.bringBack(merging);
        }
        if (!quiet && branch == null && old != null && !old.equals(target)) {
            leave(old, target);
        }
        move.run("checkout: moving from " + (branch != null || old == null ? branch : old.name()) + " to ");
        if (Operation.CHERRY_PICK.inProgress(repo)) {
            say("warning: cancelling a cherry picking in progress");
        }
        if (Operation.REVERT.inProgress(repo)) {
            say("warning: cancelling a revert in progress");
        }
        Operation.clearMergeState(repo);
        Autostash.ofMerge(repo).save();
        if (carried != null && files != null && !quiet) {
            repo.console().println("The following paths have local changes:");
            listChanges(files);
        }
        String before = (old == null ? ObjectId.zeroId() : old).name();
        return Math.min(
                1,
                new Hooks(repo)
                        .run(
                                "post-checkout",
                                before,
                                target == null ? ObjectId.zeroId().name() : target.name(),
                                "1"));
    }

    private boolean updateFiles(Map<String, Blob> files) throws IOException {
        if (force) {
            String loss = Checkout.hiddenLoss(repo, files);
            if (!loss.isEmpty()) {
                throw new GitException(128, loss);
            }
            Checkout.force(repo, files);
            return true;
        }
        if (!repo.index().unmerged().isEmpty()) {
            for (String path : repo.index().unmerged()) {
                repo.console().println(path + ": needs merge");
            }
            repo.console().error("you need to resolve your current index first");
            return false;
        }
        if (!Checkout.twoWay(repo, repo.files(repo.headTree()), files, "checkout")) {
            return false;
        }
        if (!quiet && !files.isEmpty()) {
            listChanges(files);
        }
        return true;
    }

    private void listChanges(Map<String, Blob> files) throws IOException {
        Map<String, Blob> working = Changes.workingFiles(repo, Pathspec.ALL);
        // A file counts as changed when its staged content differs, even if the working file is back as it was.
        repo.index()
                .files()
                .forEach((path, blob) -> working.computeIfPresent(
                        path, (key, onDisk) -> onDisk.equals(files.get(path)) ? blob : onDisk));
        new DiffPrinter(repo, DiffOptions.fixed("--name-status")).print(Changes.between(files, working, Pathspec.ALL));
    }

    private void attach(String branch, String reflogPrefix, String message, boolean showTracking) throws IOException {
        repo.refs().link(Constants.HEAD, Constants.R_HEADS + branch, reflog(reflogPrefix, branch));
        say(message + " '" + branch + "'");
        if (showTracking && !quiet) {
            repo.console().print(new HeadState(repo).tracking(true));
        }
    }

    private String reflog(String prefix, String name) {
        return new Commits(repo).reflogAction(prefix + name);
    }

    /** Says where a detached {@code HEAD} was, or warns of the commits that only it reached. */
    private void leave(RevCommit old, @Nullable RevCommit target) throws IOException {
        Ancestry ancestry = new Ancestry(repo);
        Commits commits = new Commits(repo);
        List<RevCommit> lost = ancestry.range(
                List.of(old),
                Stream.concat(ancestry.allTips(false).stream(), Stream.ofNullable(target))
                        .toList());
        if (lost.isEmpty()) {
            say("Previous HEAD position was " + commits.oneLine(old));
            return;
        }
        StringBuilder text = new StringBuilder("Warning: you are leaving " + Quoting.plural(lost.size(), "commit")
                + " behind, not connected to\nany of your branches:\n\n");
        boolean cut = lost.size() > ORPHANS_LISTED + 1;
        for (RevCommit commit : cut ? lost.subList(0, ORPHANS_LISTED) : lost) {
            text.append("  " + commits.oneLine(commit) + "\n");
        }
        say(text + (cut ? " ... and " + (lost.size() - ORPHANS_LISTED) + " more.\n" : ""));
        if (repo.context().advises("detachedHead")) {
            say("If you want to keep " + (lost.size() == 1 ? "it" : "them")
                    + " by creating a new branch, this may be a good time\nto do so with:\n\n git branch <new-branch-name> "
                    + repo.abbreviate(old) + "\n");
        }
    }

    private void say(String message) throws IOException {
        if (!quiet) {
            repo.console().report(message);
        }
    }
}
