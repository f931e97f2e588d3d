package org.manwright.internal.asciidoc;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.manwright.internal.asciidoc.extension.SynopsisBlock;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.model.Admonition;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.BlockInfo;
import org.manwright.internal.model.Break;
import org.manwright.internal.model.Container;
import org.manwright.internal.model.Contents;
import org.manwright.internal.model.Equation;
import org.manwright.internal.model.Heading;
import org.manwright.internal.model.Media;
import org.manwright.internal.model.Paragraph;
import org.manwright.internal.model.Passthrough;
import org.manwright.internal.model.Quote;
import org.manwright.internal.model.Section;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Text;
import org.manwright.internal.model.Verbatim;

/** Walks Asciidoctor's tree in reading order, as its converters do, and makes the model's blocks. */
final class BlockReader {
    private static final int DEPTH_LIMIT = 200;

    private final PageContext page;
    private final LineTable lines;
    private final ListReader lists;
    private int depth;

    BlockReader(PageContext page) {
        this.page = page;
        lines = page.lines();
        lists = new ListReader(page, this);
    }

    List<Block> children(RubyValue parent) {
        if (++depth > DEPTH_LIMIT + 1) {
            throw new RefusalException(
                    lines.here(),
                    "limit",
                    "blocks are nested more than " + DEPTH_LIMIT + " deep",
                    "Flatten the lists or blocks here.");
        }
        List<Block> blocks = new ArrayList<>();
        for (RubyValue node : parent.field("@blocks").list()) {
            if (node.field("@context").text().equals("preamble")) {
                blocks.addAll(children(node));
            } else {
                blocks.add(block(node));
            }
        }
        depth--;
        return List.copyOf(blocks);
    }

    private Block block(RubyValue node) {
        RubyValue attributes = node.field("@attributes");
        if (attributes.size() > 0) {
            node.field("@document").call("playback_attributes", attributes);
        }
        Position position = lines.enter(node);
        String context = node.field("@context").text();
        return switch (context) {
            case "section" -> section(node);
            case "floating_title" ->
                new Heading(headingInfo(node, ""), node.field("@level").number(1));
            case "listing", "literal" ->
                verbatim(node, context.equals("listing") ? Verbatim.Kind.LISTING : Verbatim.Kind.LITERAL);
            case "verse" -> verse(node);
            case "admonition" ->
                new Admonition(
                        opening(node),
                        attributes.get("name").text(),
                        page.plain(attributes.get("textlabel")),
                        body(node));
            case "quote" ->
                new Quote(opening(node), credit(node, "attribution"), credit(node, "citetitle"), body(node));
            case "open", "example", "sidebar" ->
                new Container(
                        opening(node),
                        containerKind(context, node.field("@style").text()),
                        body(node));
            case "ulist", "olist", "colist" -> lists.itemList(node);
            case "dlist" -> lists.descriptionList(node);
            case "table" -> new TableReader(page, this).table(node);
            case "image", "video", "audio" -> media(node, context);
            case "thematic_break", "page_break" -> new Break(info(node, position), context.equals("page_break"));
            case "toc" -> new Contents(info(node, position));
            case "stem" ->
                new Equation(
                        info(node, position),
                        new Span.Formula(
                                node.field("@style").text(),
                                String.join("\n", node.field("@lines").strings())
                                        .strip()));
            case "pass" -> passthrough(node, position);
            default ->
                node.field("@blocks").size() > 0
                        ? new Container(info(node, position), Container.Kind.OPEN, children(node))
                        : paragraph(node);
        };
    }

    BlockInfo info(RubyValue node, Position position) {
        Text title = node.field("@title").isSet()
                ? page.text(
                        node.call("title").text(),
                        lines.titleAbove(node.field("@title").text()))
                : Text.EMPTY;
        return info(node, position, title, page.plain(node.field("@caption")));
    }

    private BlockInfo info(RubyValue node, Position position, Text title, String caption) {
        RubyValue attributes = node.field("@attributes");
        Map<String, String> named = new TreeMap<>(attributes.namedEntries());
        // A value in single quotes has been through the substitutions.
        named.replaceAll(
                (name, value) -> value.indexOf(2) < 0 ? value : page.marks().unmarked(value, page.compatMode()));
        Text reference = named.containsKey("reftext") && node.field("@id").isSet()
                ? page.text(node.call("reftext").text(), List.of())
                : Text.EMPTY;
        return new BlockInfo(
                position,
                node.field("@id").textOrNull(),
                title,
                caption,
                reference,
                PageContext.roles(attributes),
                named.isEmpty() ? Map.of() : named);
    }

    private BlockInfo headingInfo(RubyValue node, String caption) {
        List<SourceLine> source = lines.prose(node.field("@title").text());
        return info(node, source.get(0).position(), page.text(node.call("title").text(), source), caption);
    }

    private Section section(RubyValue node) {
        int level = node.field("@level").number(1);
        String caption = page.plain(node.field("@caption"));
        if (caption.isEmpty()
                && node.field("@numbered").isSet()
                && level
                        <= page.document()
                                .field("@attributes")
                                .get("sectnumlevels")
                                .number(3)) {
            caption = node.call("sectnum").text().replaceFirst(level == 0 ? "\\.$" : "$", level == 0 ? ": " : " ");
        }
        String name = node.field("@sectname").text();
        Section.Kind kind = Stream.of(Section.Kind.values())
                .filter(candidate -> candidate.name().equalsIgnoreCase(name))
                .findFirst()
                .orElse(Section.Kind.SECTION);
        return new Section(headingInfo(node, caption), level, kind, children(node));
    }

    private Paragraph paragraph(RubyValue node) {
        Text text = prose(node);
        return new Paragraph(info(node, text.source().get(0).position()), text);
    }

    private Text prose(RubyValue node) {
        List<SourceLine> source =
                lines.prose(String.join("\n", node.field("@lines").strings()));
        return page.text(node.call("content").text(), source);
    }

    private BlockInfo opening(RubyValue node) {
        boolean fenced = node.field("@content_model").text().equals("compound") && !isImpliedIntro(node);
        return info(node, fenced ? lines.seekNear(LineTable::isFence) : lines.here());
    }

    /** The parser wraps a part's opening text in a block that has no fence. It or its paragraph then has no place. */
    private static boolean isImpliedIntro(RubyValue node) {
        return node.field("@style").text().equals("partintro")
                && Stream.concat(
                                Stream.of(node),
                                node.field("@blocks").list().stream().limit(1))
                        .anyMatch(part -> !part.field("@source_location").isSet());
    }

    /** A block in paragraph form holds text instead of blocks. */
    private List<Block> body(RubyValue node) {
        if (node.field("@content_model").text().equals("compound")) {
            return children(node);
        }
        Text text = prose(node);
        return List.of(new Paragraph(BlockInfo.at(text.source().get(0).position()), text));
    }

    private Verbatim verbatim(RubyValue node, Verbatim.Kind kind) {
        RubyValue attributes = node.field("@attributes");
        List<String> content = node.field("@lines").strings();
        LineTable.Run run = lines.verbatim(content);
        SourceLine fence = node.field("@style").isSet()
                        || attributes.get(SynopsisBlock.OPTION).isSet()
                ? run.fence()
                : null;
        BlockInfo info = info(
                node,
                fence != null
                        ? fence.position()
                        : run.lines().isEmpty()
                                ? lines.here()
                                : run.lines().get(0).position());
        Text text;
        if (node.field("@subs").strings().equals(List.of("specialcharacters"))) {
            String plain = String.join(
                            "\n", content.stream().dropWhile(String::isBlank).toList())
                    .stripTrailing();
            text = new Text(Text.of(plain).spans(), run.lines());
        } else {
            String converted = node.call("content").text();
            text = kind == Verbatim.Kind.VERSE
                    ? page.text(converted, run.lines())
                    : page.literal(converted, run.lines());
        }
        if (attributes.get(SynopsisBlock.OPTION).isSet()) {
            return new Verbatim(
                    info,
                    Verbatim.Kind.SYNOPSIS,
                    "",
                    fence != null,
                    new Text(
                            Grammar.synopsis(
                                    text.plain().replaceFirst("^\n+", "").stripTrailing()),
                            run.lines()));
        }
        return new Verbatim(info, kind, attributes.get("language").text(), fence != null, text);
    }

    private Block verse(RubyValue node) {
        Verbatim verse = verbatim(node, Verbatim.Kind.VERSE);
        Text attribution = credit(node, "attribution");
        Text citation = credit(node, "citetitle");
        if (attribution.isEmpty() && citation.isEmpty()) {
            return verse;
        }
        return new Quote(
                verse.info(),
                attribution,
                citation,
                List.of(new Verbatim(
                        BlockInfo.at(verse.info().position()), verse.kind(), "", verse.delimited(), verse.text())));
    }

    private Text credit(RubyValue node, String name) {
        return page.text(node.field("@attributes").get(name).text(), List.of());
    }

    private Media media(RubyValue node, String context) {
        Position position = lines.seek(line -> line.startsWith(context + "::"));
        RubyValue attributes = node.field("@attributes");
        return new Media(
                info(node, position),
                Media.Kind.valueOf(context.toUpperCase(Locale.ROOT)),
                page.picture(attributes, attributes.get("target"), position));
    }

    private Passthrough passthrough(RubyValue node, Position position) {
        BlockInfo info = info(node, position);
        lines.verbatim(node.field("@lines").strings());
        String markup = node.call("content").text().replaceAll("<\u0002/?\\d+>", "");
        return new Passthrough(info, markup, Jsoup.parseBodyFragment(markup).text());
    }

    private static Container.Kind containerKind(String context, String style) {
        return switch (context.equals("open") ? style : context) {
            case "example" -> Container.Kind.EXAMPLE;
            case "sidebar" -> Container.Kind.SIDEBAR;
            case "abstract" -> Container.Kind.ABSTRACT;
            case "partintro" -> Container.Kind.PART_INTRO;
            default -> Container.Kind.OPEN;
        };
    }
}
