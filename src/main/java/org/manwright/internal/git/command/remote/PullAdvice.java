package org.manwright.internal.git.command.remote;

import java.io.IOException;
import java.util.List;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;

/** Why {@code git pull} has nothing to merge or rebase onto. */
final class PullAdvice {
    private PullAdvice() {}

    static String noCandidate(Repo repo, Arguments arguments, boolean rebases) throws IOException {
        if (arguments.operands().size() > 1) {
            return (rebases ? "There is no candidate for rebasing against" : "There are no candidates for merging")
                    + " among the refs that you just fetched.\nGenerally this means that you provided a wildcard refspec which had no\nmatches on the remote end.";
        }
        String branch = repo.refs().currentBranch().map(Refs::shorten).orElse(null);
        String named = arguments.operand(0).orElse(null);
        if (named != null
                && branch != null
                && !Remote.branchSetting(repo, "remote").contains(named)) {
            return "You asked to pull from the remote '" + named
                    + "', but did not specify\na branch. Because this is not the default configured remote\nfor your current branch, you must specify a branch on the command line.";
        }
        String specify = "Please specify which branch you want to " + (rebases ? "rebase against" : "merge with")
                + ".\nSee git-pull(1) for details.\n\n    git pull <remote> <branch>\n";
        if (branch == null) {
            return "You are not currently on a branch.\n" + specify;
        }
        List<String> merges = Remote.branchSetting(repo, "merge");
        if (!merges.isEmpty()) {
            return "Your configuration specifies to merge with the ref '" + merges.get(0)
                    + "'\nfrom the remote, but no such ref was fetched.";
        }
        List<Remote> remotes = Remote.all(repo);
        return "There is no tracking information for the current branch.\n" + specify
                + "\nIf you wish to set tracking information for this branch you can do so with:\n\n    git branch --set-upstream-to="
                + (remotes.size() == 1 ? remotes.get(0).name() : "<remote>") + "/<branch> " + branch + "\n";
    }
}
