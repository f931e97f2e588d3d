package org.manwright.internal.index;

import java.util.ArrayList;
import java.util.List;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Span;

/** The page links and cross references of a page, in reading order. */
record PageReferences(List<Span> spans) {
    static PageReferences of(Page page) {
        List<Span> spans = new ArrayList<>();
        page.forEachText(text -> text.forEachSpan(span -> {
            if (span instanceof Span.PageLink || span instanceof Span.CrossReference) {
                spans.add(span);
            }
        }));
        return new PageReferences(spans);
    }
}
