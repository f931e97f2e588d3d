package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevTag;
import org.manwright.internal.git.action.Subcommand;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Console;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.format.Dates;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.RefNames;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git request-pull}. */
final class RequestPullCommand implements GitCommand {
    private static final Options OPTIONS = Options.exact("-p");
    private static final String RULE = "-".repeat(64) + "\n";

    @Override
    public String name() {
        return "request-pull";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        List<String> words = arguments.operandsBetween(2, 3);
        String end = arguments.operand(2).orElse("");
        String local = end.isEmpty() ? Constants.HEAD : end.replaceFirst(":.*", "");
        String published = end.replaceFirst(".*:", "");
        RevCommit start = commit(repo, words.get(0));
        RevCommit tip = commit(repo, local);
        String ref = repo.refs()
                .leaf(new RefNames(repo)
                        .expand(local)
                        .orElseThrow(
                                () -> new UnsupportedException("git request-pull of " + local + ", which is no ref")));
        ObjectId named = repo.refs().resolve(ref).orElseThrow();
        RevCommit base = new Ancestry(repo)
                .mergeBases(start, tip).stream()
                        .findFirst()
                        .orElseThrow(() -> new GitException(
                                1, "fatal: No commits in common between " + words.get(0) + " and " + ref));
        Remote remote = new Remote(repo, words.get(1));
        String found = find(remote, published.isEmpty() ? Constants.HEAD : published, named, tip);
        context.console()
                .print("The following changes since commit " + line(repo, base)
                        + "are available in the Git repository at:\n\n  "
                        + remote.urls().get(0) + " "
                        + (found.equals(Constants.R_TAGS + published)
                                ? "tags/" + published
                                : published.replaceFirst("^refs/(heads/)?", ""))
                        + "\n\nfor you to fetch changes up to " + line(repo, tip) + RULE);
        if (repo.parse(named) instanceof RevTag tag) {
            context.console().print(tag.getFullMessage() + "\n" + RULE);
        }
        String branch = Refs.shorten(ref);
        String description =
                repo.config().get("branch." + branch + ".description").orElse(null);
        if (description != null) {
            context.console()
                    .print("(from the branch description for " + branch + " local branch)\n\n" + description + "\n"
                            + RULE);
        }
        new Subcommand(repo).run("shortlog", "^" + start.name(), tip.name());
        new Subcommand(repo)
                .run(
                        "diff",
                        "-M",
                        "--stat",
                        "--summary",
                        arguments.has("-p") ? "-p" : "--stat",
                        base.name() + ".." + tip.name());
        return found.isEmpty() ? 1 : 0;
    }

    private static RevCommit commit(Repo repo, String name) throws IOException {
        return new Revisions(repo)
                .commit(name)
                .orElseThrow(() -> new GitException(1, "fatal: Not a valid revision: " + name));
    }

    private static String line(Repo repo, RevCommit commit) throws IOException {
        return commit.name() + ":\n\n  " + Messages.subject(commit) + " ("
                + new Dates(repo.context()).format(commit.getCommitterIdent(), "iso") + ")\n\n";
    }

    /** The remote's ref that has the commit under this name, or with a warning, nothing. */
    private static String find(Remote remote, String name, ObjectId named, RevCommit tip) throws IOException {
        Console console = remote.repo().console();
        try {
            Source other = remote.source();
            for (Map.Entry<String, ObjectId> ref : other.refs().entrySet()) {
                if (("/" + ref.getKey()).endsWith("/" + name)
                        && other.peel(ref.getValue()).equals(tip)) {
                    if (!ref.getValue().equals(named)) {
                        throw new UnsupportedException("git request-pull of a tag that differs from the published one");
                    }
                    return ref.getKey();
                }
            }
        } catch (GitException unreadable) {
            console.report(unreadable.text());
        }
        console.report("warn: No match for commit " + tip.name() + " found at " + remote.name()
                + "\nwarn: Are you sure you pushed '" + name + "' there?");
        return "";
    }
}
