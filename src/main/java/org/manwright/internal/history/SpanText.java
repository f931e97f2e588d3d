package org.manwright.internal.history;

import java.util.List;
import java.util.Optional;
import org.manwright.internal.index.ManualIndex;
import org.manwright.internal.index.Target;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Picture;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.SpanVisitor;
import org.manwright.internal.model.Text;

/** Spans as plain text with light marks, so that a change of font or of a link's target shows too. */
final class SpanText implements SpanVisitor {
    /** Stands for a forced line break. */
    static final String BREAK = "\u2028";

    private final Page page;
    private final ManualIndex index;
    private final StringBuilder out = new StringBuilder();

    SpanText(Page page, ManualIndex index) {
        this.page = page;
        this.index = index;
    }

    String of(Text text) {
        out.setLength(0);
        write("", text.spans(), "");
        return out.toString();
    }

    static String picture(Picture picture) {
        return "[" + picture.alt() + "] <" + picture.target() + ">";
    }

    private void write(String before, List<Span> spans, String after) {
        out.append(before);
        spans.forEach(span -> span.accept(this));
        out.append(after);
    }

    @Override
    public void plain(Span.Plain span) {
        out.append(span.text().replace("\u200b", ""));
    }

    @Override
    public void styled(Span.Styled span) {
        String mark = switch (span.style()) {
            case STRONG -> "*";
            case EMPHASIS -> "_";
            case CODE -> "`";
            case MARK -> "#";
            case SUPERSCRIPT -> "^";
            case SUBSCRIPT -> "~";
            case PLACEHOLDER, NOTATION, PHRASE -> "";
        };
        write(mark, span.children(), mark);
    }

    @Override
    public void link(Span.Link span) {
        write("", span.children(), span.isBare() ? "" : " <" + span.url() + ">");
    }

    @Override
    public void pageLink(Span.PageLink span) {
        out.append(span.plain());
    }

    @Override
    public void crossReference(Span.CrossReference span) {
        Optional<Target> target = index.resolve(page, span);
        if (!span.children().isEmpty()) {
            write(
                    "",
                    span.children(),
                    target.map(found -> " <"
                                    + (found.page().path().equals(page.path())
                                            ? ""
                                            : found.page().path()) + "#" + found.id() + ">")
                            .orElse(""));
        } else {
            write(
                    "",
                    target.map(Target::label)
                            .orElseGet(() -> Text.of(span.plain()).spans()),
                    "");
        }
    }

    @Override
    public void anchor(Span.Anchor span) {
        out.append(span.plain());
    }

    @Override
    public void footnote(Span.Footnote span) {
        write(" [note: ", span.children(), "]");
    }

    @Override
    public void inlineImage(Span.InlineImage span) {
        out.append(picture(span.picture()));
    }

    @Override
    public void lineBreak(Span.LineBreak span) {
        out.append(BREAK);
    }

    @Override
    public void indexTerm(Span.IndexTerm span) {
        write("", span.children(), "");
    }

    @Override
    public void callout(Span.Callout span) {
        out.append(span.plain());
    }

    @Override
    public void control(Span.Control span) {
        out.append(span.plain());
    }

    @Override
    public void tag(Span.Tag span) {
        // A tag has no words.
    }

    @Override
    public void formula(Span.Formula span) {
        out.append(span.source());
    }
}
