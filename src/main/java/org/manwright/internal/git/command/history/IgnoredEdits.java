package org.manwright.internal.git.command.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;
import org.manwright.internal.git.format.MailHeaders;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * Guesses which old line each changed line of an ignored commit was made from, by the pairs of neighbouring characters
 * that they share. Git does not document its guess, so only one that leaves no doubt is given.
 */
record IgnoredEdits(RawText before, RawText after) {
    /** A line that shares fewer pairs than this with every line outside its edit resembles none of them. */
    private static final int FAINT = 10;

    /** For each new line of an edit that resembles an old one, the index of that. */
    Map<Integer, Integer> origins(Edit edit) {
        Map<Integer, Integer> origins = new HashMap<>();
        Map<Integer, List<String>> unclaimed = new HashMap<>();
        int last = -1;
        for (int line = edit.getBeginB(); line < edit.getEndB(); line++) {
            List<String> pairs = pairs(after.getString(line));
            int origin = likest(pairs, edit.getBeginA(), edit.getEndA(), 1);
            if (origin >= 0) {
                List<String> left = unclaimed.computeIfAbsent(origin, index -> pairs(before.getString(index)));
                int shared = shared(pairs, pairs(before.getString(origin)));
                if (origin < last
                        || Math.abs(origin - edit.getBeginA() - (line - edit.getBeginB())) > FAINT / 2
                        || take(pairs, left) < shared) {
                    throw doubtful();
                }
                last = origin;
            } else {
                origin = likest(pairs, 0, before.size(), FAINT);
            }
            if (origin >= 0) {
                origins.put(line, origin);
            }
        }
        return origins;
    }

    /** The one old line of a range that shares the most pairs, if it shares enough. */
    private int likest(List<String> pairs, int from, int to, int least) {
        List<Integer> scores = IntStream.range(from, to)
                .mapToObj(line -> shared(pairs, pairs(before.getString(line))))
                .toList();
        int best = scores.stream().reduce(0, Math::max);
        if (best >= least && Collections.frequency(scores, best) > 1) {
            throw doubtful();
        }
        return best < least ? -1 : from + scores.indexOf(best);
    }

    private static List<String> pairs(String line) {
        String text = (" " + line + " ").toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
        if (!MailHeaders.isAscii(line)) {
            throw doubtful();
        }
        return IntStream.range(1, text.length())
                .mapToObj(at -> text.substring(at - 1, at + 1))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static int shared(List<String> pairs, List<String> others) {
        return take(pairs, new ArrayList<>(others));
    }

    private static int take(List<String> pairs, List<String> stock) {
        int size = stock.size();
        pairs.forEach(stock::remove);
        return size - stock.size();
    }

    private static UnsupportedException doubtful() {
        return new UnsupportedException("git blame's guess at a line of an ignored commit that resembles several");
    }
}
