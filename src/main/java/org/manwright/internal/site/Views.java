package org.manwright.internal.site;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.html.Markup;
import org.manwright.internal.model.Header;

/** All that templates can see. The user manual describes these, so a change here is a change of the interface. */
final class Views {
    private Views() {}

    /**
     * The top of every template's data.
     *
     * @param root leads from this file to the top of the site; put it before the URL of an {@link Entry}
     * @param content what the particular template shows
     */
    record Root(
            String root, SiteView site, PageView page, List<Entry> navigation, List<Entry> versions, Record content) {}

    /**
     * What is the same on every page. Absent strings are empty.
     *
     * @param indexes the generated pages
     * @param styles the style sheets, in order
     * @param searchParts how many files of search data there are
     */
    record SiteView(
            String title,
            String description,
            String source,
            String date,
            String logo,
            String color,
            String darkColor,
            String feed,
            List<Entry> indexes,
            List<String> styles,
            List<String> scripts,
            int searchParts) {}

    /**
     * What the layout needs of a page.
     *
     * @param contents its sections
     * @param scripts those that it needs beyond the site's
     */
    record PageView(
            String url,
            String title,
            String description,
            String language,
            String canonical,
            List<Entry> contents,
            List<String> scripts) {}

    /** The own facts of a page that {@link PageView} is made from. */
    record Cover(String title, String description, String language, List<Entry> contents, List<String> scripts) {
        Cover(String title, List<Entry> contents) {
            this(title, "", "en", contents, List.of());
        }
    }

    /**
     * The content of {@code page.ftlh}.
     *
     * @param kind "man-page", "article", "book" or "chapter"
     * @param lead the NAME section
     * @param fields the authors, the revision and the mail header
     * @param chapters of a cover or a part
     * @param otherForm the same text on one page, or by chapters
     */
    record Document(
            String kind,
            Markup heading,
            Markup lead,
            List<Header.Field> fields,
            Markup body,
            List<Entry> chapters,
            @Nullable Entry parent,
            @Nullable Entry otherForm,
            @Nullable Entry previous,
            @Nullable Entry next,
            Edition.@Nullable History history) {}

    /** The content of {@code plain.ftlh}: a hand-written page. */
    record Plain(Markup body) {}

    /** The content of {@code landing.ftlh}. The note of an index is its size. */
    record Landing(List<Entry> indexes, List<Entry> entries) {}

    /** The content of the indexes, the sitemap and the page for a wrong address. */
    record Listing(List<Entry> entries) {}

    /** The content of {@code reference.ftlh}. */
    record Reference(String noun, List<Group> groups) {
        record Group(String title, String id, List<Item> items) {}

        record Item(String name, String id, Markup description, Entry home, List<Entry> mentions) {}
    }

    /** The content of {@code examples.ftlh}. */
    record Examples(List<Count> totals, List<Row> pages, List<Fault> faults) {
        record Count(String verdict, int commands) {}

        record Row(Entry page, List<Count> counts) {}

        record Fault(Entry page, String command, String verdict, String reason) {}
    }

    /** The content of {@code redirect.ftlh}, which has no layout. */
    record Redirect(String url, String canonical) {}
}
