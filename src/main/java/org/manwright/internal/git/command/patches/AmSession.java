package org.manwright.internal.git.command.patches;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.Commits;
import org.manwright.internal.git.action.LocalChanges;
import org.manwright.internal.git.action.PatchMerge;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.format.Dates;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.merge.Rerere;
import org.manwright.internal.git.patch.Applier;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.IndexEntry;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Checkout;

/** The mails of one {@code git am}, kept in {@code rebase-apply/} until all are applied. */
final class AmSession {
    private final AmState state;
    private final Repo repo;
    private final Arguments arguments;

    AmSession(AmState state, Arguments arguments) {
        this.state = state;
        this.repo = state.repo();
        this.arguments = arguments;
    }

    int start() throws IOException {
        RevCommit head = repo.head().orElse(null);
        if (head == null) {
            repo.delete("ORIG_HEAD");
        } else {
            repo.refs().update("ORIG_HEAD", head, "am");
        }
        return run();
    }

    private String subject() throws IOException {
        return repo.read(AmState.MESSAGE).orElse("").lines().findFirst().orElse("");
    }

    String signed(String message) throws IOException {
        return Messages.signOff(message, new Identities(repo.context()).committer());
    }

    private void requireCleanIndex() throws IOException {
        List<String> staged = new LocalChanges(repo).staged();
        if (!staged.isEmpty()) {
            new LocalChanges(repo).listUnmerged();
            repo.write(AmState.DIRTY, "t\n");
            throw GitException.fatal("Dirty index: cannot apply patches (dirty: " + String.join(" ", staged) + ")");
        }
        repo.delete(AmState.DIRTY);
    }

    int run() throws IOException {
        requireCleanIndex();
        for (int next = state.number("next"); next <= state.number("last"); next++) {
            String text = state.currentMail().orElse(null);
            if (text != null) {
                prepare(Mail.parse(
                        text, arguments.flag("--scissors", repo.config().flag("mailinfo.scissors", false))));
                take();
            }
            state.moveOn(next + 1);
        }
        repo.delete(AmState.FOLDER);
        return 0;
    }

    private void prepare(Mail mail) throws IOException {
        String subject = mail.subject(arguments.has("-k"), arguments.has("--keep-non-patch"));
        String id = mail.headers().get("message-id");
        String message = Messages.clean(
                subject + "\n\n" + mail.body()
                        + (id != null && arguments.has("--message-id") ? "Message-ID: " + id + "\n" : ""),
                null);
        if ((mail.body() + mail.patch()).contains("\r\n")
                && arguments.value("--quoted-cr").orElse("warn").equals("warn")) {
            repo.console().warning("quoted CRLF detected");
        }
        state.unpack(mail, subject);
        state.prepareCommit(mail, arguments.has("-s") ? signed(message) : message);
    }

    void retry() throws IOException {
        requireCleanIndex();
        requirePrepared();
        take();
    }

    private void take() throws IOException {
        String patch = repo.read(AmState.PATCH).orElse("");
        String ifEmpty = patch.isEmpty() ? arguments.value("--empty").orElse("stop") : "";
        if (ifEmpty.equals("stop")) {
            throw stop("Patch is empty.");
        }
        if (ifEmpty.equals("drop")) {
            say("Skipping: " + subject());
            return;
        }
        if (ifEmpty.equals("keep")) {
            say("Creating an empty commit: " + subject());
        }
        runCheck("applypatch-msg", state.shown(AmState.MESSAGE));
        if (ifEmpty.isEmpty()) {
            say("Applying: " + subject());
            if (!apply(patch.getBytes(UTF_8))) {
                repo.console().hint("Use 'git am --show-current-patch=diff' to see the failed patch");
                throw stop(String.format("Patch failed at %04d %s", state.number("next"), subject()));
            }
            if (merges() && new LocalChanges(repo).staged().isEmpty()) {
                say("No changes -- Patch already applied.");
                return;
            }
        }
        commit();
    }

    private boolean merges() {
        return arguments.has("--3way");
    }

    private boolean apply(byte[] patch) throws IOException {
        List<String> options = AmState.applyOptions(arguments);
        String source = state.shown(AmState.PATCH);
        boolean applied = Applier.applyAll(
                repo,
                Stream.concat(options.stream(), merges() ? Stream.of("--index", "--quiet") : Stream.of("--index"))
                        .toList(),
                patch,
                source);
        return applied
                || (merges() && new PatchMerge(repo, options, arguments.has("-q")).merge(patch, source, subject()));
    }

    private void runCheck(String hook, String... words) throws IOException {
        if (!arguments.has("--no-verify") && new Hooks(repo).run(hook, words) != 0) {
            throw new GitException(1, "");
        }
    }

    private void commit() throws IOException {
        runCheck("pre-applypatch");
        if (repo.head().isEmpty() && !arguments.has("-q")) {
            repo.console().report("applying to an empty history");
        }
        PersonIdent author = state.author(arguments.has("--ignore-date"));
        Repo clocked = arguments.has("--committer-date-is-author-date")
                ? repo.context()
                        .with("GIT_COMMITTER_DATE", "@" + new Dates(repo.context()).format(author, "raw"))
                        .repo()
                : repo;
        Commits commits = new Commits(repo);
        commits.advance(
                new Commits(clocked)
                        .create(
                                repo.index().writeTree(repo.objects()),
                                repo.head().stream().toList(),
                                author,
                                repo.read(AmState.MESSAGE).orElse("")),
                commits.reflogAction("am"));
        new Hooks(repo).run("post-applypatch");
    }

    private GitException stop(String reason) throws IOException {
        repo.console().println(reason);
        boolean empty = repo.read(AmState.PATCH).orElse("").isEmpty()
                && new LocalChanges(repo).staged().isEmpty();
        repo.console()
                .hint(
                        "When you have resolved this problem, run \"git am --continue\".\nIf you prefer to skip this patch, run \"git am --skip\" instead.\n"
                                + (empty
                                        ? "To record the empty patch as an empty commit, run \"git am --allow-empty\".\n"
                                        : "")
                                + "To restore the original branch and stop patching, run \"git am --abort\".\n"
                                + LocalChanges.CONFLICT_ADVICE_OFF);
        return new GitException(128, "");
    }

    private void requirePrepared() throws IOException {
        if (!repo.has(AmState.MESSAGE)) {
            throw GitException.fatal("cannot resume: " + state.shown(AmState.MESSAGE) + " does not exist.");
        }
    }

    void resume(boolean allowsEmpty) throws IOException {
        requirePrepared();
        say("Applying: " + subject());
        if (new LocalChanges(repo).staged().isEmpty()) {
            if (!allowsEmpty || !repo.read(AmState.PATCH).orElse("").isEmpty()) {
                throw stop(
                        "No changes - did you forget to use 'git add'?\nIf there is nothing left to stage, chances are that something else\nalready introduced the same changes; you might want to skip this patch.");
            }
            repo.console().println("No changes - recorded it as an empty commit.");
        }

        if (!repo.index().unmerged().isEmpty()) {
            throw stop(
                    "You still have unmerged paths in your index.\nYou should 'git add' each file with resolved conflicts to mark them as such.\nYou might run `git rm` on a file to accept \"deleted by them\" for it.");
        }
        new Rerere(repo).run(Optional.empty());
        commit();
    }

    void abort() throws IOException {
        boolean untouched = repo.has(AmState.DIRTY);
        if (!untouched && state.headHasMoved()) {
            repo.console()
                    .warning("You seem to have moved HEAD since the last 'am' failure.\nNot rewinding to ORIG_HEAD");
        } else if (!untouched) {
            ObjectId original = repo.refs().resolve("ORIG_HEAD").orElse(null);
            discardStaged();
            if (!Checkout.plumbing(
                    repo, repo.files(repo.headTree()), original == null ? Map.of() : repo.files(original), true)) {
                throw GitException.fatal("failed to clean index");
            }
            if (original == null) {
                repo.refs().delete(repo.refs().leaf(Constants.HEAD));
            } else {
                repo.refs().update(Constants.HEAD, original, "am --abort");
            }
        }
        repo.delete(AmState.FOLDER);
    }

    /** Undoes what the failed patch staged, and leaves other local changes alone. */
    void discardStaged() throws IOException {
        new Rerere(repo).clear();
        Map<String, Blob> head = repo.files(repo.headTree());
        List<String> staged = new LocalChanges(repo).staged();
        for (String path : staged) {
            IndexEntry entry = repo.index().get(path, 0).orElse(null);
            if (entry != null
                    && repo.workTree().read(path).exists()
                    && repo.workTree().isModified(entry)) {
                throw new GitException(
                        128, "error: Entry '" + path + "' not uptodate. Cannot merge.\nfatal: failed to clean index");
            }
        }
        for (String path : staged) {
            repo.index().remove(path);
            repo.workTree().delete(path);
            if (head.containsKey(path)) {
                repo.workTree().checkOut(path, head.get(path));
            }
        }
        repo.saveIndex();
        Operation.clearMergeState(repo);
    }

    private void say(String line) throws IOException {
        if (!arguments.has("-q")) {
            repo.console().println(line);
        }
    }
}
