package org.manwright.internal.asciidoc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.BlockInfo;
import org.manwright.internal.model.DefinitionList;
import org.manwright.internal.model.ItemList;
import org.manwright.internal.model.Paragraph;
import org.manwright.internal.model.Qanda;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Text;

/** Reads the three kinds of item list, description lists and qanda lists. */
final class ListReader {
    private static final int LONGEST_ID = 60;
    private static final Pattern NUMBERED_CITATION = Pattern.compile("\\[\\[\\[(\\d\\w*)]]](.*)", Pattern.DOTALL);

    private final PageContext page;
    private final BlockReader blocks;
    private final Set<String> questionIds = new HashSet<>();

    ListReader(PageContext page, BlockReader blocks) {
        this.page = page;
        this.blocks = blocks;
    }

    ItemList itemList(RubyValue node) {
        List<RubyValue> nodes = node.field("@blocks").list();
        BlockInfo info = blocks.info(node, start(nodes.isEmpty() ? node : nodes.get(0)));
        List<ItemList.Item> items = new ArrayList<>();
        for (RubyValue item : nodes) {
            RubyValue attributes = item.field("@attributes");
            ItemList.Check check = attributes.get("checked").isSet()
                    ? ItemList.Check.CHECKED
                    : attributes.get("checkbox").isSet() ? ItemList.Check.UNCHECKED : ItemList.Check.ABSENT;
            String callouts = attributes.get("coids").text();
            page.lines().enter(item);
            items.add(new ItemList.Item(
                    check, callouts.isEmpty() ? List.of() : List.of(callouts.split(" ", -1)), content(item)));
        }
        ItemList.Marker marker = marker(node);
        if (marker == ItemList.Marker.CALLOUT) {
            page.document().call("callouts").call("next_list");
        }
        boolean reversed = info.hasOption("reversed");
        return new ItemList(
                info,
                marker,
                node.field("@attributes").get("start").number(reversed ? items.size() : 1),
                reversed,
                items);
    }

    Block descriptionList(RubyValue node) {
        List<RubyValue> pairs = node.field("@blocks").list();
        BlockInfo info = blocks.info(
                node, start(pairs.isEmpty() ? node : pairs.get(0).at(0).at(0)));
        String style = node.field("@style").text();
        List<DefinitionList.Entry> entries = new ArrayList<>();
        for (RubyValue pair : pairs) {
            List<Text> terms = new ArrayList<>();
            for (RubyValue term : pair.at(0).list()) {
                page.lines().enter(term);
                Text text = text(term);
                // Questions on adjacent lines share an answer. One that stands alone has none yet.
                if (style.equals("qanda") && !terms.isEmpty() && page.lines().followsBlankLine()) {
                    entries.add(new DefinitionList.Entry(terms, List.of()));
                    terms = new ArrayList<>();
                }
                terms.add(text);
            }
            if (pair.at(1).field("@source_location").object()
                    == pair.at(0).at(-1).field("@source_location").object()) {
                page.lines().reopenLine();
            }
            entries.add(new DefinitionList.Entry(List.copyOf(terms), content(pair.at(1))));
        }
        return style.equals("qanda")
                ? new Qanda(info, entries.stream().map(this::question).toList())
                : new DefinitionList(info, style.equals("horizontal"), entries);
    }

    private Qanda.Entry question(DefinitionList.Entry entry) {
        List<Text> questions = new ArrayList<>(entry.terms());
        Text first = questions.get(0);
        String id;
        if (!first.isEmpty()
                && first.spans().get(0) instanceof Span.Anchor anchor
                && anchor.label().isEmpty()) {
            id = anchor.id();
            List<Span> rest =
                    new ArrayList<>(first.spans().subList(1, first.spans().size()));
            if (!rest.isEmpty() && rest.get(0) instanceof Span.Plain plain) {
                rest.set(0, new Span.Plain(plain.text().stripLeading()));
            }
            questions.set(0, new Text(rest, first.source()));
        } else {
            // Made from the words and not the number, so that a link survives a new question above.
            String words = first.plain()
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("['\u2019]", "")
                    .replaceAll("[^\\p{L}\\p{N}]+", "-");
            String stem = ("question-"
                            + words.substring(
                                    0,
                                    words.offsetByCodePoints(
                                            0, Math.min(words.codePointCount(0, words.length()), LONGEST_ID))))
                    .replaceAll("-+", "-")
                    .replaceFirst("-$", "");
            id = stem;
            for (int repeat = 2; !questionIds.add(id); repeat++) {
                id = stem + "-" + repeat;
            }
        }
        return new Qanda.Entry(id, first.source().get(0).position(), questions, entry.blocks());
    }

    private Position start(RubyValue item) {
        String first = ownText(item).lines().findFirst().orElse("").strip();
        return page.lines().seek(line -> line.contains(first));
    }

    private List<Block> content(RubyValue item) {
        List<Block> content = new ArrayList<>();
        if (!item.field("@text").text().isEmpty()) {
            Text text = cited(text(item));
            if (!text.isEmpty()) {
                content.add(new Paragraph(BlockInfo.at(text.source().get(0).position()), text));
            }
        }
        content.addAll(blocks.children(item));
        return List.copyOf(content);
    }

    /** Asciidoctor leaves {@code [[[1]]]} as typed, since it takes no number for an id. AsciiDoc.py does. */
    private static Text cited(Text text) {
        Matcher label = NUMBERED_CITATION.matcher(
                !text.isEmpty() && text.spans().get(0) instanceof Span.Plain plain ? plain.text() : "");
        if (!label.matches()) {
            return text;
        }
        List<Span> spans = new ArrayList<>(text.spans());
        spans.set(0, new Span.Plain(label.group(2)));
        spans.add(
                0,
                new Span.Anchor(
                        label.group(1),
                        Text.of(label.group(1)).spans(),
                        true,
                        text.source().get(0).position()));
        return new Text(spans, text.source());
    }

    private Text text(RubyValue item) {
        List<SourceLine> source = page.lines().prose(ownText(item));
        return page.text(item.call("text").text(), source);
    }

    /** The qanda extension may have moved an anchor down from the line above. */
    private static String ownText(RubyValue item) {
        String text = item.field("@text").text();
        int end = text.indexOf("]]");
        return text.startsWith("[[")
                        && end > 0
                        && !text.substring(end + 2)
                                .lines()
                                .findFirst()
                                .orElse("")
                                .isBlank()
                ? text.substring(end + 2)
                : text;
    }

    private static ItemList.Marker marker(RubyValue node) {
        String context = node.field("@context").text();
        if (context.equals("colist")) {
            return ItemList.Marker.CALLOUT;
        }
        return switch (node.field("@style").text()) {
            case "none", "no-bullet", "unstyled", "unnumbered" -> ItemList.Marker.NONE;
            case "bibliography" -> ItemList.Marker.BIBLIOGRAPHY;
            case "loweralpha" -> ItemList.Marker.LOWER_ALPHA;
            case "upperalpha" -> ItemList.Marker.UPPER_ALPHA;
            case "lowerroman" -> ItemList.Marker.LOWER_ROMAN;
            case "upperroman" -> ItemList.Marker.UPPER_ROMAN;
            case "lowergreek" -> ItemList.Marker.LOWER_GREEK;
            default -> context.equals("olist") ? ItemList.Marker.ARABIC : ItemList.Marker.BULLET;
        };
    }
}
