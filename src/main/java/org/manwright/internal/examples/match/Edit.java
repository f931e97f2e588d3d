package org.manwright.internal.examples.match;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One line of the difference between shown and real output.
 *
 * @param index the line of the shown output; -1 for a line that is new
 * @param before null for a line that is new
 * @param after null for a line that goes
 */
public record Edit(
        int index, @Nullable String before, @Nullable String after) {
    public boolean isChange() {
        return !Objects.equals(before, after);
    }

    /** The lines after the edits. Blank lines at the end are never part of an expectation. */
    public static List<String> apply(List<Edit> edits) {
        return Screen.lines(
                edits.stream().map(Edit::after).filter(Objects::nonNull).collect(Collectors.joining("\n")));
    }
}
