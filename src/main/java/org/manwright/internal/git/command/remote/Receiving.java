package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.Subcommand;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** The receiving side of a push: its hooks and its {@code receive.*} rules. */
record Receiving(Repo repo, Endpoint endpoint, Repo sender) {
    private static final String CURRENT_BRANCH_ADVICE = """
By default, updating the current branch in a non-bare repository
is denied, because it will make the index and work tree inconsistent
with what you pushed, and will require 'git reset --hard' to match
the work tree to HEAD.

You can set the 'receive.denyCurrentBranch' configuration variable
to 'ignore' or 'warn' in the remote repository to allow pushing into
its current branch; however, this is not recommended unless you
arranged to update its work tree to match what you pushed in some
other way.

To squelch this message and still keep the default behaviour, set
'receive.denyCurrentBranch' configuration variable to 'refuse'.""";
    private static final String DELETE_CURRENT_ADVICE = """
By default, deleting the current branch is denied, because the next
'git clone' won't result in any file checked out, causing confusion.

You can set 'receive.denyDeleteCurrent' configuration variable to
'warn' or 'ignore' in the remote repository to allow deleting the
current branch, with or without a warning message.

To squelch this message, you can set it to 'refuse'.""";

    /** Makes the changes that stand, and marks in the list those that it refuses. */
    void receive(List<Pushed> updates, boolean atomic, List<String> options) throws IOException {
        repo.config()
                .allowOnly(
                        "receive",
                        List.of(
                                "denyCurrentBranch",
                                "denyDeleteCurrent",
                                "denyDeletes",
                                "denyNonFastForwards",
                                "fsckObjects",
                                "advertisePushOptions",
                                "updateServerInfo",
                                "autogc"));
        Transfer transfer = new Transfer(sender, repo);
        for (int at = 0; at < updates.size(); at++) {
            Pushed update = updates.get(at);
            if (update.stands() && !update.deletes() && transfer.cutsHistory(update.after())) {
                updates.set(at, update.refused("shallow update not allowed", true));
            }
        }
        Map<String, String> variables = new HashMap<>(Map.of("GIT_PUSH_OPTION_COUNT", String.valueOf(options.size())));
        IntStream.range(0, options.size()).forEach(at -> variables.put("GIT_PUSH_OPTION_" + at, options.get(at)));
        Hooks hooks = new Hooks(repo);
        if (hooks.exists("reference-transaction")) {
            throw new UnsupportedException("the reference-transaction hook");
        }
        Set<ObjectId> before = new HashSet<>(repo.objects().loose());
        transfer.copy(
                updates.stream()
                        .filter(update -> update.stands() && !update.deletes())
                        .map(Pushed::after)
                        .toList(),
                Depth.WHOLE);
        if (hooks.run("pre-receive", List.of(), hookInput(updates), variables) != 0) {
            updates.replaceAll(update -> update.stands() ? update.refused("pre-receive hook declined", true) : update);
            for (ObjectId id : repo.objects().loose()) {
                if (!before.contains(id)) {
                    repo.objects().deleteLoose(id);
                }
            }
            return;
        }
        change(updates, atomic);
        if (repo.config().flag("receive.updateServerInfo", false)) {
            new Subcommand(repo).run("update-server-info");
        }
        if (updates.stream().anyMatch(Pushed::stands)) {
            hooks.run("post-receive", List.of(), hookInput(updates), variables);
            hooks.run(
                    "post-update",
                    updates.stream()
                            .filter(Pushed::stands)
                            .map(Pushed::destination)
                            .toList(),
                    "",
                    Map.of());
        }
    }

    /** Every change is judged before any is made. */
    private void change(List<Pushed> updates, boolean atomic) throws IOException {
        for (int at = 0; at < updates.size(); at++) {
            String refusal = updates.get(at).stands() ? judge(updates.get(at)) : "";
            if (!refusal.isEmpty()) {
                updates.set(at, updates.get(at).refused(refusal, true));
                if (atomic) {
                    updates.replaceAll(
                            update -> update.stands() ? update.refused("atomic push failure", true) : update);
                }
            }
        }
        for (Pushed update : updates.stream()
                .filter(Pushed::stands)
                .sorted(Comparator.comparing(Pushed::deletes).reversed())
                .toList()) {
            String refusal = store(update);
            if (!refusal.isEmpty() && atomic) {
                throw new UnsupportedException("an atomic push of a ref that cannot be stored");
            }
            updates.set(updates.indexOf(update), update.refused(refusal, true));
        }
    }

    /** Returns why the ref cannot be written, or nothing. */
    private String store(Pushed update) throws IOException {
        String ref = update.destination();
        if (update.deletes()) {
            if (update.creates()) {
                repo.console().warning("deleting a non-existent ref");
            }
            repo.refs().delete(ref);
            return "";
        }
        if (ref.startsWith(Constants.R_HEADS) && !(repo.parse(update.after()) instanceof RevCommit)) {
            repo.console()
                    .error("trying to write non-commit object " + update.after().name() + " to branch '" + ref + "'");
            return "invalid new value provided";
        }
        String blocker = repo.refs().conflict(ref).orElse(null);
        if (blocker != null) {
            repo.console().error("'" + blocker + "' exists; cannot create '" + ref + "'");
            return "refname conflict";
        }
        repo.refs().update(ref, update.after(), "push");
        return "";
    }

    private static String hookInput(List<Pushed> updates) {
        return updates.stream()
                .filter(Pushed::stands)
                .map(update -> update.before().name() + " " + update.after().name() + " " + update.destination() + "\n")
                .collect(Collectors.joining());
    }

    /** Returns why the change is refused, or nothing. */
    private String judge(Pushed update) throws IOException {
        String ref = update.destination();
        if (!ref.matches("refs/[^/]+/.+") && !update.deletes()) {
            repo.console().error("refusing to update funny ref '" + ref + "' remotely");
            return "funny refname";
        }
        boolean current = repo.refs().leaf(Constants.HEAD).equals(ref);
        String checkedOut =
                current && !repo.config().flag("core.bare", false) ? policy("receive.denyCurrentBranch") : "ignore";
        if (checkedOut.equals("warn")) {
            repo.console().warning("updating the current branch");
        }
        if (checkedOut.matches("|refuse")) {
            repo.console()
                    .error("refusing to update checked out branch: " + ref
                            + (checkedOut.isEmpty() ? "\nerror: " + CURRENT_BRANCH_ADVICE : ""));
            return "branch is currently checked out";
        }
        String refusal = !ref.startsWith(Constants.R_HEADS)
                ? ""
                : update.deletes() ? deletionRefusal(ref, current) : rewindRefusal(update);
        if (!refusal.isEmpty()) {
            return refusal;
        }
        if (new Hooks(repo)
                        .run(
                                "update",
                                ref,
                                update.before().name(),
                                update.after().name())
                != 0) {
            repo.console().error("hook declined to update " + ref);
            return "hook declined";
        }
        return checkedOut.equals("updateinstead") ? updateWorkTree(update.after()) : "";
    }

    /** {@code refuse}, {@code warn}, {@code ignore} or {@code updateinstead}, or nothing if the key is not set. */
    private String policy(String key) throws IOException {
        return repo.config()
                .last(key)
                .map(setting -> setting.truth()
                        .map(on -> on ? "refuse" : "ignore")
                        .orElse(setting.text().toLowerCase(Locale.ROOT)))
                .orElse("");
    }

    private String deletionRefusal(String ref, boolean current) throws IOException {
        if (repo.config().flag("receive.denyDeletes", false)) {
            repo.console().error("denying ref deletion for " + ref);
            return "deletion prohibited";
        }
        String policy = current ? policy("receive.denyDeleteCurrent") : "ignore";
        if (policy.equals("warn")) {
            repo.console().warning("deleting the current branch");
        }
        if (policy.matches("warn|ignore")) {
            return "";
        }
        repo.console()
                .error((policy.isEmpty() ? DELETE_CURRENT_ADVICE + "\nerror: " : "")
                        + "refusing to delete the current branch: " + ref);
        return "deletion of the current branch prohibited";
    }

    private String rewindRefusal(Pushed update) throws IOException {
        if (!repo.config().flag("receive.denyNonFastForwards", false) || !update.rewinds(repo)) {
            return "";
        }
        repo.console().error("denying non-fast-forward " + update.destination() + " (you should pull first)");
        return "non-fast-forward";
    }

    private String updateWorkTree(ObjectId commit) throws IOException {
        Repo checkout =
                repo.context().in(Disk.parent(repo.location().gitDirectory())).repo();
        if (new Hooks(repo).exists("push-to-checkout")) {
            Map<String, String> places =
                    Map.of("GIT_DIR", repo.location().gitDirectory(), "GIT_WORK_TREE", checkout.top());
            // This hook alone prints straight to the sender's screen.
            endpoint.relay(sender.console());
            return new Hooks(sender.context().in(repo.location().gitDirectory()).repo())
                                    .run("push-to-checkout", List.of(commit.name()), "", places)
                            == 0
                    ? ""
                    : "push-to-checkout hook declined";
        }
        Map<String, Blob> head = checkout.files(checkout.headTree());
        if (!Changes.unstaged(checkout, Pathspec.ALL).isEmpty()) {
            return "Working directory has unstaged changes";
        }
        if (!Changes.staged(checkout.index(), head, Pathspec.ALL).isEmpty()) {
            return "Working directory has staged changes";
        }
        if (!Checkout.plumbing(checkout, head, checkout.files(commit), true)) {
            throw new UnsupportedException("git's report that a push would overwrite files");
        }
        return "";
    }
}
