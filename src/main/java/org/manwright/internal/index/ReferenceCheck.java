package org.manwright.internal.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Spelling;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Span;

/** Finds the cross references that lead nowhere. Writers print those as plain text. */
public final class ReferenceCheck {
    private ReferenceCheck() {}

    public static List<Diagnostic> check(Page page, ManualIndex index) {
        List<Diagnostic> faults = new ArrayList<>();
        index.references(page).forEach(span -> {
            if (span instanceof Span.CrossReference reference
                    && index.resolve(page, reference).isEmpty()) {
                faults.add(dead(page, reference, index));
            }
        });
        return faults;
    }

    private static Diagnostic dead(Page page, Span.CrossReference reference, ManualIndex index) {
        Optional<Page> target = index.resolve(
                        page, new Span.CrossReference(reference.page(), "", List.of(), reference.position()))
                .map(Target::page);
        if (target.isEmpty()) {
            return Diagnostic.warning(
                    reference.position(),
                    "dead-reference",
                    "there is no page '" + reference.page() + "'",
                    "Give its path from this page's folder.");
        }
        return Diagnostic.warning(
                reference.position(),
                "dead-reference",
                "there is no anchor '" + reference.id() + "' in "
                        + target.get().file().getFileName(),
                Spelling.likely(reference.id(), index.anchors(target.get()).keySet())
                        .map(id -> "Did you mean '" + id + "'?")
                        .orElse("Put [[" + reference.id()
                                + "]] above the place that is meant, or refer to its page: xref:PAGE.adoc#ID[]."));
    }
}
