package org.manwright.internal.index;

import java.util.ArrayList;
import java.util.List;
import org.manwright.internal.model.Span;

/** Text as it may be repeated in a link or a list of contents. */
public final class Labels {
    private Labels() {}

    /** Keeps the words and fonts, and drops whatever is an anchor or a link itself. */
    public static List<Span> of(List<Span> spans) {
        List<Span> label = new ArrayList<>();
        for (Span span : spans) {
            if (span instanceof Span.Styled styled) {
                label.add(new Span.Styled(styled.style(), of(styled.children())));
            } else if (span instanceof Span.Link || span instanceof Span.IndexTerm) {
                label.addAll(of(span.children()));
            } else if (!span.plain().isEmpty()) {
                label.add(new Span.Plain(span.plain()));
            }
        }
        return label;
    }
}
