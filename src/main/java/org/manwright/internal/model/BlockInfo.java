package org.manwright.internal.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Position;

/**
 * What any block may carry.
 *
 * @param position where the block starts: its opening delimiter or first line, below its attributes and title
 * @param caption what goes before the title, such as {@code "Table 1. "}; may be empty
 * @param attributes the named attributes as the author wrote them; an option {@code x} is {@code x-option}
 */
public record BlockInfo(
        Position position,
        @Nullable String id,
        Text title,
        String caption,
        Text referenceText,
        List<String> roles,
        Map<String, String> attributes) {
    public static BlockInfo at(Position position) {
        return new BlockInfo(position, null, Text.EMPTY, "", Text.EMPTY, List.of(), Map.of());
    }

    public String attribute(String name) {
        return attributes.getOrDefault(name, "");
    }

    public boolean hasOption(String name) {
        return attributes.containsKey(name + "-option");
    }

    /** A setup example runs, and is left out of every output format. */
    public boolean isHidden() {
        return roles.contains("setup");
    }
}
