package org.manwright.internal.git.revision;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.ToLongFunction;
import org.eclipse.jgit.revwalk.RevCommit;

/** Hands out the commit with the highest rank, and of equals the one that came first. */
final class CommitQueue {
    private record Queued(RevCommit commit, long rank, int arrival) {}

    private final Queue<Queued> queue = new PriorityQueue<>(
            Comparator.comparingLong(Queued::rank).reversed().thenComparingInt(Queued::arrival));
    private final ToLongFunction<RevCommit> rank;
    private int arrivals;

    CommitQueue(ToLongFunction<RevCommit> rank) {
        this.rank = rank;
    }

    void add(RevCommit commit) {
        queue.add(new Queued(commit, rank.applyAsLong(commit), arrivals++));
    }

    boolean isEmpty() {
        return queue.isEmpty();
    }

    RevCommit remove() {
        return queue.remove().commit();
    }
}
