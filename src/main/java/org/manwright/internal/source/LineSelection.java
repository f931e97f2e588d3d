package org.manwright.internal.source;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.model.SourceLine;

/**
 * The {@code lines} attribute of an include.
 *
 * <pre>
 * lines = range {("," | ";") range}
 * range = first [".." [last | "-1"]]
 * </pre>
 */
public final class LineSelection {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(\\.\\.(?:(\\d{1,9})|-1)?)?");

    private LineSelection() {}

    public static List<SourceLine> select(List<SourceLine> lines, String ranges, Position directive) {
        BitSet chosen = new BitSet();
        for (String range : ranges.split("[,;]", -1)) {
            Matcher ends = RANGE.matcher(range.strip());
            if (ends.matches()) {
                int first = Integer.parseInt(ends.group(1));
                int last = ends.group(2) == null
                        ? first
                        : ends.group(3) == null ? lines.size() : Integer.parseInt(ends.group(3));
                if (first <= Math.min(last, lines.size())) {
                    chosen.set(Math.max(first - 1, 0), Math.min(last, lines.size()));
                }
            } else if (!range.isBlank()) {
                throw new RefusalException(
                        directive,
                        "include-selection",
                        "'" + range + "' is not a range of lines",
                        "Write it as in lines=1..5;9;20..-1.");
            }
        }
        if (chosen.isEmpty()) {
            throw new RefusalException(
                    directive,
                    "include-selection",
                    "the file has " + lines.size() + " lines, and none is in '" + ranges + "'",
                    "Correct the range.");
        }
        return chosen.stream().mapToObj(lines::get).toList();
    }
}
