package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevBlob;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.Changes;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Index;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.Descriptions;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** {@code git describe}. */
final class DescribeCommand implements GitCommand {
    private static final Options OPTIONS =
            Options.of("--contains --dirty[=] --broken[=] !--debug").and(Descriptions.OPTIONS);

    @Override
    public String name() {
        return "describe";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        Descriptions descriptions = new Descriptions(repo, arguments);
        if (descriptions.isEmpty() && !arguments.hasAny("--always", "--contains")) {
            throw GitException.fatal("No names found, cannot describe anything.");
        }
        boolean marks = arguments.hasAny("--dirty", "--broken") && !arguments.has("--contains");
        if (marks && !arguments.operands().isEmpty()) {
            throw GitException.fatal("option '" + (arguments.has("--dirty") ? "--dirty" : "--broken")
                    + "' and commit-ishes cannot be used together");
        }
        boolean dirty = marks && !repo.files(repo.headTree()).equals(Changes.workingFiles(repo, Pathspec.ALL));
        for (String word : arguments.operands().isEmpty() ? List.of(Constants.HEAD) : arguments.operands()) {
            ObjectId named = Revisions.reporting(repo).resolve(word).orElse(null);
            if (named == null && arguments.has("--contains")) {
                repo.console().report("Could not get sha1 for " + word + ". Skipping.");
            } else if (named == null) {
                throw GitException.fatal("Not a valid object name " + word);
            } else if (arguments.has("--contains")) {
                repo.console().println(containing(repo, arguments, descriptions, repo.peel(named)));
            } else if (repo.peel(named) instanceof RevCommit commit) {
                repo.console()
                        .println(descriptions.of(commit)
                                + (dirty ? arguments.value("--dirty").orElse("-dirty") : ""));
            } else if (repo.parse(named) instanceof RevBlob) {
                repo.console().println(describeBlob(repo, arguments, descriptions, named));
            } else {
                throw GitException.fatal(word + " is neither a commit nor blob");
            }
        }
        return 0;
    }

    /** The oldest commit of {@code HEAD} that holds a blob, and its path there. */
    private static String describeBlob(Repo repo, Arguments arguments, Descriptions descriptions, ObjectId blob)
            throws IOException {
        if (arguments.operands().size() > 1) {
            throw new UnsupportedException("git describe of a blob among other objects, on which releases differ");
        }
        List<RevCommit> history =
                new ArrayList<>(new Ancestry(repo).range(repo.head().stream().toList(), List.of()));
        Collections.reverse(history);
        for (RevCommit commit : history) {
            Optional<String> path = repo.files(commit).entrySet().stream()
                    .filter(file -> file.getValue().id().equals(blob))
                    .map(Map.Entry::getKey)
                    .min(Index.PATH_ORDER);
            if (path.isPresent()) {
                return descriptions.of(commit) + ":" + path.get();
            }
        }
        throw new UnsupportedException("git describe of a blob that HEAD does not reach");
    }

    private static String containing(Repo repo, Arguments arguments, Descriptions descriptions, ObjectId commit)
            throws IOException {
        Map<String, String> refs = new LinkedHashMap<>();
        descriptions
                .refs()
                .forEach(ref -> refs.put(
                        ref, ref.replaceFirst(arguments.has("--all") ? "^refs/(heads/)?" : "^refs/tags/", "")));
        String name = new CommitNames(repo, refs).of(commit).orElse(null);
        if (name == null && !arguments.has("--always")) {
            throw GitException.fatal("cannot describe '" + commit.name() + "'");
        }
        return name == null ? repo.abbreviate(commit) : name;
    }
}
