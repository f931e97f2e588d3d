package org.manwright.internal.model;

import java.util.List;
import java.util.function.Consumer;

/**
 * Inline content.
 *
 * @param source the lines that it was read from; empty for generated text
 */
public record Text(List<Span> spans, List<SourceLine> source) {
    public static final Text EMPTY = new Text(List.of(), List.of());

    public Text {
        spans = List.copyOf(spans);
        source = List.copyOf(source);
    }

    public static Text of(String plain) {
        return new Text(plain.isEmpty() ? List.of() : List.of(new Span.Plain(plain)), List.of());
    }

    /** The words without their markup. */
    public String plain() {
        return Span.plain(spans);
    }

    public boolean isEmpty() {
        return spans.isEmpty();
    }

    /** Visits every span, parents before their children. */
    public void forEachSpan(Consumer<Span> action) {
        walk(spans, action);
    }

    private static void walk(List<Span> spans, Consumer<Span> action) {
        for (Span span : spans) {
            action.accept(span);
            walk(span.children(), action);
        }
    }
}
