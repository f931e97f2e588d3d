package org.manwright.internal.model;

/** A new kind of span fails to compile until every writer handles it. */
public interface SpanVisitor {
    void plain(Span.Plain span);

    void styled(Span.Styled span);

    void link(Span.Link span);

    void pageLink(Span.PageLink span);

    void crossReference(Span.CrossReference span);

    void anchor(Span.Anchor span);

    void footnote(Span.Footnote span);

    void inlineImage(Span.InlineImage span);

    void lineBreak(Span.LineBreak span);

    void indexTerm(Span.IndexTerm span);

    void callout(Span.Callout span);

    void control(Span.Control span);

    void tag(Span.Tag span);

    void formula(Span.Formula span);
}
