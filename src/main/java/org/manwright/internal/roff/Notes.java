package org.manwright.internal.roff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.manwright.internal.model.Span;

/** The footnotes of a page, numbered as they are first cited. */
final class Notes {
    private final List<Span.Footnote> notes = new ArrayList<>();
    private final Map<String, Integer> named = new HashMap<>();

    int number(Span.Footnote note) {
        Integer known = note.name() == null ? null : named.putIfAbsent(note.name(), notes.size() + 1);
        if (known != null) {
            return known;
        }
        notes.add(note);
        return notes.size();
    }

    /** It grows while it is written, if a note cites another. */
    List<Span.Footnote> all() {
        return Collections.unmodifiableList(notes);
    }
}
