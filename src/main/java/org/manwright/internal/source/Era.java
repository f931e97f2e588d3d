package org.manwright.internal.source;

import java.util.List;
import java.util.stream.IntStream;

/** The AsciiDoc that most of a manual's pages are written in. */
public enum Era {
    MODERN,
    /** AsciiDoc.py 8, which underlines its titles. Asciidoctor reads it in compat mode. */
    COMPAT,
    /** AsciiDoc.py 7, of 2007 and before: it has {@code gitlink:}, and a backslash before any option. */
    OLD;

    static Era of(List<PageSource> pages) {
        long underlined = pages.stream()
                .filter(page -> page.opening().style().compareTo(Opening.TitleStyle.ONE_LINE) > 0)
                .count();
        long oneLine = pages.stream()
                .filter(page -> page.opening().style() == Opening.TitleStyle.ONE_LINE)
                .count();
        if (underlined <= oneLine) {
            return MODERN;
        }
        // A sample says as much as a large manual's every page.
        List<PageSource> sample = IntStream.range(0, pages.size())
                .filter(at -> at % (pages.size() / 40 + 1) == 0)
                .mapToObj(pages::get)
                .toList();
        return sample.stream().filter(Era::isOld).count()
                        > sample.stream()
                                .filter(page ->
                                        !isOld(page) && page.file().text().contains("linkgit:"))
                                .count()
                ? OLD
                : COMPAT;
    }

    private static boolean isOld(PageSource page) {
        String text = page.file().text();
        return page.opening().style() == Opening.TitleStyle.UNDERSCORED
                || text.contains("gitlink:")
                || text.contains("\n\\--")
                || text.contains(", \\--");
    }
}
