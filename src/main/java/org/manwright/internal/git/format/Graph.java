package org.manwright.internal.git.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.eclipse.jgit.revwalk.RevCommit;

/**
 * The drawing of {@code --graph}. A lane is two characters wide and waits for one commit. Each commit gives these rows,
 * and after them the lanes run straight down for as long as its text goes on:
 *
 * <pre>
 * | |  \     room, made for an octopus
 * | *-. \    the commit
 * | |\ \ \   the fork to its parents
 * | |_|/ /   joins, until every edge has reached its lane
 * </pre>
 */
final class Graph {
    private enum Kind {
        STRAIGHT,
        GAP,
        ROOM,
        COMMIT,
        FORK,
        JOIN
    }

    private final Deque<Kind> rows = new ArrayDeque<>();
    private List<RevCommit> above = List.of();
    private List<RevCommit> below = new ArrayList<>();
    private List<RevCommit> parents = List.of();
    private Edges edges = new Edges();
    private Edges earlierEdges = edges;
    private Kind last = Kind.STRAIGHT;
    private char sign;
    private int lane;
    private int earlierLane;
    /** How many lanes a merge pushes its right-hand neighbours aside. */
    private int spread;

    private int earlierSpread;
    /** Whether a merge's first parent already has a lane further left. */
    private boolean leans;

    private int roomMade;
    private int width;

    void add(RevCommit commit, List<RevCommit> drawnParents, char commitSign) {
        boolean skipped = isUnfinished();
        earlierLane = lane;
        earlierSpread = spread;
        earlierEdges = edges;
        above = below;
        below = new ArrayList<>();
        parents = drawnParents;
        sign = commitSign;
        lane = above.contains(commit) ? above.indexOf(commit) : above.size();
        route();
        rows.clear();
        rows.addAll(Collections.nCopies(skipped ? 1 : 0, Kind.GAP));
        rows.addAll(Collections.nCopies(lane < above.size() - 1 ? 2 * dashes() : 0, Kind.ROOM));
        rows.add(Kind.COMMIT);
        rows.addAll(Collections.nCopies(parents.size() > 1 ? 1 : 0, Kind.FORK));
        roomMade = 0;
    }

    private void route() {
        edges = new Edges();
        spread = 0;
        leans = false;
        above.subList(0, lane).forEach(this::carry);
        if (parents.isEmpty()) {
            edges.append(Edges.NONE);
        } else if (parents.size() == 1) {
            carry(parents.get(0));
        } else {
            int target = laneBelow(parents.get(0));
            leans = target < lane;
            if (leans) {
                edges.reachLeft(target, lane - target);
            } else {
                edges.append(target);
            }
            spread = parents.size() - (leans ? 2 : 1);
            parents.subList(1, parents.size()).forEach(this::carry);
        }
        above.stream().skip(lane + 1L).forEach(this::carry);
        width = edges.width();
    }

    private void carry(RevCommit commit) {
        int target = laneBelow(commit);
        if (spread > 0 && edges.endsWith(target)) {
            spread = -1;
        } else {
            edges.append(target);
        }
    }

    private int laneBelow(RevCommit commit) {
        if (!below.contains(commit)) {
            below.add(commit);
        }
        return below.indexOf(commit);
    }

    private int dashes() {
        return Math.max(0, parents.size() - (leans ? 3 : 2));
    }

    int width() {
        return width;
    }

    boolean isUnfinished() {
        return !rows.isEmpty() || !edges.haveArrived();
    }

    /** The lines above the commit, and the start of its own. */
    String upToCommit() {
        StringBuilder text = new StringBuilder(rows.contains(Kind.COMMIT) ? "" : next());
        while (rows.contains(Kind.COMMIT)) {
            text.append(text.isEmpty() ? "" : "\n").append(next());
        }
        return text.toString();
    }

    /** The next row for a line that must not hold the commit. */
    String filler() {
        if (rows.peek() != Kind.COMMIT) {
            return next();
        }
        last = Kind.STRAIGHT;
        StringBuilder row = new StringBuilder();
        for (int at = 0; at < above.size(); at++) {
            row.append('|').append(" ".repeat(at == lane && parents.size() > 2 ? 2 * (parents.size() - 2) : 1));
        }
        return padded(row.toString());
    }

    String next() {
        Kind kind = !rows.isEmpty() ? rows.remove() : edges.haveArrived() ? Kind.STRAIGHT : Kind.JOIN;
        String row = switch (kind) {
            case STRAIGHT -> "| ".repeat(below.size());
            case GAP -> "...";
            case ROOM -> room();
            case COMMIT -> commit();
            case FORK -> fork();
            case JOIN -> edges.advance();
        };
        last = kind;
        return padded(row);
    }

    private String padded(String row) {
        return row + " ".repeat(Math.max(0, width - row.length()));
    }

    private String room() {
        StringBuilder row = new StringBuilder("| ".repeat(lane + 1) + " ".repeat(roomMade));
        for (int at = lane + 1; at < above.size(); at++) {
            row.append(roomMade > 0 || (last == Kind.FORK && at > earlierLane) ? "\\ " : "| ");
        }
        roomMade++;
        return row.toString();
    }

    private String commit() {
        StringBuilder row = new StringBuilder();
        for (int at = 0; at < Math.max(above.size(), lane + 1); at++) {
            if (at == lane) {
                row.append(sign).append(dashes() > 0 ? "-".repeat(2 * dashes() - 1) + "." : "");
            } else if (at > lane && spread > 0) {
                row.append(spread > 1 || (last == Kind.FORK && earlierSpread > 0 && at > earlierLane) ? '\\' : '|');
            } else {
                row.append(
                        last == Kind.JOIN && earlierEdges.target(2 * at + 1) == at && edges.target(2 * at) < at
                                ? '/'
                                : '|');
            }
            row.append(' ');
        }
        return row.toString();
    }

    private String fork() {
        StringBuilder row = new StringBuilder();
        boolean reaching = false;
        for (int at = 0; at < lane; at++) {
            row.append('|').append(leans && at == lane - 1 ? "" : reaching ? "_" : " ");
            reaching |= above.get(at).equals(parents.get(0));
        }
        row.append(leans ? "/|" : "|")
                .append(String.join(" ", Collections.nCopies(parents.size() - (leans ? 2 : 1), "\\")));
        row.append(spread == 0 || (spread > 0 && parents.size() > (leans ? 2 : 1)) ? " " : "");
        return row + (spread > 0 ? "\\ " : "| ").repeat(Math.max(0, above.size() - lane - 1));
    }
}
