package org.manwright.internal.config;

import java.util.ArrayList;
import java.util.List;
import org.manwright.internal.text.Glob;

/**
 * {@code [links]}: where {@code linkgit} and its like point when the page is not in this manual.
 *
 * @param macros further names for the macro
 * @param external tried in order
 */
public record LinkConfig(List<String> macros, List<External> external) {
    /** The URL holds {@code {page}} and may hold {@code {section}}. */
    public record External(Glob pages, String url) {}

    static LinkConfig read(ConfigTable table) {
        List<String> macros = table.strings("macros").orElse(List.of());
        if (!macros.stream().allMatch(name -> name.matches("[a-z][a-z0-9_-]*"))) {
            table.reject(
                    "macros", "a macro name is not a lower-case word", "Write it without the colon, as in \"manref\".");
        }
        List<External> external = new ArrayList<>();
        ConfigTable pages = table.table("pages");
        for (String pattern : pages.keys()) {
            pages.string(pattern).ifPresent(url -> external.add(new External(new Glob(pattern), url)));
        }
        table.string("external").ifPresent(url -> {
            if (!url.contains("{page}")) {
                table.reject("external", "the URL pattern has no {page}", "Put {page} where the page's name goes.");
            }
            external.add(new External(new Glob("**"), url));
        });
        return new LinkConfig(macros, external);
    }
}
