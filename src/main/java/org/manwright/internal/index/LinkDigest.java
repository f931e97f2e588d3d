package org.manwright.internal.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.manwright.internal.model.Page;
import org.manwright.internal.model.Span;
import org.manwright.internal.text.Digest;

/** Sums up where a page's links lead, so that the page is written again when something it links to changes. */
public final class LinkDigest {
    private LinkDigest() {}

    public static String of(Page page, ManualIndex index) {
        StringBuilder targets = new StringBuilder();
        index.references(page).forEach(span -> {
            if (span instanceof Span.PageLink link) {
                targets.append(index.resolve(link)
                                .map(Page::path)
                                .or(() -> index.externalUrl(link))
                                .orElse(""))
                        .append('\n');
            } else if (span instanceof Span.CrossReference reference) {
                index.resolve(page, reference)
                        .ifPresent(target -> targets.append(target.page().path())
                                .append(target.page().title().plain())
                                .append(target.page().kind())
                                .append(target.id())
                                .append(target.label()));
                targets.append('\n');
            }
        });
        return Digest.of(targets.toString().getBytes(UTF_8));
    }
}
