package org.manwright.internal.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.text.Glob;

/**
 * {@code [site]}: the website. Absent strings are empty.
 *
 * @param url where the site is published, with a final slash
 * @param files the folder of hand-written pages and other files
 * @param theme a folder whose files replace those of the default theme
 * @param checkAllLinks whether every written page is parsed for dead links, not only those with foreign markup
 */
public record SiteConfig(
        String title,
        String description,
        String url,
        Optional<Located> logo,
        String color,
        String darkColor,
        Optional<Located> files,
        Optional<Located> theme,
        boolean checkAllLinks,
        List<Category> categories,
        List<Redirect> redirects,
        List<Autolink> autolinks) {
    /** A path, and the line that names it. */
    public record Located(Path path, Position position) {}

    public record Category(String title, List<Glob> pages) {}

    /** Both ends are paths from the top of the site. The new one may have a fragment, or be a web address. */
    public record Redirect(String from, String to, Position position) {}

    static SiteConfig read(ConfigTable table) {
        String url = table.string("url").orElse("");
        if (!url.isEmpty() && !isWebAddress(url)) {
            table.reject("url", "'site.url' is not a web address", "Write it in full: https://example.org/manual/.");
        }
        ConfigTable categories = table.table("categories");
        return new SiteConfig(
                table.string("title").orElse(""),
                table.string("description").orElse(""),
                url.isEmpty() || url.endsWith("/") ? url : url + "/",
                located(table, "logo"),
                color(table, "color"),
                color(table, "dark-color"),
                located(table, "files"),
                located(table, "theme"),
                table.flag("check-all-links").orElse(false),
                categories.keys().stream()
                        .map(title -> new Category(title, categories.globs(title)))
                        .toList(),
                redirects(table.table("redirects")),
                table.tables("autolinks").stream()
                        .map(Autolink::read)
                        .flatMap(Optional::stream)
                        .toList());
    }

    /** It need not exist. */
    public Path themeFolder(Path sourceFolder) {
        return theme.map(Located::path).orElse(sourceFolder.resolve("theme"));
    }

    /** These pages with another site's address and look, as all versions of a manual share them. */
    public SiteConfig dressedAs(SiteConfig other, Path otherSourceFolder) {
        Path folder = other.themeFolder(otherSourceFolder);
        return new SiteConfig(
                other.title,
                other.description,
                other.url,
                other.logo,
                other.color,
                other.darkColor,
                files,
                Optional.of(new Located(folder, new Position(folder, 0))),
                checkAllLinks,
                categories,
                redirects,
                other.autolinks);
    }

    public static boolean isWebAddress(String url) {
        return url.matches("https?://[^\\s/]\\S*");
    }

    private static Optional<Located> located(ConfigTable table, String key) {
        Optional<Path> path = table.path(key);
        if (path.isPresent() && !Files.exists(path.get())) {
            table.reject(key, "'site." + key + "' names nothing that exists", "Give its path from this file's folder.");
        }
        return path.map(found -> new Located(found, table.position(key)));
    }

    private static String color(ConfigTable table, String key) {
        String color = table.string(key).orElse("");
        if (!color.matches("|#\\p{XDigit}{3}|#\\p{XDigit}{6}")) {
            table.reject(key, "'" + color + "' is not a colour", "Write it in hexadecimal, as in \"#0b62a4\".");
        }
        return color;
    }

    private static List<Redirect> redirects(ConfigTable table) {
        List<Redirect> redirects = new ArrayList<>();
        for (String from : table.keys()) {
            Optional<String> to = table.string(from);
            if (!from.matches("(?:[^./\\\\#?:][^/\\\\#?:]*/)*[^./\\\\#?:][^/\\\\#?:]*\\.html")) {
                table.reject(
                        from,
                        "'" + from + "' is not a page inside the site",
                        "Give the old path from the top of the site, in quotes: \"old/name.html\" = \"new.html\".");
            } else {
                to.ifPresent(target -> redirects.add(new Redirect(from, target, table.position(from))));
            }
        }
        return redirects;
    }
}
