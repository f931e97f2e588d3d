package org.manwright.internal.site;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the repository knows about one site among those of a manual's versions. Absent strings are empty.
 *
 * @param prefix the site's folder inside {@code html/}, with a final slash; empty for the top
 * @param histories by the page's path
 * @param versions for the switcher, this one among them; empty for no switcher
 * @param feed the Atom feed's path from {@code html/}
 */
public record Edition(String prefix, Map<String, History> histories, List<Version> versions, String feed) {
    public static final Edition ONLY = new Edition("", Map.of(), List.of(), "");

    /**
     * The last change of a page, and where its source is.
     *
     * @param date as year-month-day
     */
    public record History(
            String date, String author, String subject, String commitUrl, String viewUrl, String editUrl) {}

    /**
     * One site.
     *
     * @param files its {@link Site#pages}; from a page that is not among them, the switcher leads to the front page
     */
    public record Version(String name, String prefix, Set<String> files) {}
}
