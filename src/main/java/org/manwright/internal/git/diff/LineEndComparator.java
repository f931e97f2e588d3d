package org.manwright.internal.git.diff;

import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.SequenceComparator;

/** Compares lines without the carriage return at their end. */
public final class LineEndComparator extends SequenceComparator<RawText> {
    @Override
    public boolean equals(RawText one, int line, RawText other, int otherLine) {
        return content(one, line).equals(content(other, otherLine));
    }

    @Override
    public int hash(RawText text, int line) {
        return content(text, line).hashCode();
    }

    private static String content(RawText text, int line) {
        String whole = text.getString(line, line + 1, false);
        return whole.substring(0, whole.length() - (whole.endsWith("\r\n") ? 2 : whole.endsWith("\n") ? 1 : 0));
    }
}
