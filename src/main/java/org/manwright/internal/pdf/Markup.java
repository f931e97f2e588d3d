package org.manwright.internal.pdf;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.index.Target;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Picture;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.SpanVisitor;
import org.manwright.internal.model.Style;
import org.manwright.internal.model.Text;

/** Writes spans in Asciidoctor PDF's inline markup, a small subset of HTML. */
final class Markup implements SpanVisitor {
    private static final int TAB_STOP = 8;
    static final int CIRCLED_NUMBERS = 20;

    private final Binding binding;
    private final Page page;
    private final boolean listing;
    private final StringBuilder out = new StringBuilder();
    private int column;

    /** @param listing whether the text is set in the code font already */
    Markup(Binding binding, Page page, boolean listing) {
        this.binding = binding;
        this.page = page;
        this.listing = listing;
    }

    String of(List<Span> spans) {
        write(spans);
        return out.toString();
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private void write(List<Span> spans) {
        spans.forEach(span -> span.accept(this));
    }

    @Override
    public void plain(Span.Plain span) {
        StringBuilder expanded = new StringBuilder();
        span.text().codePoints().forEach(character -> {
            int width = character == '\t' ? TAB_STOP - column % TAB_STOP : 1;
            expanded.append(character == '\t' ? " ".repeat(width) : Character.toString(character));
            column = character == '\n' ? 0 : column + width;
        });
        out.append(escape(expanded.toString()));
    }

    @Override
    public void styled(Span.Styled span) {
        destination(span.id());
        String tag = switch (span.style()) {
            case STRONG -> "strong";
            case EMPHASIS -> "em";
            case CODE -> listing ? "strong" : "code";
            case NOTATION -> listing ? "span" : "code";
            case MARK -> "mark";
            case SUPERSCRIPT -> "sup";
            case SUBSCRIPT -> "sub";
            case PHRASE, PLACEHOLDER -> "span";
        };
        String roles = span.style() == Style.PLACEHOLDER ? "placeholder" : String.join(" ", span.roles());
        element(tag, roles.isEmpty() ? "" : attribute("class", roles), span.children());
    }

    @Override
    public void link(Span.Link span) {
        // An address has no spaces to break at.
        List<Span> label = span.isBare() && !listing
                ? List.of(new Span.Plain(span.plain().replaceAll("(?<=[^/:][/?&])(?=[^/])", "\u200b")))
                : span.children();
        linked(binding.destinations().url(page, span.url()), label);
    }

    @Override
    public void pageLink(Span.PageLink span) {
        linked(binding.destinations().address(span), Text.of(span.plain()).spans());
    }

    @Override
    public void crossReference(Span.CrossReference span) {
        Optional<Target> target = binding.destinations().target(page, span);
        linked(
                target.flatMap(found -> binding.destinations().address(found.page(), found.id())),
                span.children().isEmpty()
                        ? target.map(Target::label)
                                .orElseGet(() -> Text.of(span.plain()).spans())
                        : span.children());
    }

    @Override
    public void anchor(Span.Anchor span) {
        destination(span.id());
        out.append(escape(span.plain()));
    }

    @Override
    public void footnote(Span.Footnote span) {
        out.append(binding.footnote(page, span.name(), () -> new Markup(binding, page, false).of(span.children())));
    }

    @Override
    public void inlineImage(Span.InlineImage span) {
        Picture picture = span.picture();
        out.append(image(picture)
                .map(image -> binding.defer(image.with("fit", picture.width().isEmpty() ? "line" : "")))
                .orElseGet(() -> escape("[" + picture.alt() + "]")));
    }

    /** Empty if the image cannot be embedded. */
    Optional<Node> image(Picture picture) {
        Optional<String> link = Optional.of(picture.link())
                .filter(url -> !url.isEmpty())
                .flatMap(url -> binding.destinations().url(page, url));
        return binding.assets()
                .image(page, picture)
                .map(target -> new Node("image")
                        .with("target", target)
                        .with("alt", escape(picture.alt().isEmpty() ? "image" : picture.alt()))
                        .with("width", picture.width().matches("\\d{1,4}%?") ? picture.width() : "")
                        .with("link", link.orElse("")));
    }

    @Override
    public void lineBreak(Span.LineBreak span) {
        out.append(listing ? "" : "<br>");
    }

    @Override
    public void indexTerm(Span.IndexTerm span) {
        // The converter drops a space before the mark.
        write(span.children());
        out.append(binding.defer(new Node("indexterm")
                .with("terms", lines(span.terms()))
                .with("see", escape(span.see()))
                .with("see-also", lines(span.seeAlso()))));
    }

    @Override
    public void callout(Span.Callout span) {
        out.append(
                span.number() > CIRCLED_NUMBERS
                        ? span.plain()
                        : binding.defer(new Node("callout").with("text", span.number())));
    }

    @Override
    public void control(Span.Control span) {
        switch (span.kind()) {
            case KEYS -> out.append(binding.defer(new Node("kbd").with("keys", lines(span.parts()))));
            case BUTTON -> out.append(binding.defer(new Node("button").with("text", lines(span.parts()))));
            case MENU ->
                element(
                        "menu",
                        "",
                        Text.of(String.join(" \u203a ", span.parts())).spans());
        }
    }

    @Override
    public void tag(Span.Tag span) {
        // Only HTML prints it.
    }

    @Override
    public void formula(Span.Formula span) {
        element("code", "", Text.of(span.source()).spans());
    }

    /** The converter drops an empty element, so an anchor holds a character that it does not print. */
    private void destination(@Nullable String id) {
        String name = binding.destinations().define(page, id);
        if (!name.isEmpty()) {
            out.append("<a").append(attribute("id", name)).append(">\0</a>");
        }
    }

    private void linked(Optional<String> address, List<Span> label) {
        address.ifPresentOrElse(
                url -> element(
                        "a",
                        url.startsWith("#") ? attribute("anchor", url.substring(1)) : attribute("href", url),
                        label),
                () -> write(label));
    }

    private void element(String tag, String attributes, List<Span> children) {
        if (!children.isEmpty()) {
            out.append('<').append(tag).append(attributes).append('>');
            write(children);
            out.append("</").append(tag).append('>');
        }
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + escape(value) + "\"";
    }

    private static String lines(List<String> values) {
        return values.stream().map(value -> escape(value.replace('\n', ' '))).collect(Collectors.joining("\n"));
    }
}
