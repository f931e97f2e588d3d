package org.manwright.internal.pdf;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.index.ManualIndex;
import org.manwright.internal.index.Target;
import org.manwright.internal.index.Urls;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Span;

/** Where the links of one volume lead. All its pages share one set of names, so each id is led by its page's path. */
final class Destinations {
    private static final Pattern SAFE_SCHEME = Pattern.compile("(?i)(https?|ftps?|mailto|irc|git|ssh|news|tel):.*");

    private final ManualIndex index;
    private final Volume volume;
    private final Map<String, Volume> homes = new HashMap<>();
    private final String siteUrl;
    private final Set<String> defined = new HashSet<>();

    /** @param siteUrl where the website is published; may be empty */
    Destinations(ManualIndex index, List<Volume> all, Volume volume, String siteUrl) {
        this.index = index;
        this.volume = volume;
        this.siteUrl = siteUrl;
        all.forEach(home -> home.pages().forEach(page -> homes.put(page.path(), home)));
    }

    /** The name for a place, or empty if it has no id or an earlier place took it. */
    String define(Page page, @Nullable String id) {
        return id != null && defined.add(name(page, id)) ? name(page, id) : "";
    }

    /** An address within the volume starts with {@code #}. */
    Optional<String> address(Page page, String id) {
        String name = name(page, index.anchors(page).containsKey(id) ? id : "");
        Volume home = homes.get(page.path());
        if (home != null && home.name().equals(volume.name())) {
            return Optional.of("#" + name);
        }
        // A PDF travels alone more often than with its neighbours.
        if (!siteUrl.isEmpty()) {
            return Optional.of(
                    siteUrl + Urls.encode(page.path()) + ".html" + (id.isEmpty() ? "" : "#" + Urls.encode(id)));
        }
        return Optional.ofNullable(home).map(other -> Urls.encode(other.fileName()) + "#nameddest=" + name);
    }

    Optional<String> address(Span.PageLink link) {
        return index.resolve(link).map(page -> address(page, "")).orElseGet(() -> index.externalUrl(link));
    }

    /** An author's URL. One that names a page of the website leads to that page. */
    Optional<String> url(Page from, String url) {
        if (Urls.isAbsolute(url)) {
            return Optional.of(Urls.repair(url)).filter(SAFE_SCHEME.asMatchPredicate());
        }
        String[] parts = url.split("#", 2);
        Optional<Page> page = parts[0].isEmpty()
                ? Optional.of(from)
                : index.page(Urls.resolve(from.path(), parts[0]).replaceFirst("\\.html$", ""));
        return page.flatMap(found -> address(found, parts.length > 1 ? parts[1] : ""));
    }

    Optional<Target> target(Page from, Span.CrossReference reference) {
        return index.resolve(from, reference);
    }

    /** Names hold only what a URL's fragment takes as it is. */
    private static String name(Page page, String id) {
        return (Urls.encode(page.path()) + (id.isEmpty() ? "" : ":" + Urls.encode(id))).replace('%', '!');
    }
}
