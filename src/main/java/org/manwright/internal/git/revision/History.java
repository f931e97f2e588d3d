package org.manwright.internal.git.revision;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * Lists the commits of a selection: simplified by its paths, ordered, filtered and counted as in git-rev-list(1).
 *
 * <p>JGit's {@code RevWalk} says what is reachable, through {@link Ancestry}. The listing is made here because that walk
 * has only the default simplification, has no order by author date, and breaks ties in {@code --date-order} otherwise than Git.
 */
public final class History {
    public static final Options OPTIONS = Options.exact("""
            -<n>|-n|--max-count= --skip= --reverse --first-parent --topo-order --date-order --author-date-order --no-walk[=]
            --do-walk --ancestry-path[=] --exclude-first-parent-only --maximal-only
            """)
            .and(Selection.OPTIONS)
            .and(CommitFilter.OPTIONS)
            .and(Simplification.OPTIONS)
            .and(Sides.OPTIONS);

    private final Repo repo;
    private final Arguments arguments;
    private final Selection selection;
    private final List<RevCommit> bottoms;
    private final Set<RevCommit> hidden;
    private final Simplification simplification;
    private final Map<RevCommit, String> sources = new HashMap<>();
    private final List<RevCommit> order;
    private final Sides sides;

    public History(Repo repo, Arguments arguments, Selection selection) throws IOException {
        this(repo, arguments, selection, true);
    }

    /** Unless it {@code walks}, it lists only the tips. */
    public History(Repo repo, Arguments arguments, Selection selection, boolean walks) throws IOException {
        this.repo = repo;
        this.arguments = arguments;
        this.selection = selection;
        this.bottoms = selection.commits(repo, Selection.Tip::excluded);
        this.hidden = new HashSet<>();
        if (arguments.has("--exclude-first-parent-only")) {
            for (RevCommit bottom : bottoms) {
                hidden.addAll(new Ancestry(repo).firstParents(bottom));
            }
        } else {
            hidden.addAll(new Ancestry(repo).range(bottoms, List.of()));
        }
        if (arguments.has("--ancestry-path")) {
            hideStrangers();
        }
        this.simplification = new Simplification(
                repo, arguments, selection.paths(), commit -> !hidden.contains(commit) || bottoms.contains(commit));
        boolean stays = !walks
                || (bottoms.isEmpty()
                        && arguments
                                .last("--no-walk", "--do-walk", "--max-count")
                                .filter(use -> use.is("--no-walk"))
                                .isPresent());
        List<RevCommit> found = walk(stays);
        this.order = stays ? found : sort(found);
        simplification.finish(order, hidden);
        this.sides = new Sides(repo, arguments, selection, order);
    }

    /** Hides the commits that are neither ancestors nor descendants of a named one, or by default of an excluded one. */
    private void hideStrangers() throws IOException {
        if (arguments.has("--exclude-first-parent-only")) {
            throw new UnsupportedException("--ancestry-path with --exclude-first-parent-only");
        }
        List<RevCommit> anchors = new ArrayList<>();
        for (String name : arguments.values("--ancestry-path")) {
            if (name.isEmpty() && bottoms.isEmpty()) {
                throw GitException.fatal("--ancestry-path given but there are no bottom commits");
            }
            anchors.addAll(
                    name.isEmpty()
                            ? bottoms
                            : List.of(new Revisions(repo)
                                    .commit(name)
                                    .orElseThrow(() -> new GitException(
                                            128, "error: could not get commit for --ancestry-path argument " + name))));
        }
        Ancestry ancestry = new Ancestry(repo);
        Set<RevCommit> below = new HashSet<>(ancestry.range(anchors, List.of()));
        for (RevCommit commit : ancestry.range(selection.commits(repo, tip -> !tip.excluded()), bottoms)) {
            if (!below.contains(commit) && Collections.disjoint(ancestry.range(List.of(commit), List.of()), anchors)) {
                hidden.add(commit);
            }
        }
    }

    private List<RevCommit> walk(boolean stays) throws IOException {
        arguments.allowValues("--no-walk", "sorted", "unsorted");
        boolean unsorted = stays && arguments.value("--no-walk").orElse("").equals("unsorted");
        CommitQueue queue = new CommitQueue(commit -> unsorted ? 0 : commit.getCommitTime());
        for (Selection.Tip tip : selection.tips()) {
            if (repo.peel(tip.id()) instanceof RevCommit commit
                    && !hidden.contains(commit)
                    && sources.putIfAbsent(commit, tip.name()) == null) {
                queue.add(commit);
            }
        }
        long since = CommitFilter.time(repo, arguments, "--since", Long.MIN_VALUE);
        List<RevCommit> found = new ArrayList<>();
        while (!queue.isEmpty()) {
            RevCommit commit = queue.remove();
            if (commit.getCommitTime() < since) {
                continue;
            }
            found.add(commit);
            for (RevCommit parent : stays
                    ? List.<RevCommit>of()
                    : simplification.follow(commit, parent -> !isKnownHidden(parent, commit))) {
                if (!stays && sources.putIfAbsent(parent, source(commit)) == null && !hidden.contains(parent)) {
                    queue.add(parent);
                }
            }
        }
        return found;
    }

    /**
     * Git learns what is excluded as its walk goes down by date. So when it simplifies a merge, it takes a parent far below
     * the bottom of the range for one inside it.
     */
    private boolean isKnownHidden(RevCommit parent, RevCommit merge) {
        if (!hidden.contains(parent) || bottoms.contains(parent)) {
            return false;
        }
        Set<RevCommit> read = new HashSet<>(sources.keySet());
        hidden.stream()
                .filter(commit -> commit.getCommitTime() > merge.getCommitTime())
                .forEach(commit -> read.addAll(List.of(commit.getParents())));
        Set<RevCommit> known = new HashSet<>();
        Deque<RevCommit> pending = new ArrayDeque<>(bottoms);
        while (!pending.isEmpty()) {
            Stream.of(pending.remove().getParents())
                    .filter(older -> known.add(older) && read.contains(older))
                    .forEach(pending::add);
        }
        return known.contains(parent);
    }

    private List<RevCommit> sort(List<RevCommit> commits) {
        String rule = arguments
                .last("--topo-order", "--date-order", "--author-date-order")
                .map(Arguments.Given::name)
                .orElse(
                        arguments.hasAny("--graph", "-L", "--simplify-merges", "--simplify-by-decoration")
                                ? "--topo-order"
                                : "");
        return switch (rule) {
            case "--topo-order" -> childrenFirst(commits, null);
            case "--date-order" -> childrenFirst(commits, RevCommit::getCommitTime);
            case "--author-date-order" ->
                childrenFirst(
                        commits,
                        commit -> commit.getAuthorIdent().getWhenAsInstant().getEpochSecond());
            default -> {
                // Git reads ahead to rewrite parents, which shows in the order where dates do not settle it.
                if (arguments.has("--parents")
                        && !selection.paths().isEmpty()
                        && bottoms.isEmpty()
                        && !isOneLine(commits)
                        && !hasFallingDates(commits)) {
                    throw new UnsupportedException(
                            "the order of --parents with paths, among commits whose dates do not tell it");
                }
                yield commits;
            }
        };
    }

    /** No parent comes before its children. Without a time to go by, one line of history is finished before the next. */
    private List<RevCommit> childrenFirst(List<RevCommit> commits, @Nullable ToLongFunction<RevCommit> time) {
        Map<RevCommit, Integer> waiting = new HashMap<>();
        commits.forEach(commit -> waiting.put(commit, 0));
        commits.forEach(commit -> simplification
                .parents(commit)
                .forEach(parent -> waiting.computeIfPresent(parent, (key, count) -> count + 1)));
        List<RevCommit> sorted = new ArrayList<>();
        Map<RevCommit, Long> freed = new HashMap<>();
        CommitQueue ready = new CommitQueue(time == null ? commit -> freed.getOrDefault(commit, 0L) : time);
        commits.stream().filter(commit -> waiting.getOrDefault(commit, 0) == 0).forEach(ready::add);
        while (!ready.isEmpty()) {
            RevCommit commit = ready.remove();
            sorted.add(commit);
            for (RevCommit parent : simplification.parents(commit)) {
                if (waiting.merge(parent, -1, Integer::sum) == 0) {
                    freed.put(parent, freed.size() + 1L);
                    ready.add(parent);
                }
            }
        }
        return sorted;
    }

    /** Every commit that the walk met, in order. */
    public List<RevCommit> walked() {
        return Collections.unmodifiableList(order);
    }

    /** Simplifies by another rule than that of paths: gives a commit the parents that matter, and says if it is dull. */
    public void simplify(RevCommit commit, List<RevCommit> parents, boolean dull) {
        simplification.impose(commit, parents, dull);
    }

    /** The commits to show. */
    public List<RevCommit> commits() throws IOException {
        List<RevCommit> commits = new ArrayList<>(cut(matching(), true));
        if (arguments.has("--reverse")) {
            Collections.reverse(commits);
        }
        return commits;
    }

    /** The commits that pass the filters, in order, before {@link #cut}. */
    public List<RevCommit> matching() throws IOException {
        return matching(ShownNotes.NONE);
    }

    /** Searches some notes as well as the messages. */
    public List<RevCommit> matching(ShownNotes notes) throws IOException {
        BiPredicate<RevCommit, String> filter = CommitFilter.of(
                repo, arguments, commit -> simplification.parents(commit).size());
        List<RevCommit> candidates = arguments.has("--maximal-only") ? new Ancestry(repo).independent(order) : order;
        List<RevCommit> matching = new ArrayList<>();
        for (RevCommit commit : candidates) {
            if (simplification.keeps(commit)
                    && sides.keeps(commit)
                    && filter.test(commit, notes.raw(commit).orElse(""))) {
                matching.add(commit);
            }
        }
        return matching;
    }

    /** Applies {@code --skip}, and if {@code counted} then {@code --max-count} too. */
    public <T> List<T> cut(List<T> all, boolean counted) {
        int most = counted ? arguments.number("--max-count", -1) : -1;
        return all.stream()
                .skip(Math.max(0, arguments.number("--skip", 0)))
                .limit(most < 0 ? all.size() : most)
                .toList();
    }

    /** The parents to print: with {@code --parents} or {@code --graph}, the nearest ancestors that are shown. */
    public List<RevCommit> shownParents(RevCommit commit) {
        return simplification.shownParents(commit, hidden);
    }

    /** The children within this history, oldest first. */
    public List<RevCommit> children(RevCommit commit) {
        List<RevCommit> children = new ArrayList<>(order);
        children.removeIf(child -> !simplification.parents(child).contains(commit));
        Collections.reverse(children);
        return children;
    }

    /** The parents of these commits that are not among them. */
    public List<RevCommit> boundary(List<RevCommit> shown) throws IOException {
        List<RevCommit> edge = new ArrayList<>();
        for (RevCommit commit : shown) {
            for (RevCommit parent : shownParents(commit)) {
                if (!shown.contains(parent) && !edge.contains(parent)) {
                    edge.add(0, repo.commit(parent));
                }
            }
        }
        return arguments.hasAny("--date-order", "--author-date-order") ? sort(edge) : childrenFirst(edge, null);
    }

    /** Whether a commit outside the walk changes the paths. */
    public boolean touches(RevCommit commit) throws IOException {
        simplification.follow(commit, parent -> true);
        return simplification.keeps(commit);
    }

    /** The name on the command line from which a commit was reached. */
    public String source(RevCommit commit) {
        return sources.getOrDefault(commit, "");
    }

    public Sides sides() {
        return sides;
    }

    private boolean isOneLine(List<RevCommit> commits) {
        return selection.tips().size() == 1
                && commits.stream()
                        .allMatch(commit -> simplification.parents(commit).size() < 2);
    }

    private static boolean hasFallingDates(List<RevCommit> commits) {
        return IntStream.range(1, commits.size())
                .allMatch(at ->
                        commits.get(at).getCommitTime() < commits.get(at - 1).getCommitTime());
    }
}
