package org.manwright.internal.site;

import java.util.List;

/**
 * A link in a list, as templates see it.
 *
 * @param url from the top of the site, unless it is only a fragment
 * @param note a few words about it; may be empty
 * @param current whether it is, or holds, the page being shown
 */
record Entry(String label, String url, String note, boolean current, List<Entry> children) {
    Entry(String label, String url) {
        this(label, url, "", false, List.of());
    }

    Entry with(boolean isCurrent, List<Entry> below) {
        return new Entry(label, url, note, isCurrent, below);
    }
}
