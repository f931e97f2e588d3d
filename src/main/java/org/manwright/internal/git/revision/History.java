package org.manwright.internal.git.revision;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.repo.Blob;
import org.manwright.internal.git.repo.Repo;

/** Lists the commits of a selection: simplified by its paths, ordered, filtered and counted as in git-rev-list(1). */
public final class History {
    public static final Options OPTIONS = Options.exact(
                    "-<n>|-n|--max-count= --skip= --reverse --first-parent --topo-order --date-order")
            .and(Selection.OPTIONS)
            .and(CommitFilter.OPTIONS);

    private record Queued(RevCommit commit, int arrival) {}

    private static final Comparator<Queued> NEWEST_FIRST = Comparator.comparingInt(
                    (Queued queued) -> -queued.commit.getCommitTime())
            .thenComparingInt(Queued::arrival);

    private final Repo repo;
    private final Arguments arguments;
    private final Selection selection;
    private final Set<RevCommit> hidden;
    private final Map<RevCommit, List<RevCommit>> followed = new LinkedHashMap<>();
    private final Set<RevCommit> untouched = new HashSet<>();

    public History(Repo repo, Arguments arguments, Selection selection) throws IOException {
        this.repo = repo;
        this.arguments = arguments;
        this.selection = selection;
        this.hidden =
                new HashSet<>(new Ancestry(repo).range(selection.commits(repo, Selection.Tip::excluded), List.of()));
        walk();
    }

    /** The commits to show. */
    public List<RevCommit> commits() throws IOException {
        return limit(matching());
    }

    /** The commits that pass the filters, in order, before {@link #limit}. */
    public List<RevCommit> matching() throws IOException {
        Predicate<RevCommit> filter = CommitFilter.of(repo, arguments);
        boolean sorted = arguments.hasAny("--topo-order", "--date-order", "--graph");
        return (sorted ? childrenFirst(arguments.has("--date-order")) : List.copyOf(followed.keySet()))
                .stream()
                        .filter(commit -> !untouched.contains(commit) && filter.test(commit))
                        .toList();
    }

    /** Applies {@code --skip}, {@code --max-count} and {@code --reverse}. */
    public <T> List<T> limit(List<T> all) {
        int most = arguments.number("--max-count", -1);
        List<T> kept = new ArrayList<>(all.stream()
                .skip(Math.max(0, arguments.number("--skip", 0)))
                .limit(most < 0 ? all.size() : most)
                .toList());
        if (arguments.has("--reverse")) {
            Collections.reverse(kept);
        }
        return kept;
    }

    /** The parents that the walk went on to. A merge that took the paths whole from one parent has only that one. */
    public List<RevCommit> parents(RevCommit commit) {
        return followed.getOrDefault(commit, List.of());
    }

    private void walk() throws IOException {
        Queue<Queued> queue = new PriorityQueue<>(NEWEST_FIRST);
        Set<RevCommit> seen = new HashSet<>(hidden);
        List<RevCommit> next = selection.commits(repo, tip -> !tip.excluded());
        while (true) {
            for (RevCommit commit : next) {
                if (seen.add(commit)) {
                    queue.add(new Queued(commit, seen.size()));
                }
            }
            if (queue.isEmpty()) {
                return;
            }
            RevCommit commit = queue.remove().commit;
            next = simplify(commit);
            followed.put(commit, next);
        }
    }

    private List<RevCommit> simplify(RevCommit commit) throws IOException {
        List<RevCommit> parents = new ArrayList<>();
        for (RevCommit parent : commit.getParents()) {
            if (parents.isEmpty() || !arguments.has("--first-parent")) {
                parents.add(repo.commit(parent));
            }
        }
        if (selection.paths().isEmpty()) {
            return parents;
        }
        Map<String, Blob> files = limitedFiles(commit);
        List<RevCommit> bottoms = selection.commits(repo, Selection.Tip::excluded);
        List<RevCommit> relevant = parents.stream()
                .filter(parent -> !hidden.contains(parent) || bottoms.contains(parent))
                .toList();
        boolean same = !parents.isEmpty() || files.isEmpty();
        for (RevCommit parent : relevant.isEmpty() ? parents : relevant) {
            if (!limitedFiles(parent).equals(files)) {
                same = false;
            } else if (!relevant.isEmpty()) {
                untouched.add(commit);
                return List.of(parent);
            }
        }
        if (same) {
            untouched.add(commit);
        }
        return parents;
    }

    private Map<String, Blob> limitedFiles(RevCommit commit) throws IOException {
        Map<String, Blob> files = repo.files(commit);
        files.keySet().removeIf(path -> !selection.paths().matches(path));
        return files;
    }

    /** No parent comes before its children. Unless by date, one line of history is finished before the next. */
    private List<RevCommit> childrenFirst(boolean byDate) {
        Map<RevCommit, Integer> children = new HashMap<>();
        followed.values().forEach(parents -> parents.forEach(parent -> children.merge(parent, 1, Integer::sum)));
        Queue<Queued> ready =
                new PriorityQueue<>(byDate ? NEWEST_FIRST : Comparator.comparingInt(queued -> -queued.arrival));
        int arrival = 0;
        for (RevCommit commit : followed.keySet()) {
            if (!children.containsKey(commit)) {
                arrival++;
                ready.add(new Queued(commit, byDate ? arrival : -arrival));
            }
        }
        List<RevCommit> order = new ArrayList<>();
        while (!ready.isEmpty()) {
            RevCommit commit = ready.remove().commit;
            order.add(commit);
            for (RevCommit parent : parents(commit)) {
                if (children.merge(parent, -1, Integer::sum) == 0 && followed.containsKey(parent)) {
                    ready.add(new Queued(parent, ++arrival));
                }
            }
        }
        return order;
    }
}
