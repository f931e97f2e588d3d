package org.manwright.internal.repository;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeSet;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.EmptyTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.AndTreeFilter;
import org.eclipse.jgit.treewalk.filter.PathFilterGroup;
import org.eclipse.jgit.treewalk.filter.TreeFilter;
import org.jspecify.annotations.Nullable;

/**
 * Does {@code git log -- PATH} for many paths in one pass. Each waiting commit holds the paths that it has to explain.
 * A path that is the same in some parent goes on to that parent, so a merge is never blamed for a side branch's work;
 * one that differs from all parents was changed here.
 */
final class ChangeWalk {
    private final RevWalk walk;
    private final List<String> paths;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final int latest;
    private final Map<RevCommit, BitSet> waiting = new HashMap<>();
    private final Queue<RevCommit> queue = new PriorityQueue<>(
            Comparator.comparingInt(RevCommit::getCommitTime).reversed().thenComparing(Comparator.naturalOrder()));
    private final Map<RevCommit, BitSet> changes = new LinkedHashMap<>();
    private final BitSet explained = new BitSet();

    /** @param latest how many commits are listed with all their paths; after those, only a path's last change is */
    ChangeWalk(RevWalk walk, Collection<String> paths, int latest) {
        this.walk = walk;
        this.paths = List.copyOf(new TreeSet<>(paths));
        this.latest = latest;
        this.paths.forEach(path -> numbers.put(path, numbers.size()));
    }

    /** Looks at no more than {@code depth} commits. */
    ChangeLog from(ObjectId start, int depth) throws IOException {
        if (paths.isEmpty()) {
            return ChangeLog.EMPTY;
        }
        walk.setRetainBody(false);
        try (TreeWalk trees = new TreeWalk(walk.getObjectReader())) {
            trees.setRecursive(true);
            trees.setFilter(AndTreeFilter.create(TreeFilter.ANY_DIFF, PathFilterGroup.createFromStrings(paths)));
            RevCommit head = walk.parseCommit(start);
            pass(head, differing(trees, head, null));
            for (int seen = 0; seen < depth && !queue.isEmpty(); seen++) {
                visit(trees, queue.remove());
            }
        }
        List<ChangeLog.Entry> entries = new ArrayList<>();
        for (Map.Entry<RevCommit, BitSet> change : changes.entrySet()) {
            walk.parseBody(change.getKey());
            entries.add(new ChangeLog.Entry(
                    Commit.of(change.getKey()),
                    change.getValue().stream().mapToObj(paths::get).toList()));
        }
        return new ChangeLog(entries);
    }

    private void visit(TreeWalk trees, RevCommit commit) throws IOException {
        BitSet open = Objects.requireNonNull(waiting.remove(commit));
        if (changes.size() >= latest) {
            open.andNot(explained);
        }
        if (commit.getParentCount() == 0) {
            open.and(differing(trees, commit, null));
        }
        for (int i = 0; i < commit.getParentCount() && !open.isEmpty(); i++) {
            RevCommit parent = walk.parseCommit(commit.getParent(i));
            BitSet same = (BitSet) open.clone();
            same.andNot(differing(trees, commit, parent));
            pass(parent, same);
            open.andNot(same);
        }
        if (!open.isEmpty()) {
            changes.computeIfAbsent(commit, first -> new BitSet()).or(open);
            explained.or(open);
            for (RevCommit parent : commit.getParents()) {
                pass(parent, open);
            }
        }
    }

    private void pass(RevCommit commit, BitSet open) {
        if (!open.isEmpty()) {
            if (!waiting.containsKey(commit)) {
                queue.add(commit);
            }
            waiting.computeIfAbsent(commit, first -> new BitSet()).or(open);
        }
    }

    /** Without a parent, the paths that exist. */
    private BitSet differing(TreeWalk trees, RevCommit commit, @Nullable RevCommit parent) throws IOException {
        trees.reset(commit.getTree());
        if (parent == null) {
            trees.addTree(new EmptyTreeIterator());
        } else {
            trees.addTree(parent.getTree());
        }
        BitSet found = new BitSet();
        while (trees.next()) {
            Integer number = numbers.get(trees.getPathString());
            if (number != null) {
                found.set(number);
            }
        }
        return found;
    }
}
