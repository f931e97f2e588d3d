package org.manwright.internal.git.revision;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.manwright.internal.shell.process.UnsupportedException;

/** The commits that may still be the first bad one, and the choice of the next to test. */
public final class Suspects {
    /**
     * When the best commit is skipped, Git jumps to a pseudo-random place in the ranking, which depends only on how many
     * are left. These are the places that Git 2.39 chose when run on histories with 2 to 128 commits left.
     */
    private static final List<Integer> JUMPS =
            Stream.of("""
0 0 0 1 0 3 0 3 0 5 0 6 0 8 1 10 1 12 2 14 3 16 4 19 5 21 6 24 7 26 9 30 10 33 11 0 14 0 16 0 18 1
20 1 23 2 25 3 28 4 31 5 34 7 37 8 41 10 44 12 48 13 52 16 57 18 61 20 65 23 70 26 0 29 0 32 1 36 2
39 4 43 5 46 6 51 8 55 10 59 13 64 15 69 17 74 20 80 23 85 26 91 29 97 33 103 37 0 41 0 45 1 49 3 54
4 59 6 64 8 69 11 75 13 81 16 86
""".split("\\s")).map(Integer::valueOf).toList();

    private final List<RevCommit> oldestFirst;
    private final Set<RevCommit> counted;
    private final Set<RevCommit> range;
    private final Map<RevCommit, List<RevCommit>> parents = new HashMap<>();
    private final Map<RevCommit, Integer> weights = new HashMap<>();

    /** Takes the walk from the bad commit to the good ones, and all its commits, whatever paths they change. */
    public Suspects(History history, List<RevCommit> range) throws IOException {
        this.range = Set.copyOf(range);
        this.oldestFirst = new ArrayList<>(history.matching());
        Collections.reverse(oldestFirst);
        this.counted = new HashSet<>(oldestFirst);
        oldestFirst.forEach(commit -> parents.put(
                commit,
                history.shownParents(commit).stream().filter(counted::contains).toList()));
        for (RevCommit commit : oldestFirst) {
            Set<RevCommit> reached = new HashSet<>();
            Deque<RevCommit> open = new ArrayDeque<>(List.of(commit));
            while (!open.isEmpty()) {
                RevCommit next = open.remove();
                if (reached.add(next)) {
                    open.addAll(parents.getOrDefault(next, List.of()));
                }
            }

            weights.put(commit, reached.size());
        }
    }

    public int size() {
        return counted.size();
    }

    /** How many suspects a commit leads to, itself included. */
    public int weight(RevCommit commit) {
        return weights.getOrDefault(commit, 0);
    }

    public int distance(RevCommit commit) {
        return Math.min(weight(commit), size() - weight(commit));
    }

    /** The commit that halves the suspects best. Among equals, a merge comes first and a commit with no suspect parent last. */
    public RevCommit best() {
        return oldestFirst.stream()
                .filter(commit -> Stream.of(commit.getParents()).anyMatch(range::contains)
                        && Math.abs(2 * weight(commit) - size()) <= 1)
                .min(Comparator.comparing((RevCommit commit) ->
                                parents.getOrDefault(commit, List.of()).size() < 2)
                        .thenComparingInt(this::inversions))
                .or(() -> oldestFirst.stream().min(Comparator.comparingInt(commit -> -distance(commit))))
                .orElseThrow();
    }

    /** How often, on the line below a commit, equal dates put a parent after its child. Git then prefers another line. */
    private int inversions(RevCommit commit) {
        int count = 0;
        RevCommit child = commit;
        while (parents.getOrDefault(child, List.of()).size() == 1) {
            RevCommit parent = parents.getOrDefault(child, List.of()).get(0);
            count += oldestFirst.indexOf(parent) > oldestFirst.indexOf(child) ? 1 : 0;
            child = parent;
        }
        return count;
    }

    /** All of them, best first, as they are ranked once some are skipped. */
    public List<RevCommit> ranked() {
        return oldestFirst.stream()
                .sorted(Comparator.comparingInt((RevCommit commit) -> -distance(commit))
                        .thenComparing(RevCommit::name))
                .toList();
    }

    public Optional<RevCommit> avoiding(Set<ObjectId> skipped) {
        List<RevCommit> ranked = ranked();
        List<RevCommit> left =
                ranked.stream().filter(commit -> !skipped.contains(commit)).toList();
        if (left.size() - 2 >= JUMPS.size()) {
            throw new UnsupportedException("skipping among " + left.size() + " commits");
        }
        return left.stream()
                .skip(left.size() > 1 && skipped.contains(ranked.get(0)) ? JUMPS.get(left.size() - 2) : 0)
                .findFirst();
    }

    /** The number of tests to expect after the next: the binary logarithm, rounded up only from a third of the way. */
    public int steps() {
        int power = Integer.highestOneBit(size());
        return size() < 3 ? 0 : Integer.numberOfTrailingZeros(power) - (3 * (size() - power) > power ? 0 : 1);
    }
}
