package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.diff.PatchIdentity;
import org.manwright.internal.git.format.Messages;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Upstream;
import org.manwright.internal.git.worktree.Pathspec;

/** {@code git cherry}. */
final class CherryCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("-v|--verbose --abbrev[=]");

    @Override
    public String name() {
        return "cherry";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        Repo repo = context.repo();
        List<String> words = new ArrayList<>(arguments.operandsBetween(0, 3));
        if (words.isEmpty()) {
            words.add(Upstream.of(repo, Refs.shorten(repo.refs().leaf(Constants.HEAD)))
                    .orElseThrow(() -> GitException.usage("git cherry without an upstream"))
                    .ref());
        }
        if (words.size() == 1) {
            words.add(Constants.HEAD);
        }
        List<RevCommit> bottoms = new ArrayList<>();
        for (String word : words) {
            bottoms.add(Revisions.reporting(repo)
                    .commit(word)
                    .orElseThrow(() -> GitException.fatal("unknown commit " + word)));
        }
        List<RevCommit> head = List.of(bottoms.remove(1));
        Ancestry ancestry = new Ancestry(repo);
        Set<ObjectId> upstream = new HashSet<>();
        for (RevCommit commit : ancestry.range(bottoms.subList(0, 1), head)) {
            if (commit.getParentCount() < 2) {
                upstream.add(PatchIdentity.of(repo, commit, Pathspec.ALL));
            }
        }
        List<RevCommit> commits = new ArrayList<>(ancestry.range(head, bottoms));
        commits.removeIf(commit -> commit.getParentCount() > 1);
        Collections.reverse(commits);
        for (RevCommit commit : commits) {
            String id = arguments.has("--abbrev")
                    ? repo.abbreviate(commit, arguments.number("--abbrev", 7))
                    : commit.name();
            repo.console()
                    .println((upstream.contains(PatchIdentity.of(repo, commit, Pathspec.ALL)) ? "- " : "+ ")
                            + id
                            + (arguments.has("--verbose") ? " " + Messages.subject(commit) : ""));
        }
        return 0;
    }
}
