package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.Autostash;
import org.manwright.internal.git.action.Commits;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.diff.DiffStat;
import org.manwright.internal.git.format.Dates;
import org.manwright.internal.git.merge.Rerere;
import org.manwright.internal.git.merge.Strategy;
import org.manwright.internal.git.repo.DateParser;
import org.manwright.internal.git.repo.Identities;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/** The files in which a rebase keeps its options and progress, in the folder of its backend. */
record RebaseState(Repo repo, boolean applies) {
    static final String TODO = "git-rebase-todo";
    static final String DETACHED = "detached HEAD";

    String folder() {
        return applies ? "rebase-apply" : "rebase-merge";
    }

    String path(String name) {
        return folder() + "/" + name;
    }

    boolean has(String name) throws IOException {
        return repo.has(path(name));
    }

    String text(String name) throws IOException {
        return repo.read(path(name)).orElse("");
    }

    String value(String name) throws IOException {
        return text(name).strip();
    }

    List<String> lines(String name) throws IOException {
        return text(name).lines().toList();
    }

    RevCommit commit(String name) throws IOException {
        if (!ObjectId.isId(value(name))) {
            throw new UnsupportedException("a damaged " + path(name));
        }
        return repo.commit(ObjectId.fromString(value(name)));
    }

    void write(String name, String text) throws IOException {
        repo.write(path(name), text);
    }

    void set(String name, String value) throws IOException {
        write(name, value + "\n");
    }

    /** Makes an empty file stand for a yes. */
    void mark(String name, boolean set) throws IOException {
        if (set) {
            write(name, "");
        } else {
            delete(name);
        }
    }

    void append(String name, String line) throws IOException {
        repo.disk().append(repo.path(path(name)), line + "\n");
    }

    void delete(String... names) throws IOException {
        for (String name : names) {
            repo.delete(path(name));
        }
    }

    RevCommit head() throws IOException {
        return repo.head().orElseThrow(() -> new UnsupportedException("rebasing an unborn branch"));
    }

    Strategy strategy() throws IOException {
        return Strategy.forPicks(repo, value("strategy"), Quoting.words(value("strategy_opts")));
    }

    void rerere() throws IOException {
        new Rerere(repo)
                .run(Optional.of(value("allow_rerere_autoupdate"))
                        .filter(option -> !option.isEmpty())
                        .map(option -> !option.startsWith("--no-")));
    }

    /** Whether the options that were saved change every commit. */
    boolean rewritesAll() throws IOException {
        return has("signoff") || has("cdate_is_adate") || has("ignore_date") || has("trailer");
    }

    /** Keeps the author of the present step for the commit that is made after a stop. */
    void saveAuthor(PersonIdent author) throws IOException {
        write(
                "author-script",
                "GIT_AUTHOR_NAME=" + Quoting.shell(author.getName()) + "\nGIT_AUTHOR_EMAIL="
                        + Quoting.shell(author.getEmailAddress()) + "\nGIT_AUTHOR_DATE="
                        + Quoting.shell(rawDate(author)) + "\n");
    }

    String rawDate(PersonIdent who) {
        return "@" + new Dates(repo.context()).format(who, "raw");
    }

    PersonIdent atPresent(PersonIdent author) {
        return Identities.at(author, new DateParser(repo.context()).now());
    }

    /** The repository, with commits dated as the author is. */
    Repo committingAs(PersonIdent author) throws IOException {
        return repo.context().with("GIT_COMMITTER_DATE", rawDate(author)).repo();
    }

    /** The variables that name that author. */
    Map<String, String> author() throws IOException {
        Map<String, String> variables = new HashMap<>();
        for (String line : lines("author-script")) {
            String[] parts = String.join(" ", Quoting.words(line)).split("=", 2);
            variables.put(parts[0], parts[parts.length - 1]);
        }
        return variables;
    }

    Autostash autostash() {
        return new Autostash(repo, path("autostash"));
    }

    /** The start of a reflog message, such as {@code rebase (pick)}. */
    String action(String phase) {
        return new Commits(repo).reflogAction("rebase") + " (" + phase + ")";
    }

    /** Notes that a commit became {@code HEAD}, or will be part of it once the fixups that follow are in. */
    void rewritten(ObjectId old, boolean fixupsFollow) throws IOException {
        append("rewritten-pending", old.name());
        if (!fixupsFollow) {
            for (String id : lines("rewritten-pending")) {
                append("rewritten-list", id + " " + head().name());
            }
            delete("rewritten-pending");
        }
    }

    /** Moves the branch to the result, and attaches {@code HEAD} to it again. */
    void returnToBranch() throws IOException {
        String branch = value("head-name");
        if (!branch.equals(DETACHED)) {
            repo.refs().update(branch, head(), action("finish") + ": " + branch + " onto " + value("onto"));
            repo.refs().link(Constants.HEAD, branch, action("finish") + ": returning to " + branch);
        }
    }

    /** Wipes the progress line, as on a dumb terminal. */
    void clearLine() throws IOException {
        if (!has("verbose")) {
            repo.console().progress("\r" + " ".repeat(DiffStat.terminalWidth(repo)));
        }
    }

    void remove() throws IOException {
        for (String label : repo.refs().list(RebaseMerges.LABELS).keySet()) {
            repo.refs().delete(label);
        }
        repo.delete(folder());
    }
}
