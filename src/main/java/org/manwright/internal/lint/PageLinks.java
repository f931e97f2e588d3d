package org.manwright.internal.lint;

import java.util.Set;
import java.util.function.Consumer;
import org.manwright.internal.config.Config;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Rule;
import org.manwright.internal.diagnostic.Spelling;
import org.manwright.internal.index.ManualIndex;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Span;

/** Checks each link to a page against the manual. */
record PageLinks(ManualIndex index, Vocabulary vocabulary, Consumer<Diagnostic> faults) {
    void check(Page page) {
        page.forEachText(text -> text.forEachSpan(span -> {
            if (span instanceof Span.PageLink link && !link.section().isEmpty()) {
                check(link);
            }
        }));
    }

    private void check(Span.PageLink link) {
        Set<String> sections = vocabulary.sections(link.name());
        if (sections.contains(link.section())) {
            return;
        }
        // man: also names the pages of the system, so only a name of this manual's own family can be wrong.
        boolean foreign = link.macro().equals("man") && !vocabulary.isOwn(link.name());
        if (!sections.isEmpty()) {
            faults.accept(Rule.WRONG_SECTION.warning(
                    link.position(),
                    "'" + link.name() + "' is in section " + String.join(" and ", sections) + ", not " + link.section(),
                    "Write " + link.macro() + ":" + link.name() + "["
                            + sections.iterator().next() + "]."));
        } else if (!foreign
                && index.resolve(link).isEmpty()
                && index.externalUrl(link).isEmpty()) {
            faults.accept(Rule.MISSING_PAGE.warning(
                    link.position(),
                    "the manual has no page '" + link.name() + "'",
                    Spelling.likely(link.name(), vocabulary.pages())
                            .map(name -> "Did you mean '" + name + "'?")
                            .orElse("Correct the name. For a page of another project, set links.external in "
                                    + Config.FILE_NAME + ".")));
        }
    }
}
