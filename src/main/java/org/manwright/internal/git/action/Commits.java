package org.manwright.internal.git.action;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Console;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.diff.DiffOptions;
import org.manwright.internal.git.diff.DiffPrinter;
import org.manwright.internal.git.format.Dates;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Editor;
import org.manwright.internal.git.repo.Hooks;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** Writes commits and announces them. */
public record Commits(Repo repo) {
    /** Writes a commit with the present committer. No ref moves. */
    public RevCommit create(ObjectId tree, List<? extends ObjectId> parents, PersonIdent author, String message)
            throws IOException {
        CommitBuilder builder = new CommitBuilder();
        builder.setTreeId(tree);
        builder.setParentIds(parents);
        builder.setAuthor(author);
        builder.setCommitter(new Identities(repo.context()).committer());
        builder.setMessage(message);
        return repo.commit(repo.objects().insert(Constants.OBJ_COMMIT, builder.build()));
    }

    /** The words before the colon of a reflog message, unless {@code GIT_REFLOG_ACTION} replaces them. */
    public String reflogAction(String usual) {
        return repo.context().variable("GIT_REFLOG_ACTION").orElse(usual);
    }

    /** Moves {@code HEAD} to a new commit, logging the action and the message's first line. */
    public void advance(RevCommit commit, String action) throws IOException {
        repo.refs()
                .update(
                        Constants.HEAD,
                        commit,
                        action + ": "
                                + commit.getFullMessage().lines().findFirst().orElse(""));
    }

    /** {@code 1a2b3c4 Subject}. */
    public String oneLine(RevCommit commit) throws IOException {
        return repo.abbreviate(commit) + " " + Messages.subject(commit);
    }

    /** Prints {@code [master 1a2b3c4] Subject} and what the commit changed. */
    public void printSummary(RevCommit commit, boolean root, boolean showDate) throws IOException {
        Console console = repo.console();
        String author = Identities.nameAndEmail(commit.getAuthorIdent());
        console.println("[" + repo.refs().currentBranch().map(Refs::shorten).orElse("detached HEAD")
                + (root ? " (root-commit) " : " ") + repo.abbreviate(commit) + "] " + Messages.subject(commit));
        if (!author.equals(Identities.nameAndEmail(commit.getCommitterIdent()))) {
            console.println(" Author: " + author);
        }
        if (showDate) {
            console.println(" Date: " + new Dates(repo.context()).format(commit.getAuthorIdent(), "default"));
        }
        if (commit.getParentCount() < 2) {
            new DiffPrinter(repo, DiffOptions.fixed("-M", "--shortstat", "--summary"))
                    .print(Changes.of(repo, commit, Pathspec.ALL));
        }
        console.flush();
    }

    /** The variables in which {@code git commit}, unlike a merge or a pick, names the author to its hooks. */
    public Map<String, String> authorVariables(PersonIdent author) {
        return Map.of(
                "GIT_AUTHOR_NAME",
                author.getName(),
                "GIT_AUTHOR_EMAIL",
                author.getEmailAddress(),
                "GIT_AUTHOR_DATE",
                "@" + new Dates(repo.context()).format(author, "raw"));
    }

    /** The variables that the commit hooks see, with those that the command sets for all its hooks. */
    public Map<String, String> hookVariables(Map<String, String> own, boolean editing) {
        Map<String, String> variables = new HashMap<>(own);
        variables.put(
                "GIT_INDEX_FILE",
                repo.context().variable("GIT_INDEX_FILE").orElse(repo.location().shownAs() + "/index"));
        if (!editing) {
            variables.put("GIT_EDITOR", ":");
        }
        return variables;
    }

    /**
     * Passes a message through {@code prepare-commit-msg}, the editor and {@code commit-msg}, in a file of the Git directory.
     * The result is not tidied, and is empty if any of them failed.
     *
     * @param source the arguments of {@code prepare-commit-msg} after the file
     * @param own the variables that the command sets for all its hooks
     */
    public Optional<String> review(
            String file, String message, List<String> source, Map<String, String> own, boolean edit, boolean verify)
            throws IOException {
        repo.write(file, message);
        Hooks hooks = new Hooks(repo);
        Map<String, String> variables = hookVariables(own, edit);
        String shown = repo.location().shownAs() + "/" + file;
        if (hooks.run(
                        "prepare-commit-msg",
                        Stream.concat(Stream.of(shown), source.stream()).toList(),
                        "",
                        variables)
                != 0) {
            return Optional.empty();
        }
        if (edit && !new Editor(repo.context()).edit(repo.path(file))) {
            repo.console().report("Please supply the message using either -m or -F option.");
            return Optional.empty();
        }
        if (verify && hooks.run("commit-msg", List.of(shown), "", variables) != 0) {
            return Optional.empty();
        }
        return Optional.of(repo.read(file)
                .orElseThrow(() -> new UnsupportedException("a hook or editor that deletes the message")));
    }
}
