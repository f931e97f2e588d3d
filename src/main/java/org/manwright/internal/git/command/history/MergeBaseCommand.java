package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.Revisions;

/** {@code git merge-base}. */
final class MergeBaseCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("-a|--all --octopus --independent --is-ancestor --fork-point");

    @Override
    public String name() {
        return "merge-base";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        Ancestry ancestry = new Ancestry(repo);
        boolean listing = arguments.hasAny("--octopus", "--independent", "--fork-point");
        if (arguments.has("--fork-point")
                && arguments.operands().size() == 1
                && repo.head().isEmpty()) {
            throw GitException.fatal("Not a valid object name: 'HEAD'");
        }
        List<RevCommit> commits = new ArrayList<>();
        List<String> words = new ArrayList<>(arguments.operandsBetween(
                listing ? 1 : 2, arguments.hasAny("--is-ancestor", "--fork-point") ? 2 : Integer.MAX_VALUE));
        // These modes look the names up from the last to the first.
        boolean backwards = arguments.hasAny("--octopus", "--independent");
        if (backwards) {
            Collections.reverse(words);
        }
        for (String word : words) {
            commits.add(commit(
                    repo,
                    word,
                    !arguments.has("--fork-point")
                            ? "Not a valid object name " + word
                            : commits.isEmpty()
                                    ? "No such ref: '" + word + "'"
                                    : "Not a valid object name: '" + word + "'"));
        }
        if (backwards) {
            Collections.reverse(commits);
        }
        if (arguments.has("--is-ancestor")) {
            return ancestry.isAncestor(commits.get(0), commits.get(1)) ? 0 : 1;
        }
        List<RevCommit> found;
        if (arguments.has("--independent")) {
            found = ancestry.independent(commits);
        } else if (arguments.has("--fork-point")) {
            found = ancestry
                    .forkPoint(
                            arguments.operands().get(0),
                            commits.size() > 1 ? commits.get(1) : repo.head().orElseThrow())
                    .stream()
                    .toList();
        } else if (arguments.has("--octopus")) {
            found = commits.subList(0, 1);
            for (RevCommit next : commits.subList(1, commits.size())) {
                found = ancestry.sharedWithAny(next, found);
            }
        } else {
            found = ancestry.sharedWithAny(commits.get(0), commits.subList(1, commits.size()));
        }
        for (RevCommit commit :
                found.isEmpty() || arguments.hasAny("--all", "--independent") ? found : found.subList(0, 1)) {
            repo.console().println(commit.name());
        }
        return found.isEmpty() ? 1 : 0;
    }

    private static RevCommit commit(Repo repo, String word, String unknown) throws IOException {
        Revisions revisions = Revisions.reporting(repo);
        ObjectId id = revisions.resolve(word).orElseThrow(() -> GitException.fatal(unknown));
        return revisions.commit(id.name()).orElseThrow(() -> GitException.fatal("Not a valid commit name " + word));
    }
}
