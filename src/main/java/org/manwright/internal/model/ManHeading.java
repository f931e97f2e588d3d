package org.manwright.internal.model;

import java.util.List;

/**
 * The title and NAME section of a man page. The manual, source and version are empty unless the page sets them.
 *
 * @param name the name in the title, which is the name of the page
 * @param names the names on the NAME line
 * @param label the title of the NAME section, in the page's language and case
 */
public record ManHeading(
        String name,
        String section,
        List<String> names,
        Text purpose,
        String label,
        String labelId,
        String manual,
        String source,
        String version) {
    /** {@code git-commit(1)}. */
    public String reference() {
        return name + "(" + section + ")";
    }
}
