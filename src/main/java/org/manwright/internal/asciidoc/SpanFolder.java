package org.manwright.internal.asciidoc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.manwright.internal.asciidoc.extension.PageLinkMacro;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Style;

/** Folds one converted text into a tree of spans. */
final class SpanFolder {
    private final PageContext page;
    private final String converted;
    private final List<SourceLine> source;
    private List<Marks.Token> tokens = List.of();
    private int next;
    private int line;

    SpanFolder(PageContext page, String converted, List<SourceLine> source) {
        this.page = page;
        this.converted = converted;
        this.source = source;
    }

    List<Span> fold() {
        tokens = page.marks().nested(converted, page.compatMode(), this::reportOverlap);
        return children();
    }

    private void reportOverlap(List<Marks.Token> all, int start) {
        int before = all.subList(0, start).stream()
                .mapToInt(token -> newlines(token.text()))
                .sum();
        page.faults()
                .accept(
                        Diagnostic.warning(
                                position(before, ""),
                                "overlapping-markup",
                                "two kinds of markup overlap, so '"
                                        + all.get(start).text() + "' is printed as typed",
                                "Close the inner markup first. Write a literal character as {asterisk}, {plus} and so on, or with a backslash before it."));
    }

    private List<Span> children() {
        List<Span> spans = new ArrayList<>();
        while (next < tokens.size()) {
            Marks.Token token = tokens.get(next++);
            if (token.kind() == Marks.Kind.CLOSE) {
                break;
            }
            if (token.kind() == Marks.Kind.TEXT) {
                RawText.addSpans(token.text(), converted, spans);
                line += newlines(token.text());
            } else {
                int start = line;
                add(page.marks().node(token), children(), start, spans);
            }
        }
        return List.copyOf(spans);
    }

    private void add(RubyValue node, List<Span> children, int start, List<Span> spans) {
        RubyValue attributes = node.field("@attributes");
        if (attributes.get(PageLinkMacro.PAGE).isSet()) {
            String name = page.plain(attributes.get(PageLinkMacro.PAGE));
            String macro = attributes.get(PageLinkMacro.MACRO).text();
            spans.add(new Span.PageLink(
                    macro, name, attributes.get(PageLinkMacro.SECTION).text(), position(start, macro + ":" + name)));
            return;
        }
        switch (node.field("@context").text()) {
            case "quoted" -> quoted(node, children, spans);
            case "anchor" -> anchor(node, children, start, spans);
            case "break" -> {
                spans.addAll(children);
                spans.add(new Span.LineBreak());
            }
            case "footnote" ->
                spans.add(new Span.Footnote(
                        (node.field("@id").isSet() ? node.field("@id") : node.field("@target")).textOrNull(),
                        children));
            case "callout" -> callout(node, spans);
            case "image" ->
                spans.add(
                        node.field("@type").text().equals("icon")
                                ? new Span.Plain("[" + page.plain(attributes.get("alt")) + "]")
                                : new Span.InlineImage(
                                        page.picture(attributes, node.field("@target"), position(start, "image:"))));
            case "indexterm" ->
                spans.add(new Span.IndexTerm(
                        children.isEmpty() ? words(attributes.get("terms")) : List.of(Span.plain(children)),
                        String.join("", words(attributes.get("see"))),
                        words(attributes.get("see-also")),
                        children));
            case "kbd" -> spans.add(new Span.Control(Span.Control.Kind.KEYS, words(attributes.get("keys"))));
            case "button" -> spans.add(new Span.Control(Span.Control.Kind.BUTTON, List.of(Span.plain(children))));
            case "menu" ->
                spans.add(new Span.Control(
                        Span.Control.Kind.MENU,
                        Stream.of("menu", "submenus", "menuitem")
                                .flatMap(part -> words(attributes.get(part)).stream())
                                .toList()));
            default -> spans.addAll(children);
        }
    }

    private void quoted(RubyValue node, List<Span> children, List<Span> spans) {
        String type = node.field("@type").text();
        String id = node.field("@id").textOrNull();
        List<String> roles = PageContext.roles(node.field("@attributes"));
        List<Span> content = children;
        if (type.equals("asciimath") || type.equals("latexmath")) {
            spans.add(new Span.Formula(type, Span.plain(children)));
            return;
        }
        if (type.equals("double") || type.equals("single")) {
            content = new ArrayList<>(children);
            content.add(0, new Span.Plain(type.equals("double") ? "\u201c" : "\u2018"));
            content.add(new Span.Plain(type.equals("double") ? "\u201d" : "\u2019"));
        }
        Style style = switch (type) {
            case "strong" -> Style.STRONG;
            case "emphasis" -> Style.EMPHASIS;
            case "monospaced" -> Style.CODE;
            case "mark" -> Style.MARK;
            case "superscript" -> Style.SUPERSCRIPT;
            case "subscript" -> Style.SUBSCRIPT;
            default -> Style.PHRASE;
        };
        // In "[--all]`x`" the brackets are the author's text, though Asciidoctor takes them for a role.
        if (!roles.stream().allMatch(role -> role.matches("[\\p{L}_][\\p{L}\\p{N}_-]*"))) {
            RawText.addPlain("[" + page.plain(node.field("@attributes").get("role")) + "]", spans);
            roles = List.of();
        }
        if (style == Style.PHRASE && id == null && roles.isEmpty()) {
            spans.addAll(content);
        } else {
            spans.add(new Span.Styled(
                    style,
                    id,
                    roles,
                    style == Style.CODE && page.settings().placeholders() ? Grammar.placeholders(content) : content));
        }
    }

    private void anchor(RubyValue node, List<Span> children, int start, List<Span> spans) {
        RubyValue attributes = node.field("@attributes");
        String id = page.plain(node.field("@id"));
        String target = asTyped(node.field("@target"));
        switch (node.field("@type").text()) {
            case "ref" -> spans.add(new Span.Anchor(id, children, false, position(start, id)));
            case "bibref" ->
                spans.add(new Span.Anchor(
                        id, children.isEmpty() ? List.of(new Span.Plain(id)) : children, true, position(start, id)));
            case "xref" -> spans.add(crossReference(attributes, children, start));
            default -> {
                if (!id.isEmpty()) {
                    spans.add(new Span.Anchor(id, List.of(), false, position(start, id)));
                }
                spans.add(new Span.Link(target, children, position(start, target)));
            }
        }
    }

    /** Asciidoctor makes dashes and ellipses before it looks for links, so it makes them in addresses too. */
    private String asTyped(RubyValue address) {
        return page.plain(address).replace("\u2014\u200b", "--").replace("\u2026\u200b", "...");
    }

    private Span crossReference(RubyValue attributes, List<Span> children, int start) {
        // The replacements ran before the macros, and took a double hyphen for a dash.
        String id = asTyped(attributes.get("fragment"));
        String reference = asTyped(attributes.get("refid"));
        // Compat mode leaves "page.adoc#id" unsplit, and calls it all a fragment.
        boolean otherPage = attributes.get("path").isSet() || id.indexOf('#') > 0 || id.endsWith(".adoc");
        String other = "";
        if (otherPage) {
            int hash = reference.indexOf('#');
            other = (hash < 0 ? reference : reference.substring(0, hash))
                    .replaceFirst("\\.(adoc|asciidoc|asc|txt)$", "");
            id = hash < 0 ? "" : reference.substring(hash + 1);
        }
        return new Span.CrossReference(other, id, children, position(start, id.isEmpty() ? other : id));
    }

    private static void callout(RubyValue node, List<Span> spans) {
        RubyValue guard = node.field("@attributes").get("guard");
        if (guard.size() == 0) {
            RawText.addPlain(guard.text(), spans);
        }
        spans.add(new Span.Callout(
                node.field("@text").number(0), node.field("@id").text()));
    }

    private List<String> words(RubyValue values) {
        return values.list().stream()
                .map(value -> page.text(value.text(), source).plain())
                .toList();
    }

    /** Substitutions can swallow a newline, so the counted line is only where the search starts. */
    private Position position(int counted, String typed) {
        if (source.isEmpty()) {
            return page.lines().here();
        }
        int first = Math.min(counted, source.size() - 1);
        for (int at = first; at < Math.min(source.size(), first + 20); at++) {
            if (source.get(at).text().contains(typed)) {
                return source.get(at).position();
            }
        }
        return source.get(first).position();
    }

    private static int newlines(String text) {
        int count = 0;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            count++;
        }
        return count;
    }
}
