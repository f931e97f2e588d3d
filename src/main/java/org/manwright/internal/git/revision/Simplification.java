package org.manwright.internal.git.revision;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.worktree.Pathspec;

/** The rules under "History Simplification" in git-log(1). A commit is dull when it leaves the paths as they were. */
final class Simplification {
    static final Options OPTIONS = Options.exact(
            "--full-history --simplify-merges --simplify-by-decoration --sparse --dense --show-pulls --remove-empty");

    private final Repo repo;
    private final Arguments arguments;
    private final Pathspec paths;
    private final Predicate<RevCommit> relevant;
    private boolean active;
    private final boolean rewrites;
    private final boolean dense;
    private final Set<RevCommit> decorated = new HashSet<>();
    private final Map<RevCommit, List<RevCommit>> parents = new HashMap<>();
    private final Map<RevCommit, Map<String, Blob>> files = new HashMap<>();
    private final Map<RevCommit, RevCommit> replacements = new HashMap<>();
    private final Set<RevCommit> dull = new HashSet<>();
    private final Set<RevCommit> pulls = new HashSet<>();
    private final Set<RevCommit> cutOff = new HashSet<>();

    /** A commit is relevant unless it lies beyond the bottom of the range. */
    Simplification(Repo repo, Arguments arguments, Pathspec paths, Predicate<RevCommit> relevant) throws IOException {
        this.repo = repo;
        this.arguments = arguments;
        this.paths = paths;
        this.relevant = relevant;
        this.active = !paths.isEmpty() || arguments.has("--simplify-by-decoration");
        this.rewrites =
                arguments.hasAny("--parents", "--graph", "--children", "--simplify-merges", "--simplify-by-decoration");
        this.dense = arguments
                .last("--sparse", "--dense")
                .filter(use -> use.is("--sparse"))
                .isEmpty();
        if (arguments.has("--simplify-by-decoration")) {
            Predicate<String> wanted = DecoratedRefs.of(repo, arguments);
            for (Map.Entry<String, ObjectId> ref :
                    repo.refs().list(Constants.R_REFS).entrySet()) {
                if (wanted.test(ref.getKey()) && repo.peel(ref.getValue()) instanceof RevCommit commit) {
                    decorated.add(commit);
                }
            }
            repo.head().filter(head -> wanted.test(Constants.HEAD)).ifPresent(decorated::add);
        }
    }

    /** Examines a commit, and gives the parents that the walk goes on to. */
    List<RevCommit> follow(RevCommit commit, Predicate<RevCommit> mayTakeOver) throws IOException {
        List<RevCommit> all = new ArrayList<>();
        for (RevCommit parent : cutOff.contains(commit) ? List.<RevCommit>of() : List.of(commit.getParents())) {
            all.add(repo.commit(parent));
        }
        parents.put(commit, all);
        List<RevCommit> followed = arguments.has("--first-parent") && all.size() > 1 ? all.subList(0, 1) : all;
        if (!active) {
            return followed;
        }
        if (arguments.has("--show-pulls") && all.size() > 1 && !isSame(commit, all.get(0))) {
            pulls.add(commit);
        }
        if (!isFull()) {
            for (RevCommit parent : followed) {
                if (isSame(commit, parent) && mayTakeOver.test(parent)) {
                    if (!pulls.contains(commit) || parent.equals(all.get(0))) {
                        dull.add(commit);
                    }
                    parents.put(commit, List.of(parent));
                    return List.of(parent);
                }
            }
        }
        for (RevCommit parent : followed) {
            if (arguments.has("--remove-empty") && files(parent).isEmpty() && !isSame(commit, parent)) {
                cutOff.add(parent);
            }
        }
        judge(commit, followed);
        return followed;
    }

    /** Whether every parent of a merge is followed. Asking for the separate diffs of merges implies it. */
    private boolean isFull() {
        return arguments.hasAny(
                        "--full-history",
                        "--simplify-merges",
                        "--simplify-by-decoration",
                        "--ancestry-path",
                        "-m",
                        "--dd",
                        "--remerge-diff")
                || arguments.values("--diff-merges").stream()
                        .anyMatch(mode -> !mode.matches("off|none|c|cc|(dense-)?combined"));
    }

    void impose(RevCommit commit, List<RevCommit> followed, boolean same) {
        active = true;
        if (same || !arguments.has("--first-parent")) {
            parents.put(commit, followed);
        }
        if (same) {
            dull.add(commit);
        }
    }

    private void judge(RevCommit commit, List<RevCommit> compared) throws IOException {
        List<RevCommit> counted = compared.stream().filter(relevant).toList();
        boolean same = !compared.isEmpty() || files(commit).isEmpty();
        for (RevCommit parent : counted.isEmpty() ? compared : counted) {
            same &= isSame(commit, parent);
        }
        if (same) {
            dull.add(commit);
        } else {
            dull.remove(commit);
        }
    }

    private boolean isSame(RevCommit commit, RevCommit parent) throws IOException {
        return !decorated.contains(commit) && (paths.isEmpty() || files(commit).equals(files(parent)));
    }

    private Map<String, Blob> files(RevCommit commit) throws IOException {
        Map<String, Blob> limited = files.get(commit);
        if (limited == null) {
            limited = repo.files(commit);
            limited.keySet().removeIf(path -> !paths.matches(path));
            files.put(commit, limited);
        }
        return limited;
    }

    /** Applies {@code --simplify-merges} to a walk in which children come first. */
    void finish(List<RevCommit> order, Set<RevCommit> hidden) throws IOException {
        if (!active || !arguments.hasAny("--simplify-merges", "--simplify-by-decoration")) {
            return;
        }
        for (int index = order.size() - 1; index >= 0; index--) {
            RevCommit commit = order.get(index);
            List<RevCommit> before = parents(commit).stream()
                    .limit(arguments.has("--first-parent") ? 1 : Integer.MAX_VALUE)
                    .toList();
            List<RevCommit> after = reduce(
                    commit,
                    before.stream()
                            .map(parent -> replacements.getOrDefault(parent, parent))
                            .distinct()
                            .toList());
            parents.put(commit, after);
            if (after.size() < before.size()) {
                judge(commit, after);
            }
            if (dense && dull.contains(commit) && !hidden.contains(commit) && !pulls.contains(commit)) {
                onlyParent(commit).ifPresent(parent -> replacements.put(commit, parent));
            }
        }
    }

    /** Drops the parents that another one leads to, and empty roots, but never all that the commit is the same as. */
    private List<RevCommit> reduce(RevCommit commit, List<RevCommit> candidates) throws IOException {
        if (candidates.size() < 2) {
            return candidates;
        }
        List<RevCommit> kept = new ArrayList<>(new Ancestry(repo).independent(candidates));
        kept.removeIf(parent -> parent.getParentCount() == 0 && dull.contains(parent));
        List<RevCommit> same = new ArrayList<>();
        for (RevCommit parent : candidates) {
            if (isSame(commit, parent)) {
                same.add(parent);
            }
        }
        if (!same.isEmpty() && Collections.disjoint(same, kept)) {
            kept.add(same.get(0));
        }
        return candidates.stream().filter(kept::contains).toList();
    }

    private Optional<RevCommit> onlyParent(RevCommit commit) {
        List<RevCommit> all = parents(commit);
        List<RevCommit> counted = all.size() == 1 || arguments.has("--first-parent")
                ? all.stream().limit(1).toList()
                : all.stream().filter(relevant).toList();
        return counted.size() == 1 ? Optional.of(counted.get(0)) : Optional.empty();
    }

    /** A dull merge stays when the parents are shown, as it holds two lines of history together. */
    boolean keeps(RevCommit commit) {
        return !replacements.containsKey(commit)
                && (!dense
                        || !dull.contains(commit)
                        || (rewrites
                                && (pulls.contains(commit)
                                        || parents(commit).stream()
                                                        .filter(relevant)
                                                        .count()
                                                > 1)));
    }

    List<RevCommit> parents(RevCommit commit) {
        return parents.getOrDefault(commit, List.of(commit.getParents()));
    }

    List<RevCommit> shownParents(RevCommit commit, Set<RevCommit> hidden) {
        return !active || !rewrites || !dense
                ? parents(commit)
                : parents(commit).stream()
                        .flatMap(parent -> nearest(parent, hidden).stream())
                        .distinct()
                        .toList();
    }

    private Optional<RevCommit> nearest(RevCommit start, Set<RevCommit> hidden) {
        RevCommit commit = start;
        while (dull.contains(commit)
                && !hidden.contains(commit)
                && onlyParent(commit).isPresent()) {
            commit = onlyParent(commit).orElseThrow();
        }
        return dull.contains(commit) && parents(commit).isEmpty() ? Optional.empty() : Optional.of(commit);
    }
}
