package org.manwright.internal.examples;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.SourceLine;

/**
 * The output that a page shows for a command, and where it stands.
 *
 * @param place null where the page has no room for output, as after a script
 */
public record ShownOutput(List<Line> lines, @Nullable Place place) {
    public static final ShownOutput NONE = new ShownOutput(List.of(), null);

    /**
     * One line.
     *
     * @param text less its indentation, escape and callouts
     * @param callouts the marks at its end, with the space before them
     */
    public record Line(SourceLine source, String text, String callouts) {}

    /**
     * What new lines have to fit into.
     *
     * @param after the line that the output follows
     * @param prompt matches a line that would be read as a command; null in a block of output alone
     * @param fences where this block and those around it start
     */
    public record Place(
            Position after,
            String indent,
            @Nullable Pattern prompt,
            boolean delimited,
            boolean inTable,
            List<Position> fences) {}

    public List<String> texts() {
        return lines.stream().map(Line::text).toList();
    }
}
