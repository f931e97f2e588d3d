package org.manwright.internal.roff;

import java.util.List;
import org.manwright.internal.index.ManualIndex;
import org.manwright.internal.index.Target;
import org.manwright.internal.model.ManHeading;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.SpanVisitor;
import org.manwright.internal.model.Style;

/** Writes inline content. */
final class RoffSpans implements SpanVisitor {
    private final RoffText out;
    private final Page page;
    private final ManualIndex index;
    private final Notes notes;
    private Font font = Font.ROMAN;

    RoffSpans(RoffText out, Page page, ManualIndex index, Notes notes) {
        this.out = out;
        this.page = page;
        this.index = index;
        this.notes = notes;
    }

    /** The same writer for another stretch of input, such as a cell. */
    RoffSpans to(RoffText other) {
        return new RoffSpans(other, page, index, notes);
    }

    void write(List<Span> spans, Font inner) {
        Font outer = font;
        font = inner;
        spans.forEach(span -> span.accept(this));
        font = outer;
    }

    /** A heading is a macro's argument, which has words but no fonts. */
    String headingText(List<Span> spans) {
        StringBuilder text = new StringBuilder();
        for (Span span : spans) {
            if (span instanceof Span.Footnote note) {
                text.append('[').append(notes.number(note)).append(']');
            } else if (span instanceof Span.CrossReference reference
                    && span.children().isEmpty()) {
                text.append(index.resolve(page, reference)
                        .map(target -> Span.plain(target.label()))
                        .orElse(span.plain()));
            } else {
                text.append(span.children().isEmpty() ? span.plain() : headingText(span.children()));
            }
        }
        return text.toString();
    }

    @Override
    public void plain(Span.Plain span) {
        out.text(span.text(), font);
    }

    @Override
    public void styled(Span.Styled span) {
        // A terminal can neither raise nor lower text.
        boolean shifted = span.style() == Style.SUPERSCRIPT || span.style() == Style.SUBSCRIPT;
        boolean grouped = shifted && !span.plain().chars().allMatch(Character::isLetterOrDigit);
        if (shifted) {
            out.text((span.style() == Style.SUPERSCRIPT ? "^" : "_") + (grouped ? "(" : ""), font);
        }
        write(span.children(), font.with(span.style()));
        out.text(grouped ? ")" : "", font);
    }

    @Override
    public void link(Span.Link span) {
        write(span.children(), font);
        if (!span.isBare()) {
            out.text(" <" + span.url().replaceFirst("^mailto:", "") + ">", Font.ROMAN);
        }
    }

    @Override
    public void pageLink(Span.PageLink span) {
        reference(span.name(), span.section());
    }

    private void reference(String name, String section) {
        out.text(name, font.with(Style.STRONG));
        out.text(section.isEmpty() ? "" : "(" + section + ")", font);
    }

    @Override
    public void crossReference(Span.CrossReference span) {
        Target target = index.resolve(page, span).orElse(null);
        ManHeading other = target == null || target.page().path().equals(page.path())
                ? null
                : target.page().man();
        if (target == null && span.children().isEmpty()) {
            out.text(span.plain(), font);
        } else if (other != null && span.children().isEmpty() && span.id().isEmpty()) {
            reference(other.name(), other.section());
        } else {
            write(target != null && span.children().isEmpty() ? target.label() : span.children(), font);
            if (other != null && !span.plain().contains(other.name())) {
                out.text(" in ", font);
                reference(other.name(), other.section());
            }
        }
    }

    @Override
    public void anchor(Span.Anchor span) {
        out.text(span.plain(), font);
    }

    @Override
    public void footnote(Span.Footnote span) {
        out.text("[" + notes.number(span) + "]", Font.ROMAN);
    }

    @Override
    public void inlineImage(Span.InlineImage span) {
        out.text("[" + span.plain() + "]", font);
    }

    @Override
    public void lineBreak(Span.LineBreak span) {
        out.lineBreak();
    }

    @Override
    public void indexTerm(Span.IndexTerm span) {
        write(span.children(), font);
    }

    @Override
    public void callout(Span.Callout span) {
        out.text(span.plain(), Font.BOLD);
    }

    @Override
    public void control(Span.Control span) {
        out.text(span.plain(), font.with(Style.STRONG));
    }

    @Override
    public void tag(Span.Tag span) {
        // The text between the tags is a span of its own.
    }

    @Override
    public void formula(Span.Formula span) {
        out.text(span.source(), font);
    }
}
