package org.manwright.internal.git.diff;

import org.eclipse.jgit.diff.RawText;

/** The indent heuristic: a change reads best when its edges fall after blank lines and before shallow ones. */
record Indentation(RawText text) {
    private static final int BLANK = -1;
    private static final int MOST_BLANKS = 20;
    private static final int INDENT_WEIGHT = 60;

    private record Badness(int indent, int penalty) {
        Badness plus(Badness other) {
            return new Badness(indent + other.indent, penalty + other.penalty);
        }

        boolean isNoWorseThan(Badness other) {
            return INDENT_WEIGHT * Integer.compare(indent, other.indent) + penalty - other.penalty <= 0;
        }
    }

    /** The best place in a range for the end of a run of this many lines. */
    int bestEnd(int first, int last, int size) {
        int bestEnd = first;
        Badness best = null;
        for (int end = first; end <= last; end++) {
            Badness badness = edge(end).plus(edge(end - size));
            if (best == null || badness.isNoWorseThan(best)) {
                best = badness;
                bestEnd = end;
            }
        }
        return bestEnd;
    }

    private Badness edge(int line) {
        int above = blanks(line - 1, -1);
        int previous = above == MOST_BLANKS ? 0 : indent(line - 1 - above);
        int gap = blanks(line + 1, 1);
        int next = gap == MOST_BLANKS ? 0 : indent(line + 1 + gap);
        int below = indent(line) == BLANK ? 1 + gap : 0;
        int indent = below > 0 ? next : indent(line);
        int penalty = (line == 0 ? 1 : 0) + (line >= text.size() ? 21 : 0) - 30 * (above + below) + 6 * below;
        boolean spaced = above + below > 0;
        if (indent != BLANK && previous != BLANK && indent != previous) {
            if (indent > previous) {
                penalty += spaced ? 10 : -4;
            } else {
                penalty += spaced ? 17 : next > indent ? 24 : 23;
            }
        }
        return new Badness(indent, penalty);
    }

    private int blanks(int from, int step) {
        int count = 0;
        for (int line = from;
                line >= 0 && line < text.size() && count < MOST_BLANKS && indent(line) == BLANK;
                line += step) {
            count++;
        }
        return count;
    }

    private int indent(int line) {
        String content = line < 0 || line >= text.size() ? "" : text.getString(line);
        int width = 0;
        for (int at = 0; at < content.length(); at++) {
            char letter = content.charAt(at);
            if (!Character.isWhitespace(letter)) {
                return width;
            }
            width += letter == '\t' ? 8 - width % 8 : letter == ' ' ? 1 : 0;
        }
        return BLANK;
    }
}
