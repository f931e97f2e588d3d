package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.Autostash;
import org.manwright.internal.git.action.Commits;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.diff.Change;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.format.Cleanup;
import org.manwright.internal.git.format.Dates;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.merge.Rerere;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.IndexFile;
import org.manwright.internal.git.repo.ObjectStore;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.status.Columns;
import org.manwright.internal.git.status.LongStatus;
import org.manwright.internal.git.status.ShortStatus;
import org.manwright.internal.git.status.Status;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The course of one {@code git commit}, once its files are staged.
 *
 * @param staging the repository with the index to commit, which may not be its real one
 */
record Committing(Repo repo, Repo staging, Arguments arguments, CommitDraft draft) {
    private static final String EMPTY_AMEND = """
You asked to amend the most recent commit, but doing so would make
it empty. You can repeat your command with --allow-empty, or you can
remove the commit entirely with "git reset HEAD^".""";
    private static final String EMPTY_PICK = """
The previous cherry-pick is now empty, possibly due to conflict resolution.
If you wish to commit it anyway, use:

    git commit --allow-empty

""";

    static boolean isDryRun(Arguments arguments) {
        return arguments.hasAny("--dry-run", "--short", "--porcelain", "--long", "-z");
    }

    int run() throws IOException {
        List<RevCommit> parents = parents();
        ObjectId base =
                parents.isEmpty() ? ObjectStore.EMPTY_TREE : parents.get(0).getTree();
        if (isDryRun(arguments)) {
            return printStatus(status(base), parents) ? 0 : 1;
        }
        requireStored(base);
        PersonIdent author = draft.author();
        Commits commits = new Commits(staging);
        boolean verify = !arguments.has("--no-verify");
        Map<String, String> authorship = commits.authorVariables(author);
        // What the hook stages is committed, but comes too late to count as a change or to be listed.
        boolean empty = parents.size() < 2
                && !arguments.has("--allow-empty")
                && !CommitDraft.rewords(arguments)
                && staging.index().files().equals(repo.files(base));
        boolean commented =
                draft.edits() && arguments.flag("--status", repo.config().flag("commit.status", true));
        Status status = empty || commented ? status(base) : null;
        if (verify
                && new Hooks(staging).run("pre-commit", List.of(), "", commits.hookVariables(authorship, draft.edits()))
                        != 0) {
            return 1;
        }
        CommitDraft.Text text = draft.text();

        String first = cleanup().mode().equals("verbatim") || text.source().contains("template")
                ? text.message()
                : Messages.clean(text.message(), null);
        Trailers trailers = new Trailers(repo.context());
        if (arguments.has("-s")) {
            first = trailers.signOff(first);
        }
        CommitComments comments = new CommitComments(staging, cleanup(), verbosity());
        boolean mayBeEmpty = arguments.has("--allow-empty-message");
        if (commented && cleanup().cuts() && !cleanup().cut(first).equals(first)) {
            throw new UnsupportedException("git commit --cleanup=scissors of a message that has the line already");
        }
        String offered = trailers.add(
                first
                        + (commented && status != null
                                ? comments.text(status, parents.isEmpty(), people(author), mayBeEmpty)
                                : ""),
                arguments.values("--trailer"));
        if (empty && status != null) {
            repo.write("COMMIT_EDITMSG", offered);
            return refuseEmpty(status, parents);
        }
        if (!arguments.operands().isEmpty()) {
            // The tree of a partial commit is stored even if the message is refused.
            staging.storeIndexTree();
        }
        String message = commits.review("COMMIT_EDITMSG", offered, text.source(), authorship, draft.edits(), verify)
                .orElse(null);
        if (message == null) {
            return 1;
        }
        message = comments.tidy(message);
        if (!mayBeEmpty && (message.isEmpty() || !cleanup().mode().equals("verbatim"))) {
            requireWords(
                    message,
                    text.source().contains("template") && !arguments.has("--squash")
                            ? comments.tidy(text.message())
                            : "");
        }
        finish(commits.create(staging.index().writeTree(staging.objects()), parents, author, message));
        return 0;
    }

    /** {@code update-index} can stage an id whose object is not there. */
    private void requireStored(ObjectId base) throws IOException {
        for (Change change : Changes.between(repo.files(base), staging.index().files(), Pathspec.ALL)) {
            Blob blob = change.after();
            if (blob.exists()
                    && blob.mode() != Blob.GITLINK
                    && !staging.objects().has(blob.id())) {
                throw new UnsupportedException("committing " + change.path() + ", whose object is not stored");
            }
        }
    }

    private static void requireWords(String message, String template) {
        if (saysNothing(message)) {
            throw new GitException(1, "Aborting commit due to empty commit message.");
        }
        if (message.startsWith(template) && saysNothing(message.substring(template.length()))) {
            throw new GitException(1, "Aborting commit; you did not edit the message.");
        }
    }

    private static boolean saysNothing(String text) {
        return text.lines().allMatch(line -> line.isBlank() || line.startsWith("Signed-off-by: "));
    }

    private List<RevCommit> parents() throws IOException {
        List<ObjectId> ids = new ArrayList<>();
        repo.head()
                .ifPresent(head -> ids.addAll(arguments.has("--amend") ? List.of(head.getParents()) : List.of(head)));
        ids.addAll(Operation.MERGE.heads(repo));
        List<RevCommit> parents = new ArrayList<>();
        for (ObjectId id : ids) {
            parents.add(repo.commit(id));
        }
        return parents;
    }

    private int verbosity() throws IOException {
        return arguments.last("-v").isPresent()
                ? arguments.count("-v")
                : repo.config()
                        .last("commit.verbose")
                        .map(setting ->
                                setting.text().matches("\\d+") ? (int) setting.asNumber() : setting.asBoolean() ? 1 : 0)
                        .orElse(0);
    }

    private Cleanup cleanup() throws IOException {
        return Cleanup.of(repo.config(), arguments.value("--cleanup"), draft.edits());
    }

    private Status status(ObjectId base) throws IOException {
        return Status.of(
                staging,
                base,
                Pathspec.ALL,
                arguments.last("-u").map(use -> use.valueOr("all")).orElse(Status.untrackedMode(repo)),
                Status.pairing(repo));
    }

    private boolean printStatus(Status status, List<RevCommit> parents) throws IOException {
        repo.console()
                .print(
                        arguments.hasAny("--short", "--porcelain", "-z")
                                ? new ShortStatus(staging, status, arguments.has("--short"), arguments.has("-z"))
                                        .text(
                                                arguments.flag(
                                                        "--branch",
                                                        arguments.has("--short")
                                                                && repo.config().flag("status.branch", false)),
                                                false)
                                : new LongStatus(
                                                staging,
                                                status,
                                                arguments.has("--amend")
                                                        ? LongStatus.Purpose.AMEND
                                                        : LongStatus.Purpose.COMMIT,
                                                parents.isEmpty())
                                        .text(
                                                false,
                                                new StatusPatches(staging, status)
                                                        .text(verbosity(), UnaryOperator.identity()),
                                                Columns.NONE));
        return !status.staged().isEmpty()
                || (parents.size() > 1 && status.conflicts().isEmpty());
    }

    private int refuseEmpty(Status status, List<RevCommit> parents) throws IOException {
        printStatus(status, parents);
        if (arguments.has("--amend")) {
            repo.console().report(EMPTY_AMEND);
        } else if (Operation.CHERRY_PICK.inProgress(repo)) {

            repo.console()
                    .report(EMPTY_PICK + "Otherwise, please use 'git "
                            + (Operation.REBASE.inProgress(repo) ? "rebase" : "cherry-pick") + " --skip'");
        }
        return 1;
    }

    private String people(PersonIdent author) throws IOException {
        String name = Identities.nameAndEmail(author);
        return (name.equals(Identities.nameAndEmail(new Identities(repo.context()).committer()))
                        ? ""
                        : "Author:    " + name + "\n")
                + (draft.hasOwnDate()
                        ? "Date:      " + new Dates(repo.context()).format(author, "default") + "\n"
                        : "");
    }

    private void finish(RevCommit commit) throws IOException {
        RevCommit old = repo.head().orElse(null);
        boolean showDate = draft.hasOwnDate();
        boolean picking = Operation.CHERRY_PICK.inProgress(repo);
        String kind = old == null
                ? " (initial)"
                : arguments.has("--amend")
                        ? " (amend)"
                        : Operation.MERGE.inProgress(repo) ? " (merge)" : picking ? " (cherry-pick)" : "";
        Commits commits = new Commits(repo);
        commits.advance(commit, commits.reflogAction("commit" + kind));

        Operation.conclude(repo);
        if (arguments.hasAny("-a", "-i", "-p")) {

            IndexFile.write(repo.disk(), repo.indexPath(), staging.index());
            repo.disk().delete(staging.indexPath());
            repo.reload();
        } else {
            repo.saveIndex();
        }
        new Rerere(repo).run(Optional.empty());
        Hooks hooks = new Hooks(repo);
        Map<String, String> authorship = commits.authorVariables(commit.getAuthorIdent());
        hooks.run("post-commit", List.of(), "", commits.hookVariables(authorship, draft.edits()));
        if (old != null && arguments.has("--amend") && !arguments.has("--no-post-rewrite")) {
            hooks.run("post-rewrite", List.of("amend"), old.name() + " " + commit.name() + "\n", authorship);
        }
        if (!arguments.has("-q")) {
            commits.printSummary(commit, old == null, showDate);
        }
        Autostash.ofMerge(repo).apply();
    }
}
