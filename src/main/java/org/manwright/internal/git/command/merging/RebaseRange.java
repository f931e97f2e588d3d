package org.manwright.internal.git.command.merging;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.action.Branches;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.repo.Refs;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.Revisions;
import org.manwright.internal.git.revision.Upstream;

/**
 * What a rebase moves, and where to.
 *
 * @param branch the full name of the branch to move, or {@link RebaseState#DETACHED}
 * @param excluded the upstream, and then the fork point if there is one; nothing for {@code --root}
 */
record RebaseRange(
        String branch, RevCommit head, String upstreamName, List<RevCommit> excluded, String ontoName, RevCommit onto) {
    static RebaseRange parse(Repo repo, Arguments arguments) throws IOException {
        Revisions revisions = Revisions.reporting(repo);
        boolean root = arguments.has("--root");
        List<String> operands = arguments.operandsBetween(0, root ? 1 : 2);
        String upstreamName = root
                ? "--root"
                : operands.isEmpty()
                        ? configuredUpstream(repo)
                        : operands.get(0).replaceFirst("^-$", "@{-1}");
        List<RevCommit> excluded = new ArrayList<>();
        if (!root) {
            excluded.add(revisions
                    .commit(upstreamName)
                    .orElseThrow(() -> GitException.fatal("invalid upstream '" + upstreamName + "'")));
        }
        String named = switchesTo(arguments).orElse(null);
        String branch = named == null
                ? repo.refs().currentBranch().orElse(RebaseState.DETACHED)
                : new Branches(repo).exists(named) ? Constants.R_HEADS + named : RebaseState.DETACHED;
        RevCommit head = named == null
                ? repo.head().orElseThrow(() -> GitException.fatal("Could not resolve HEAD to a commit"))
                : revisions
                        .commit(branch.equals(RebaseState.DETACHED) ? named : branch)
                        .orElseThrow(() -> GitException.fatal("no such branch/commit '" + named + "'"));
        boolean keepsBase = arguments.has("--keep-base");
        if (!root
                && arguments.flag(
                        "--fork-point",
                        operands.isEmpty() && !keepsBase && repo.config().flag("rebase.forkPoint", true))) {
            new Ancestry(repo).forkPoint(upstreamName, head).ifPresent(excluded::add);
        }
        if (root && !arguments.has("--onto")) {
            RevCommit nothing = RebaseMerges.emptyRoot(repo);
            return new RebaseRange(branch, head, upstreamName, excluded, nothing.name(), nothing);
        }
        String ontoName = arguments
                .value("--onto")
                .orElse(upstreamName
                        + (keepsBase
                                ? "..."
                                        + (named != null
                                                ? named
                                                : branch.equals(RebaseState.DETACHED)
                                                        ? Constants.HEAD
                                                        : Refs.shorten(branch))
                                : ""));
        RevCommit onto = onto(repo, ontoName)
                .orElseThrow(() -> GitException.fatal(
                        keepsBase
                                ? "'" + upstreamName + "': need exactly one merge base with branch"
                                : ontoName.contains("...")
                                        ? "'" + ontoName + "': need exactly one merge base"
                                        : "Does not point to a valid commit '" + ontoName + "'"));
        if (keepsBase && arguments.flag("--reapply-cherry-picks", true)) {
            excluded.set(0, onto);
        }
        return new RebaseRange(branch, head, upstreamName, excluded, ontoName, onto);
    }

    /** The branch or commit to check out first. */
    static Optional<String> switchesTo(Arguments arguments) {
        return arguments.operand(arguments.has("--root") ? 0 : 1);
    }

    private static String configuredUpstream(Repo repo) throws IOException {
        String branch = repo.refs().currentBranch().map(Refs::shorten).orElse(null);
        Upstream upstream = branch == null ? null : Upstream.of(repo, branch).orElse(null);
        if (upstream != null) {
            return upstream.ref();
        }
        repo.console()
                .println(
                        (branch == null
                                        ? "You are not currently on a branch."
                                        : "There is no tracking information for the current branch.")
                                + "\nPlease specify which branch you want to rebase against.\nSee git-rebase(1) for details.\n\n    git rebase '<branch>'\n");
        if (branch != null) {
            repo.console()
                    .println(
                            "If you wish to set tracking information for this branch you can do so with:\n\n    git branch --set-upstream-to="
                                    + repo.config()
                                            .get("branch." + branch + ".remote")
                                            .orElse("<remote>") + "/<branch> " + branch + "\n");
        }
        throw new GitException(1, "");
    }

    private static Optional<RevCommit> onto(Repo repo, String name) throws IOException {
        List<RevCommit> ends = new ArrayList<>();
        String[] words = name.split("\\.\\.\\.", 2);
        for (String word : words) {
            Revisions.reporting(repo)
                    .commit(word.isEmpty() ? Constants.HEAD : word)
                    .ifPresent(ends::add);
        }
        List<RevCommit> found = words.length == 1
                ? ends
                : ends.size() == 2 ? new Ancestry(repo).mergeBases(ends.get(0), ends.get(1)) : List.of();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** Whether the commits already lie in one line on the new base. */
    boolean isInPlace(Repo repo) throws IOException {
        Ancestry ancestry = new Ancestry(repo);
        return ancestry.isAncestor(onto, head)
                && (excluded.isEmpty()
                        || ancestry.mergeBases(excluded.get(0), head).equals(List.of(onto)))
                && excluded.stream().skip(1).allMatch(onto::equals)
                && ancestry.range(List.of(head), List.of(onto)).stream()
                        .allMatch(commit -> commit.getParentCount() < 2);
    }
}
