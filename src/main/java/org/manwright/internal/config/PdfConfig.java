package org.manwright.internal.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.manwright.internal.text.Glob;

/**
 * {@code [pdf]}.
 *
 * @param theme an Asciidoctor PDF theme, whose keys replace those of the built-in one
 * @param articles the articles to bind; if absent, all of them in a manual that has nothing else
 */
public record PdfConfig(Optional<Path> theme, Optional<String> pageSize, Optional<List<Glob>> articles) {
    private static final List<String> PAGE_SIZES = List.of("A4", "A5", "B5", "Letter", "Legal", "Executive");

    static PdfConfig read(ConfigTable table) {
        Optional<Path> theme = table.path("theme");
        if (theme.isPresent() && !Files.isRegularFile(theme.get())) {
            table.reject(
                    "theme", "the PDF theme does not exist", "Give the path of a .yml file from this file's folder.");
        }
        Optional<String> size = table.string("page-size");
        if (size.isPresent() && PAGE_SIZES.stream().noneMatch(size.get()::equalsIgnoreCase)) {
            table.reject(
                    "page-size",
                    "unknown page size '" + size.get() + "'",
                    "Choose from " + String.join(", ", PAGE_SIZES) + ", or set page.size in a theme.");
        }
        return new PdfConfig(
                theme,
                size,
                table.strings("articles")
                        .map(patterns -> patterns.stream().map(Glob::new).toList()));
    }
}
