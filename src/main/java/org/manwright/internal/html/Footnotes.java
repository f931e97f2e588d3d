package org.manwright.internal.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Span;

/** Numbers the footnotes of one file. The ids are Asciidoctor's. */
final class Footnotes {
    private final Page page;
    private final List<Span.Footnote> notes = new ArrayList<>();
    private final Map<String, Integer> named = new HashMap<>();

    Footnotes(Page page) {
        this.page = page;
    }

    static String referenceId(int number) {
        return "_footnoteref_" + number;
    }

    static String noteId(int number) {
        return "_footnotedef_" + number;
    }

    int number(Span.Footnote note) {
        String name = note.name();
        if (name != null && named.containsKey(name)) {
            return named.get(name);
        }
        notes.add(note.children().isEmpty() ? definition(note) : note);
        if (name != null) {
            named.put(name, notes.size());
        }
        return notes.size();
    }

    /** A chapter may cite a note that an earlier chapter spelled out. */
    private Span.Footnote definition(Span.Footnote citation) {
        List<Span.Footnote> found = new ArrayList<>();
        page.forEachText(text -> text.forEachSpan(span -> {
            if (span instanceof Span.Footnote note
                    && !note.children().isEmpty()
                    && note.name() != null
                    && note.name().equals(citation.name())) {
                found.add(note);
            }
        }));
        return found.isEmpty() ? citation : found.get(0);
    }

    void write(Tags out, SpanWriter spans) {
        if (notes.isEmpty()) {
            return;
        }
        out.open("ol", "footnotes").attribute("aria-label", "Footnotes");
        // A note may cite another, which lengthens the list.
        for (int number = 1; number <= notes.size(); number++) {
            out.open("li").id(noteId(number));
            spans.prose(notes.get(number - 1).children());
            out.text(" ").open("a").attribute("href", out.fragment(referenceId(number)));
            out.attribute("aria-label", "Back to the text")
                    .text("\u2191")
                    .close()
                    .closeLine();
        }
        out.closeLine();
    }
}
