package org.manwright.internal.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Section;
import org.manwright.internal.model.Span;

/** The back-of-book index. Each entry leads to the sections that hold its term. */
final class BookIndex {
    private final Entry root = new Entry();

    private static final class Entry {
        private final Map<String, Entry> below = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        private final Map<String, Span> places = new LinkedHashMap<>();
    }

    BookIndex(Page page) {
        collect(page.blocks(), new Span.CrossReference("", "", List.of(), page.position()));
    }

    private void collect(List<Block> blocks, Span.CrossReference outer) {
        for (Block block : blocks) {
            String id = block.info().id();
            Span.CrossReference place = block instanceof Section && id != null
                    ? new Span.CrossReference("", id, List.of(), block.info().position())
                    : outer;
            if (!block.info().isHidden()) {
                Stream.concat(Stream.of(block.info().title()), block.texts().stream())
                        .forEach(text -> text.forEachSpan(span -> add(span, place)));
                collect(block.children(), place);
            }
        }
    }

    private void add(Span span, Span.CrossReference place) {
        if (!(span instanceof Span.IndexTerm term)) {
            return;
        }
        Entry entry = root;
        for (String word : term.terms()) {
            entry = entry.below.computeIfAbsent(word, none -> new Entry());
        }
        if (term.see().isEmpty()) {
            entry.places.put(place.id(), place);
        } else {
            entry.places.put("see " + term.see(), new Span.Plain("see " + term.see()));
        }
        for (String other : term.seeAlso()) {
            entry.places.put("see also " + other, new Span.Plain("see also " + other));
        }
    }

    void write(Tags out, SpanWriter spans) {
        write(root, out, spans);
    }

    private static void write(Entry parent, Tags out, SpanWriter spans) {
        if (parent.below.isEmpty()) {
            return;
        }
        out.open("ul", "unmarked");
        parent.below.forEach((word, entry) -> {
            out.open("li").text(word);
            for (Span place : entry.places.values()) {
                out.text(", ");
                spans.literal(List.of(place));
            }
            write(entry, out, spans);
            out.closeLine();
        });
        out.closeLine();
    }
}
