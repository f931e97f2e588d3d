package org.manwright.internal.pdf;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.manwright.internal.config.PdfConfig;
import org.manwright.internal.index.ManualIndex;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.PageKind;
import org.manwright.internal.text.Glob;

/**
 * The pages of one PDF file: a book, or several pages that become its chapters.
 *
 * @param name of the file, without extension
 */
record Volume(String name, Kind kind, List<Page> pages) {
    enum Kind {
        /** One book or article, as it was written. */
        SINGLE,
        REFERENCE,
        ARTICLES
    }

    /** Each book, the man pages, and the articles that the configuration asks for. */
    static List<Volume> of(ManualIndex index, PdfConfig config, Path root) {
        List<Page> books = ofKind(index, PageKind.BOOK).toList();
        List<Page> manPages = ofKind(index, PageKind.MAN_PAGE)
                .sorted(Comparator.comparing(Volume::manSection)
                        .thenComparing(
                                page -> Objects.requireNonNull(page.man()).name(), String.CASE_INSENSITIVE_ORDER))
                .toList();
        List<Page> articles = ofKind(index, PageKind.ARTICLE)
                .filter(page -> config.articles()
                        .map(patterns -> Glob.anyMatches(
                                patterns,
                                root.relativize(page.file()).toString().replace(File.separatorChar, '/')))
                        .orElse(books.isEmpty() && manPages.isEmpty()))
                .sorted(Comparator.comparing((Page page) -> !page.path().matches("(?i)index|readme")))
                .toList();
        List<Volume> volumes = new ArrayList<>();
        // A name goes to the book nearest the top.
        books.stream()
                .sorted(Comparator.comparing((Page book) -> book.path().contains("/")))
                .forEach(book -> add(
                        volumes,
                        Kind.SINGLE,
                        List.of(book),
                        baseName(book),
                        book.path().replace('/', '-')));
        add(volumes, Kind.REFERENCE, manPages, "reference", "man-pages");
        if (articles.size() == 1) {
            add(volumes, Kind.SINGLE, articles, baseName(articles.get(0)), "articles");
        } else {
            add(volumes, Kind.ARTICLES, articles, "articles", "articles");
        }
        return volumes;
    }

    String fileName() {
        return name + ".pdf";
    }

    /** The digit alone: section 3pm belongs with section 3. */
    static String manSection(Page page) {
        return Objects.requireNonNull(page.man()).section().replaceFirst("(?<=^\\d).*", "");
    }

    private static Stream<Page> ofKind(ManualIndex index, PageKind kind) {
        return index.pages().stream().filter(page -> page.kind() == kind);
    }

    private static String baseName(Page page) {
        return page.path().substring(page.path().lastIndexOf('/') + 1);
    }

    private static void add(List<Volume> volumes, Kind kind, List<Page> pages, String name, String spare) {
        if (!pages.isEmpty()) {
            String free = Stream.concat(
                            Stream.of(name, spare),
                            Stream.iterate(2, n -> n + 1).map(n -> spare + "-" + n))
                    .filter(candidate ->
                            volumes.stream().noneMatch(other -> other.name().equalsIgnoreCase(candidate)))
                    .findFirst()
                    .orElseThrow();
            volumes.add(new Volume(free, kind, pages));
        }
    }
}
