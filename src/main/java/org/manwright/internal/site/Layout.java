package org.manwright.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.config.SiteConfig;
import org.manwright.internal.index.Urls;
import org.manwright.internal.output.Output;
import org.manwright.internal.text.Digest;

/** Puts content into the theme, with all that surrounds it on every page of one edition. */
final class Layout {
    static final String NOT_FOUND = "404.html";

    private final Templates templates;
    private final Navigation navigation;
    private final Views.SiteView site;
    private final Edition edition;
    private final String siteUrl;
    private final String key;

    Layout(Theme theme, Navigation navigation, Views.SiteView site, Edition edition, SiteConfig config) {
        templates = new Templates(theme);
        this.navigation = navigation;
        this.site = site;
        this.edition = edition;
        siteUrl = config.url();
        key = Digest.ofParts(theme.key(), navigation.key(), site, edition.prefix(), siteUrl, config.autolinks());
    }

    /** What a template makes of a page. */
    record Filling(Views.Cover cover, Record content) {}

    /** The key stands for all that the filling depends on. */
    Output page(String file, String template, String ownKey, @Nullable Sheet sheet, Supplier<Filling> filling) {
        List<Entry> versions = versions(file, sheet);
        return Output.text(file, Digest.ofParts(key, ownKey, versions), () -> {
            Filling made = filling.get();
            Views.Cover cover = made.cover();
            Views.PageView page = new Views.PageView(
                    Urls.encode(file),
                    cover.title(),
                    cover.description(),
                    cover.language(),
                    file.equals(NOT_FOUND) ? "" : canonical(file),
                    cover.contents(),
                    cover.scripts());
            return templates.render(
                    template,
                    new Views.Root(root(file), site, page, navigation.sidebar(sheet), versions, made.content()));
        });
    }

    /** A file that needs nothing but its own content. */
    Output bare(String file, String template, Record content) {
        return Output.text(file, Digest.ofParts(key, content), () -> templates.render(template, content));
    }

    /** Empty unless the site knows where it is published. */
    String canonical(String file) {
        String path = edition.prefix() + file;
        return siteUrl.isEmpty()
                ? ""
                : siteUrl
                        + Urls.encode(
                                ("/" + path).endsWith("/" + Atlas.FRONT_PAGE)
                                        ? path.substring(0, path.length() - Atlas.FRONT_PAGE.length())
                                        : path);
    }

    /** A server shows its page for a wrong address at any depth, so that page needs a path from the host's top. */
    private String root(String file) {
        return file.equals(NOT_FOUND) && !siteUrl.isEmpty()
                ? siteUrl.substring(siteUrl.indexOf('/', "https://".length())) + Urls.encode(edition.prefix())
                : Urls.between(file, "");
    }

    /** Each version's form of this page: the same file, or else the whole book, or else its front page. */
    private List<Entry> versions(String file, @Nullable Sheet sheet) {
        List<Entry> entries = new ArrayList<>();
        for (Edition.Version version : edition.versions()) {
            boolean current = version.prefix().equals(edition.prefix());
            String there = Stream.of(file, sheet == null ? file : Sheet.fileOf(sheet.page()))
                    .filter(candidate -> current || version.files().contains(candidate))
                    .findFirst()
                    .orElse("");
            entries.add(new Entry(
                    version.name(),
                    Urls.between(edition.prefix(), version.prefix() + (there.isEmpty() ? Atlas.FRONT_PAGE : there)),
                    there.isEmpty() ? "lacks this page" : "",
                    current,
                    List.of()));
        }
        return entries;
    }
}
