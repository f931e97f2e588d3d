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
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Checkout;
import org.manwright.internal.shell.process.UnsupportedException;

/** The mails of one {@code git am}, kept in {@code rebase-apply/} until all are applied. */
record AmSession(Repo repo, Arguments arguments) {
    static final String FOLDER = "rebase-apply/";
    static final String PATCH = FOLDER + "patch";
    private static final String MESSAGE = FOLDER + "final-commit";
    private static final String EXPECTED = FOLDER + "abort-safety";

    int start(List<String> mails) throws IOException {
        for (int index = 0; index < mails.size(); index++) {
            repo.write(mailFile(index + 1), mails.get(index));
        }
        repo.write(FOLDER + "applying", "");
        repo.write(FOLDER + "last", mails.size() + "\n");
        moveOn(1);
        RevCommit head = repo.head().orElse(null);
        if (head == null) {
            repo.delete("ORIG_HEAD");
        } else {
            repo.refs().update("ORIG_HEAD", head, "am");
        }
        return run();
    }

    private static String mailFile(int number) {
        return FOLDER + String.format("%04d", number);
    }

    String currentMail() throws IOException {
        return repo.read(mailFile(number("next"))).orElse("");
    }

    private int number(String name) throws IOException {
        return repo.read(FOLDER + name)
                .map(String::strip)
                .filter(text -> text.matches("\\d{1,9}"))
                .map(Integer::valueOf)
                .orElseThrow(() -> new UnsupportedException("a damaged " + FOLDER + name));
    }

    private String head() throws IOException {
        return repo.head().map(RevCommit::name).orElse("") + "\n";
    }

    private void moveOn(int next) throws IOException {
        repo.write(FOLDER + "next", next + "\n");
        repo.write(EXPECTED, head());
        repo.delete(MESSAGE);
    }

    private Mail mail() throws IOException {
        return Mail.parse(currentMail(), arguments.has("--scissors"));
    }

    private String subject() throws IOException {
        return repo.read(MESSAGE).orElse("").lines().findFirst().orElse("");
    }

    int run() throws IOException {
        List<String> staged = new LocalChanges(repo).staged();
        if (!staged.isEmpty()) {
            new LocalChanges(repo).listUnmerged();
            repo.write(FOLDER + "dirtyindex", "t\n");
            throw GitException.fatal("Dirty index: cannot apply patches (dirty: " + String.join(" ", staged) + ")");
        }
        repo.delete(FOLDER + "dirtyindex");
        for (int next = number("next"); next <= number("last"); next++) {
            Mail mail = mail();
            String message = mail.message(arguments.has("-k"), arguments.has("--keep-non-patch"));
            repo.write(PATCH, mail.patch());
            repo.write(
                    MESSAGE,
                    arguments.has("-s")
                            ? Messages.signOff(message, new Identities(repo.context()).committer())
                            : message);
            take(mail, next);
            moveOn(next + 1);
        }
        repo.delete(FOLDER);
        return 0;
    }

    private void take(Mail mail, int number) throws IOException {
        String ifEmpty = mail.patch().isEmpty() ? arguments.value("--empty").orElse("stop") : "";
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
        runCheck("applypatch-msg", repo.location().shownAs() + "/" + MESSAGE);
        if (ifEmpty.isEmpty()) {
            say("Applying: " + subject());
            if (!apply(mail.patch().getBytes(UTF_8))) {
                repo.console().hint("Use 'git am --show-current-patch=diff' to see the failed patch");
                throw stop(String.format("Patch failed at %04d %s", number, subject()));
            }
            if (merges() && new LocalChanges(repo).staged().isEmpty()) {
                say("No changes -- Patch already applied.");
                return;
            }
        }
        commit(mail);
    }

    private boolean merges() throws IOException {
        return arguments.flag("--3way", repo.config().flag("am.threeWay", false));
    }

    private boolean apply(byte[] patch) throws IOException {
        List<String> options =
                AmCommand.words(arguments, use -> Applier.SHARED.declared().contains(use.option()));
        String source = repo.location().shownAs() + "/" + PATCH;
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

    private void commit(Mail mail) throws IOException {
        runCheck("pre-applypatch");
        if (repo.head().isEmpty() && !arguments.has("-q")) {
            repo.console().report("applying to an empty history");
        }
        PersonIdent author = mail.author(repo.context());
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
                                repo.read(MESSAGE).orElse("")),
                commits.reflogAction("am"));
        new Hooks(repo).run("post-applypatch");
    }

    private GitException stop(String reason) throws IOException {
        repo.console().println(reason);
        boolean empty = repo.read(PATCH).orElse("").isEmpty()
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

    int resume(boolean allowsEmpty) throws IOException {
        if (!repo.has(MESSAGE)) {
            throw GitException.fatal(
                    "cannot resume: " + repo.location().shownAs() + "/" + MESSAGE + " does not exist.");
        }
        say("Applying: " + subject());
        if (new LocalChanges(repo).staged().isEmpty()) {
            if (!allowsEmpty || !mail().patch().isEmpty()) {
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
        commit(mail());
        moveOn(number("next") + 1);
        return run();
    }

    int skip() throws IOException {
        discardStaged();
        moveOn(number("next") + 1);
        return run();
    }

    int abort() throws IOException {
        boolean untouched = repo.has(FOLDER + "dirtyindex");
        if (!untouched && !repo.read(EXPECTED).orElse("").equals(head())) {
            repo.console()
                    .warning("You seem to have moved HEAD since the last 'am' failure.\nNot rewinding to ORIG_HEAD");
        } else if (!untouched) {
            ObjectId original = repo.refs()
                    .resolve("ORIG_HEAD")
                    .orElseThrow(() -> new UnsupportedException("git am --abort on an unborn branch"));
            discardStaged();
            if (!Checkout.twoWay(repo, repo.files(repo.headTree()), repo.files(original), "merge")) {
                throw new UnsupportedException("git am --abort over local changes");
            }
            repo.refs().update(Constants.HEAD, original, "am --abort");
        }
        repo.delete(FOLDER);
        return 0;
    }

    /** Undoes what the failed patch staged, and leaves other local changes alone. */
    private void discardStaged() throws IOException {
        new Rerere(repo).clear();
        Map<String, Blob> head = repo.files(repo.headTree());
        for (String path : new LocalChanges(repo).staged()) {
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
