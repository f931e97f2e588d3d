package org.manwright.internal.html;

import java.util.List;
import java.util.Optional;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.Span;

/** Where the references of a page lead, seen from the file being written. What leads nowhere is printed as text. */
public interface Links {
    /**
     * The far end of a cross reference.
     *
     * @param label what to show where the author gave no words
     * @param definition the meaning of a glossary term, or empty
     */
    record Destination(String url, List<Span> label, String definition) {}

    Optional<String> page(Span.PageLink link);

    Optional<Destination> reference(Span.CrossReference reference);

    /** An address that the author typed. */
    Optional<String> address(String url, Position position);

    /** The file of an image, a video or a sound. */
    Optional<String> media(String target, Position position);

    /** The definition of the config key or variable that a code span names. */
    Optional<String> code(String code);

    /** An address inside passed-through HTML, which is kept even if it leads nowhere. */
    String passedThrough(String url, Position position);
}
