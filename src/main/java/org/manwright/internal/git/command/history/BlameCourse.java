package org.manwright.internal.git.command.history;

import static org.eclipse.jgit.lib.Constants.HEAD;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.repo.Operation;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.Ancestry;
import org.manwright.internal.git.revision.CommitFilter;
import org.manwright.internal.git.revision.Selection;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.UnsupportedException;

/** The commits through which {@code git blame} traces lines: back to the parents, or with {@code --reverse} on to the children. */
final class BlameCourse {
    static final Options OPTIONS = Options.exact("--first-parent --root --no-root --after|--since= --reverse");

    private final Repo repo;
    private final Arguments arguments;
    private final Selection.@Nullable Tip start;
    private final Set<RevCommit> hidden;
    private final List<RevCommit> ahead;
    private final long since;

    BlameCourse(Repo repo, Arguments arguments, List<Selection.Tip> given) throws IOException {
        this.repo = repo;
        this.arguments = arguments;
        this.since = CommitFilter.time(repo, arguments, "--since", Long.MIN_VALUE);
        List<Selection.Tip> tips = new ArrayList<>(given);
        for (Selection.Tip tip : tips) {
            if (!(repo.peel(tip.id()) instanceof RevCommit)) {
                throw GitException.fatal("Non commit " + tip.name() + "?");
            }
        }
        if (isReverse() && tips.size() == 1 && !tips.get(0).excluded()) {
            Selection.Tip only = tips.get(0);
            if (arguments.has("--first-parent") && !(repo.parse(only.id()) instanceof RevCommit)) {
                throw new UnsupportedException("git blame --reverse --first-parent from a tag alone");
            }
            tips.set(0, new Selection.Tip(only.name(), only.id(), true, false));
            if (!repo.head().equals(Optional.of(repo.commit(only.id())))) {
                Selection.tips(repo, HEAD, false).ifPresent(tips::addAll);
            }
        } else if (!isReverse() && !repo.hasWorkTree() && tips.stream().allMatch(Selection.Tip::excluded)) {
            Selection.tips(repo, HEAD, false).ifPresent(tips::addAll);
        }
        Selection selection = new Selection(tips, Pathspec.ALL, true);
        List<RevCommit> bottoms = selection.commits(repo, Selection.Tip::excluded);
        this.start = start(tips);
        this.hidden = new HashSet<>(new Ancestry(repo).range(bottoms, List.of()));
        this.ahead = isReverse() ? ahead(selection.commits(repo, tip -> !tip.excluded()), bottoms) : List.of();
    }

    private Selection.@Nullable Tip start(List<Selection.Tip> tips) {
        List<ObjectId> bottoms = tips.stream()
                .filter(Selection.Tip::excluded)
                .map(Selection.Tip::id)
                .toList();
        List<Selection.Tip> starts = tips.stream()
                .filter(tip -> bottoms.contains(tip.id()) == isReverse())
                .toList();
        if (starts.size() > 1) {
            throw GitException.fatal("More than one commit to dig " + (isReverse() ? "up from, " : "from ")
                    + starts.get(1).name() + " and " + starts.get(0).name() + "?");
        }
        if (starts.isEmpty() && isReverse()) {
            throw GitException.fatal("No commit to dig up from?");
        }
        return starts.isEmpty() ? null : starts.get(0);
    }

    /** The commits after the start, oldest first. */
    private List<RevCommit> ahead(List<RevCommit> tops, List<RevCommit> bottoms) throws IOException {
        List<RevCommit> commits = new ArrayList<>(new Ancestry(repo).range(tops, bottoms));
        if (arguments.has("--first-parent")) {
            if (tops.isEmpty()) {
                throw GitException.fatal("--reverse and --first-parent together require specified latest commit");
            }
            if (tops.size() > 1) {
                throw new UnsupportedException("git blame --reverse --first-parent without one last commit");
            }
            List<RevCommit> line = new Ancestry(repo).firstParents(tops.get(0));
            if (!line.containsAll(bottoms)) {
                throw GitException.fatal("--reverse --first-parent together require range along first-parent chain");
            }
            commits.retainAll(line);
        }
        Collections.reverse(commits);
        return commits;
    }

    boolean isReverse() {
        return arguments.has("--reverse");
    }

    /** The commit with the file that is shown, unless that is the working one. */
    Optional<Selection.Tip> start() {
        return Optional.ofNullable(start);
    }

    /** Whether the search ended at a commit without looking further back. */
    boolean isBoundary(@Nullable RevCommit commit) throws IOException {
        boolean showsRoot = arguments
                .last("--root", "--no-root")
                .map(use -> use.is("--root"))
                .orElse(repo.config().flag("blame.showRoot", false));
        return commit != null
                && (hidden.contains(commit) || endsAt(commit) || (commit.getParentCount() == 0 && !showsRoot));
    }

    boolean endsAt(RevCommit commit) {
        return !isReverse() && (hidden.contains(commit) || commit.getCommitTime() < since);
    }

    /** The commits that may take lines over from one, or from the working tree. */
    List<RevCommit> next(@Nullable RevCommit commit) throws IOException {
        if (isReverse()) {
            return ahead.stream()
                    .filter(child -> Stream.of(child.getParents())
                            .limit(parentsFollowed())
                            .anyMatch(parent -> parent.equals(commit)))
                    .toList();
        }
        List<ObjectId> ids = new ArrayList<>(
                commit != null
                        ? List.of(commit.getParents())
                        : start != null
                                ? List.of(start.id())
                                : repo.head().stream().toList());
        if (commit == null) {
            ids.addAll(Operation.MERGE.heads(repo));
        }
        List<RevCommit> parents = new ArrayList<>();
        for (ObjectId id : ids.stream().limit(parentsFollowed()).toList()) {
            parents.add(repo.commit(id));
        }
        return parents;
    }

    private int parentsFollowed() {
        return arguments.has("--first-parent") ? 1 : Integer.MAX_VALUE;
    }
}
