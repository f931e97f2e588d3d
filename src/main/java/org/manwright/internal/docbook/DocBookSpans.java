package org.manwright.internal.docbook;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.manwright.internal.index.ManualIndex;
import org.manwright.internal.index.Target;
import org.manwright.internal.index.Urls;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Picture;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.SpanVisitor;
import org.manwright.internal.model.Style;
import org.manwright.internal.model.Text;

/** Writes inline content. */
final class DocBookSpans implements SpanVisitor {
    private final XmlWriter out;
    private final XmlIds ids;
    private final Page page;
    private final ManualIndex index;
    private final List<Span.Footnote> postponed = new ArrayList<>();

    /** Inside a literal and its like, the schema allows only text, phrases, links and little else. */
    private boolean restricted;

    private int depth;
    private boolean verbatim;

    DocBookSpans(XmlWriter out, XmlIds ids, Page page, ManualIndex index) {
        this.out = out;
        this.ids = ids;
        this.page = page;
        this.index = index;
    }

    void write(List<Span> spans) {
        depth++;
        spans.forEach(span -> span.accept(this));
        depth--;
    }

    void writeVerbatim(List<Span> spans) {
        verbatim = true;
        write(spans);
        verbatim = false;
    }

    /** For an element whose parent takes no footnote either. A note's words stay, in brackets. */
    void writeRestricted(String element, List<Span> spans) {
        out.start(element);
        restricted = true;
        write(spans);
        while (!postponed.isEmpty()) {
            out.text(" [");
            write(postponed.remove(0).children());
            out.text("]");
        }
        restricted = false;
        out.end();
    }

    /** Fills and closes an element of the restricted kind. Its footnotes follow it. */
    private void finishRestricted(List<Span> spans) {
        boolean outer = restricted;
        restricted = true;
        write(spans);
        restricted = outer;
        out.end();
        while (!restricted && !postponed.isEmpty()) {
            footnote(postponed.remove(0));
        }
    }

    @Override
    public void plain(Span.Plain span) {
        out.text(span.text());
    }

    @Override
    public void styled(Span.Styled span) {
        if (span.style() == Style.NOTATION) {
            write(span.children());
            return;
        }
        String element = switch (span.style()) {
            case STRONG, EMPHASIS, MARK -> restricted ? "phrase" : "emphasis";
            case CODE -> restricted ? "phrase" : "literal";
            case PLACEHOLDER -> "replaceable";
            case SUPERSCRIPT -> "superscript";
            case SUBSCRIPT -> "subscript";
            case NOTATION, PHRASE -> "phrase";
        };
        boolean unnamed = span.style() == Style.STRONG
                || span.style() == Style.MARK
                || (element.equals("phrase") && span.style() != Style.PHRASE);
        String role = unnamed ? span.style().name().toLowerCase(Locale.ROOT) : "";
        out.start(element)
                .attribute("xml:id", ids.claim(span.id()))
                .attribute("role", (role + " " + String.join(" ", span.roles())).strip());
        if (element.equals("emphasis") || element.equals("phrase")) {
            write(span.children());
            out.end();
        } else {
            finishRestricted(span.children());
        }
    }

    @Override
    public void link(Span.Link span) {
        String address = address(span.url());
        out.start(address.isEmpty() ? "phrase" : "link").attribute("xl:href", address);
        write(span.children());
        out.text(address.isEmpty() && !span.isBare() ? " <" + span.url() + ">" : "")
                .end();
    }

    /** Empty if the schema would not take it for a URI. */
    static String address(String url) {
        try {
            return new URI(Urls.repair(url)).toString();
        } catch (URISyntaxException e) {
            return "";
        }
    }

    @Override
    public void pageLink(Span.PageLink span) {
        String external = index.resolve(span).isPresent()
                ? ""
                : index.externalUrl(span).map(DocBookSpans::address).orElse("");
        if (restricted) {
            out.start("phrase")
                    .attribute("xl:href", external)
                    .text(span.plain())
                    .end();
            return;
        }
        out.start("citerefentry").attribute("xl:href", external).element("refentrytitle", span.name());
        if (!span.section().isEmpty()) {
            out.element("manvolnum", span.section());
        }
        out.end();
    }

    @Override
    public void crossReference(Span.CrossReference span) {
        Target target = index.resolve(page, span).orElse(null);
        if (target == null) {
            write(span.children().isEmpty() ? Text.of(span.plain()).spans() : span.children());
            return;
        }
        out.start("link");
        if (target.page().path().equals(page.path()) && !target.id().isEmpty()) {
            out.attribute("linkend", XmlIds.name(target.id()));
        } else {
            String fragment = target.id().isEmpty() ? "" : "#" + Urls.encode(XmlIds.name(target.id()));
            out.attribute("xl:href", Urls.between(page.path(), target.page().path() + ".xml") + fragment);
        }
        write(span.children().isEmpty() ? target.label() : span.children());
        out.end();
    }

    @Override
    public void anchor(Span.Anchor span) {
        String id = ids.claim(span.id());
        if (id != null) {
            out.start("anchor")
                    .attribute("xml:id", id)
                    .attribute("xreflabel", Span.plain(span.label()))
                    .end();
        }
        out.text(span.plain());
    }

    @Override
    public void footnote(Span.Footnote span) {
        String name = span.name() == null ? null : "_footnote_" + span.name();
        if (restricted) {
            postponed.add(span);
        } else if (name != null && ids.isClaimed(name)) {
            out.start("footnoteref").attribute("linkend", XmlIds.name(name)).end();
        } else {
            out.start("footnote").attribute("xml:id", ids.claim(name)).start("simpara");
            write(span.children());
            out.end().end();
        }
    }

    @Override
    public void inlineImage(Span.InlineImage span) {
        picture("inlinemediaobject", "image", span.picture());
    }

    /** The kind is {@code image}, {@code video} or {@code audio}. */
    void picture(String element, String kind, Picture picture) {
        boolean sized = !kind.equals("audio");
        out.start(element)
                .attribute("xl:href", address(picture.link()))
                .start(kind + "object")
                .start(kind + "data");
        out.attribute(
                "fileref",
                address(picture.target()).isEmpty() ? "./" + Urls.encode(picture.target()) : address(picture.target()));
        out.attribute("contentwidth", sized ? picture.width() : "")
                .attribute("contentdepth", sized ? picture.height() : "")
                .end()
                .end();
        out.start("textobject")
                .element("phrase", picture.alt().isEmpty() ? picture.target() : picture.alt())
                .end()
                .end();
    }

    @Override
    public void lineBreak(Span.LineBreak span) {
        out.instruction("asciidoc-br");
    }

    @Override
    public void indexTerm(Span.IndexTerm span) {
        List<String> levels = List.of("primary", "secondary", "tertiary");
        if (!span.terms().isEmpty()) {
            out.start("indexterm");
            for (int i = 0; i < Math.min(levels.size(), span.terms().size()); i++) {
                out.element(levels.get(i), span.terms().get(i));
            }
            if (span.see().isEmpty()) {
                span.seeAlso().forEach(term -> out.element("seealso", term));
            } else {
                out.element("see", span.see());
            }
            out.end();
        }
        write(span.children());
    }

    @Override
    public void callout(Span.Callout span) {
        String id = verbatim && depth == 1 ? ids.claim(span.id()) : null;
        if (id == null) {
            out.text(span.plain());
        } else {
            out.start("co")
                    .attribute("xml:id", id)
                    .attribute("label", String.valueOf(span.number()))
                    .end();
        }
    }

    @Override
    public void control(Span.Control span) {
        List<String> parts = span.parts();
        if (restricted || parts.isEmpty()) {
            out.text(span.plain());
        } else if (parts.size() == 1) {
            out.element(
                    switch (span.kind()) {
                        case KEYS -> "keycap";
                        case BUTTON -> "guibutton";
                        case MENU -> "guimenu";
                    },
                    parts.get(0));
        } else {
            boolean keys = span.kind() == Span.Control.Kind.KEYS;
            out.start(keys ? "keycombo" : "menuchoice");
            for (int i = 0; i < parts.size(); i++) {
                out.text(i == 0 ? "" : " ")
                        .element(
                                keys
                                        ? "keycap"
                                        : i == 0 ? "guimenu" : i < parts.size() - 1 ? "guisubmenu" : "guimenuitem",
                                parts.get(i));
            }
            out.end();
        }
    }

    @Override
    public void tag(Span.Tag span) {
        // The text between the tags is a span of its own.
    }

    @Override
    public void formula(Span.Formula span) {
        if (restricted) {
            out.text(span.source());
        } else {
            out.start("inlineequation")
                    .start("mathphrase")
                    .attribute("role", span.notation())
                    .text(span.source())
                    .end()
                    .end();
        }
    }
}
