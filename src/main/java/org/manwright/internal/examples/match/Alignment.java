package org.manwright.internal.examples.match;

import java.util.ArrayList;
import java.util.List;

/** The cheapest way to line up patterns with real items, which are lines or words. Gaps absorb items for nothing. */
final class Alignment {
    /** Either index is -1 where the other has no partner. Absorbed items are left out. */
    record Link(int pattern, int item) {}

    private static final long MOST_CELLS = 4_000_000;

    /** Dearer than any replacement, so that a changed line beside a gap is corrected rather than dropped. */
    private static final int UNPAIRED = 12;

    private static final int REPLACED = 11;
    private static final int LIKENESS = 10;

    private final List<LinePattern> patterns;
    private final List<String> items;
    private final Effort effort = new Effort();

    Alignment(List<LinePattern> patterns, List<String> items) {
        this.patterns = patterns;
        this.items = items;
    }

    boolean isAffordable() {
        return (patterns.size() + 1L) * (items.size() + 1L) <= MOST_CELLS;
    }

    List<Link> links() {
        int[][] cost = new int[patterns.size() + 1][items.size() + 1];
        for (int pattern = patterns.size(); pattern >= 0; pattern--) {
            for (int item = items.size(); item >= 0; item--) {
                boolean done = pattern == patterns.size() && item == items.size();
                cost[pattern][item] = done
                        ? 0
                        : Math.min(
                                paired(cost, pattern, item),
                                Math.min(dropped(cost, pattern, item), added(cost, pattern, item)));
            }
        }
        List<Link> links = new ArrayList<>();
        int pattern = 0;
        int item = 0;
        while (pattern < patterns.size() || item < items.size()) {
            int paired = paired(cost, pattern, item);
            int dropped = dropped(cost, pattern, item);
            int added = added(cost, pattern, item);
            if (paired <= dropped && paired <= added) {
                links.add(new Link(pattern++, item++));
            } else if (dropped <= added) {
                links.add(new Link(pattern++, -1));
            } else if (isFree(pattern, item)) {
                item++;
            } else {
                links.add(new Link(-1, item++));
            }
        }
        return links;
    }

    private int paired(int[][] cost, int pattern, int item) {
        if (pattern == patterns.size() || item == items.size() || isGap(pattern)) {
            return Integer.MAX_VALUE;
        }
        LinePattern shown = patterns.get(pattern);
        String real = items.get(item);
        int price = shown.fits(real, effort)
                ? 0
                : Screen.isHint(real) && !Screen.isHint(shown.text())
                        ? 2 * UNPAIRED
                        : REPLACED - likeness(shown.text(), real);
        return price + cost[pattern + 1][item + 1];
    }

    private int dropped(int[][] cost, int pattern, int item) {
        return pattern == patterns.size()
                ? Integer.MAX_VALUE
                : (isGap(pattern) ? 0 : UNPAIRED) + cost[pattern + 1][item];
    }

    private int added(int[][] cost, int pattern, int item) {
        return item == items.size()
                ? Integer.MAX_VALUE
                : (isFree(pattern, item) ? 0 : UNPAIRED) + cost[pattern][item + 1];
    }

    private boolean isFree(int pattern, int item) {
        return isGap(pattern) || Screen.isHint(items.get(item));
    }

    private boolean isGap(int pattern) {
        return pattern < patterns.size() && patterns.get(pattern).isGap();
    }

    /** From 0 to {@link #LIKENESS}, by how much the two share at their start and end. */
    private static int likeness(String first, String second) {
        int shorter = Math.min(first.length(), second.length());
        int head = 0;
        while (head < shorter && first.charAt(head) == second.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && first.charAt(first.length() - 1 - tail) == second.charAt(second.length() - 1 - tail)) {
            tail++;
        }
        return LIKENESS * (head + tail) / Math.max(1, Math.max(first.length(), second.length()));
    }
}
