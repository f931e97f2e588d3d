package org.manwright.internal.html;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.manwright.internal.model.Picture;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.SpanVisitor;
import org.manwright.internal.model.Style;

/** Writes inline content. */
final class SpanWriter implements SpanVisitor {
    private final Tags out;
    private final PageSetting setting;
    private final Links links;
    private final Footnotes footnotes;

    /** Inside a link, where no other may start. */
    private boolean linked;

    /** Inside code, a heading or a term, where only the author makes links. */
    private boolean literal;

    private boolean foreign;

    SpanWriter(Tags out, PageSetting setting, Footnotes footnotes) {
        this.out = out;
        this.setting = setting;
        this.footnotes = footnotes;
        links = setting.links();
    }

    void prose(List<Span> spans) {
        int start = out.mark();
        foreign = false;
        spans(spans);
        if (foreign) {
            out.markup(new ForeignMarkup(out.cut(start)).markup());
        }
    }

    void literal(List<Span> spans) {
        literal = true;
        prose(spans);
        literal = false;
    }

    private void spans(List<Span> spans) {
        for (int i = 0; i < spans.size(); i++) {
            spans.get(i).accept(this);
        }
    }

    /** Writes the content, as a link if there is an address and no link is open. */
    private void link(Optional<String> url, String classes, String title, Runnable content) {
        if (url.isEmpty() || linked) {
            content.run();
            return;
        }
        out.open("a", classes).required("href", url.get()).attribute("title", title);
        linked = true;
        content.run();
        linked = false;
        out.close();
    }

    @Override
    public void link(Span.Link span) {
        link(links.address(span.url(), span.position()), "", "", () -> spans(span.children()));
    }

    @Override
    public void plain(Span.Plain span) {
        if (linked || literal || setting.autolinks().isEmpty()) {
            out.text(span.text());
        } else {
            Autolinks.write(span.text(), setting.autolinks(), out);
        }
    }

    @Override
    public void styled(Span.Styled span) {
        if (linked || literal || !HtmlWriter.mayName(span)) {
            element(span);
        } else {
            link(links.code(span.plain()), "key", "", () -> element(span));
        }
    }

    private void element(Span.Styled span) {
        String name = switch (span.style()) {
            case STRONG -> "strong";
            case EMPHASIS -> "em";
            case CODE -> "code";
            case PLACEHOLDER -> "var";
            case MARK -> "mark";
            case SUPERSCRIPT -> "sup";
            case SUBSCRIPT -> "sub";
            case NOTATION, PHRASE -> "span";
        };
        out.open(name, HtmlWriter.classes(span.style() == Style.NOTATION ? "notation" : "", span.roles()))
                .id(span.id());
        boolean outer = literal;
        literal |= span.style() == Style.CODE || span.style() == Style.PLACEHOLDER;
        spans(span.children());
        literal = outer;
        out.close();
    }

    @Override
    public void pageLink(Span.PageLink span) {
        link(links.page(span), "", "", () -> out.text(span.plain()));
    }

    @Override
    public void crossReference(Span.CrossReference span) {
        Optional<Links.Destination> target = links.reference(span);
        String definition = target.map(Links.Destination::definition).orElse("");
        List<Span> label = span.children().isEmpty()
                ? target.map(Links.Destination::label).orElseGet(() -> List.of(new Span.Plain(span.plain())))
                : span.children();
        link(target.map(Links.Destination::url), definition.isEmpty() ? "" : "term", definition, () -> spans(label));
    }

    @Override
    public void anchor(Span.Anchor span) {
        out.anchor(span.id()).text(span.plain());
    }

    @Override
    public void footnote(Span.Footnote span) {
        int number = footnotes.number(span);
        out.open("sup", "footnote").id(Footnotes.referenceId(number));
        link(Optional.of(out.fragment(Footnotes.noteId(number))), "", "", () -> out.text("[" + number + "]"));
        out.close();
    }

    @Override
    public void inlineImage(Span.InlineImage span) {
        image(span.picture());
    }

    void image(Picture picture) {
        Optional<String> source = links.media(picture.target(), picture.position());
        Optional<String> url =
                picture.link().isEmpty() ? Optional.empty() : links.address(picture.link(), picture.position());
        link(url, "", "", () -> {
            if (source.isEmpty()) {
                out.open("span", "missing").text(picture.alt()).close();
            } else {
                out.open("img").attribute("src", source.get()).required("alt", picture.alt());
                out.attribute("width", picture.width())
                        .attribute("height", picture.height())
                        .closeVoid();
            }
        });
    }

    @Override
    public void lineBreak(Span.LineBreak span) {
        out.open("br").closeVoid();
    }

    @Override
    public void indexTerm(Span.IndexTerm span) {
        spans(span.children());
    }

    @Override
    public void callout(Span.Callout span) {
        out.open("b", "callout")
                .id(span.id())
                .text(Integer.toString(span.number()))
                .close();
    }

    @Override
    public void control(Span.Control span) {
        boolean keys = span.kind() == Span.Control.Kind.KEYS;
        out.open("span", span.kind().name().toLowerCase(Locale.ROOT));
        for (int i = 0; i < span.parts().size(); i++) {
            out.text(i == 0 ? "" : keys ? "+" : "\u00a0\u203a ");
            out.open(keys ? "kbd" : "b").text(span.parts().get(i)).close();
        }
        out.close();
    }

    @Override
    public void tag(Span.Tag span) {
        foreign = true;
        out.markup(new Markup(ForeignMarkup.startTag(
                span.markup(), url -> links.passedThrough(url, setting.page().position()), out::claim)));
    }

    @Override
    public void formula(Span.Formula span) {
        out.open("code", "math")
                .attribute("data-notation", span.notation())
                .text(span.source())
                .close();
    }
}
