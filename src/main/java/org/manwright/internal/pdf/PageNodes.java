package org.manwright.internal.pdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.model.Admonition;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.BlockInfo;
import org.manwright.internal.model.BlockVisitor;
import org.manwright.internal.model.Break;
import org.manwright.internal.model.Container;
import org.manwright.internal.model.Contents;
import org.manwright.internal.model.DefinitionList;
import org.manwright.internal.model.Equation;
import org.manwright.internal.model.Heading;
import org.manwright.internal.model.ItemList;
import org.manwright.internal.model.Media;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.PageKind;
import org.manwright.internal.model.Paragraph;
import org.manwright.internal.model.Passthrough;
import org.manwright.internal.model.Picture;
import org.manwright.internal.model.Qanda;
import org.manwright.internal.model.Quote;
import org.manwright.internal.model.Section;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Style;
import org.manwright.internal.model.Table;
import org.manwright.internal.model.Text;
import org.manwright.internal.model.Verbatim;

/** Turns the blocks of one page into Asciidoctor's nodes. */
final class PageNodes implements BlockVisitor {
    /** The block attributes that concern the layout and name no file. */
    private static final List<String> LAYOUT = List.of(
            "align",
            "float",
            "pdfwidth",
            "scaledwidth",
            "frame",
            "grid",
            "stripes",
            "page-layout",
            "autofit-option",
            "autowidth-option",
            "breakable-option",
            "unbreakable-option",
            "notitle-option");

    private static final int TERMS_ON_ONE_LINE = 60;
    private static final int LINES_KEPT_TOGETHER = 14;
    private static final int TALLEST_CELL = 40;
    private static final int CHARACTERS_IN_LINE = 85;

    private final Binding binding;
    private final Page page;
    private final int levelOffset;
    private final List<Node> nodes = new ArrayList<>();

    /** @param levelOffset 1 if the page is a chapter of its volume, else 0 */
    PageNodes(Binding binding, Page page, int levelOffset) {
        this.binding = binding;
        this.page = page;
        this.levelOffset = levelOffset;
    }

    List<Node> of(List<Block> blocks) {
        PageNodes inner = new PageNodes(binding, page, levelOffset);
        visible(blocks).forEach(block -> block.accept(inner));
        return inner.nodes;
    }

    String markup(Text text) {
        return markup(text.spans());
    }

    private String markup(List<Span> spans) {
        return new Markup(binding, page, false).of(spans);
    }

    @Override
    public void section(Section block) {
        boolean outranked =
                levelOffset > 0 && (block.kind() == Section.Kind.PART || block.kind() == Section.Kind.CHAPTER);
        start("section", block)
                .with("level", level(block.level()))
                .with("name", outranked ? "section" : lowerCase(block.kind()))
                .addAll(of(block.children()));
    }

    @Override
    public void heading(Heading block) {
        start("floating_title", block).with("level", level(block.level()));
    }

    @Override
    public void paragraph(Paragraph block) {
        start("paragraph", block).with("text", markup(block.text()));
    }

    @Override
    public void verbatim(Verbatim block) {
        boolean verse = block.kind() == Verbatim.Kind.VERSE;
        // In a man page a verse is a synopsis, whose continuation lines are aligned by spaces.
        boolean listing = !verse || page.kind() == PageKind.MAN_PAGE;
        start(listing ? "listing" : "verse", block)
                .option("unbreakable", block.text().plain().lines().count() <= LINES_KEPT_TOGETHER)
                .with(
                        "text",
                        new Markup(binding, page, listing)
                                .of(
                                        verse && listing
                                                ? keywords(block.text())
                                                : block.text().spans()));
    }

    /** The older dialect marks a synopsis's command as emphasis, and its placeholders not at all. */
    private static List<Span> keywords(Text synopsis) {
        return synopsis.spans().stream()
                .map(span -> span instanceof Span.Styled styled
                                && styled.style() == Style.EMPHASIS
                                && !span.plain().startsWith("<")
                        ? new Span.Styled(Style.STRONG, styled.id(), styled.roles(), styled.children())
                        : span)
                .toList();
    }

    @Override
    public void container(Container block) {
        String context = switch (block.kind()) {
            case EXAMPLE, SIDEBAR -> lowerCase(block.kind());
            case OPEN, ABSTRACT, PART_INTRO -> "open";
        };
        start(context, block)
                .with("style", block.kind() == Container.Kind.ABSTRACT ? "abstract" : "")
                .addAll(of(block.children()));
    }

    @Override
    public void admonition(Admonition block) {
        start("admonition", block)
                .with("name", block.name())
                .with("textlabel", Markup.escape(block.label()))
                .addAll(of(block.children()));
    }

    @Override
    public void quote(Quote block) {
        Node node = block.children().size() == 1
                        && block.children().get(0) instanceof Verbatim verse
                        && verse.kind() == Verbatim.Kind.VERSE
                ? start("verse", block).with("text", markup(verse.text()))
                : start("quote", block).addAll(of(block.children()));
        node.with(
                "attribution",
                Stream.of(block.attribution(), block.citation())
                        .filter(text -> !text.isEmpty())
                        .map(this::markup)
                        .collect(Collectors.joining(", ")));
    }

    @Override
    public void itemList(ItemList block) {
        ItemList.Marker marker = block.marker();
        Node list = start(
                        marker == ItemList.Marker.CALLOUT && block.items().size() <= Markup.CIRCLED_NUMBERS
                                ? "colist"
                                : marker.isOrdered() ? "olist" : "ulist",
                        block)
                .with(
                        "style",
                        switch (marker) {
                            case BULLET, CALLOUT -> "";
                            case NONE -> "no-bullet";
                            default -> lowerCase(marker).replace("_", "");
                        })
                .with("start", block.start())
                .option("reversed", block.reversed())
                .option("checklist", block.items().stream().anyMatch(item -> item.check() != ItemList.Check.ABSENT));
        for (ItemList.Item item : block.items()) {
            list.add(item(item.blocks())
                    .with("checkbox", item.check() == ItemList.Check.ABSENT ? "" : "true")
                    .with("checked", item.check() == ItemList.Check.CHECKED ? "true" : ""));
        }
    }

    @Override
    public void definitionList(DefinitionList block) {
        Node list = start("dlist", block).with("style", block.horizontal() ? "horizontal" : "");
        for (DefinitionList.Entry entry : block.entries()) {
            Node terms = new Node("terms");
            List<String> texts = entry.terms().stream().map(this::markup).toList();
            boolean oneLine = entry.terms().stream()
                            .mapToInt(term -> term.plain().length())
                            .sum()
                    <= TERMS_ON_ONE_LINE;
            (oneLine ? List.of(String.join(", ", texts)) : texts)
                    .forEach(text -> terms.add(new Node("list_item").with("text", text)));
            Node pair = new Node("entry").add(terms);
            list.add(visible(entry.blocks()).isEmpty() ? pair : pair.add(item(entry.blocks())));
        }
    }

    @Override
    public void qanda(Qanda block) {
        Node list = start("olist", block).with("style", "arabic").option("questions", true);
        for (Qanda.Entry entry : block.entries()) {
            List<Span> spans =
                    new ArrayList<>(List.of(new Span.Anchor(entry.id(), List.of(), false, entry.position())));
            for (Text question : entry.questions()) {
                if (spans.size() > 1) {
                    spans.add(new Span.LineBreak());
                }
                spans.add(new Span.Styled(Style.PHRASE, null, List.of("question"), question.spans()));
            }
            list.add(new Node("list_item").with("text", markup(spans)).addAll(of(entry.answer())));
        }
    }

    @Override
    public void table(Table block) {
        if (block.rows().stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> lines(block, cell) > TALLEST_CELL)) {
            tableAsList(block);
            return;
        }
        String width = block.info().attribute("width").replace("%", "");
        start("table", block)
                .with("width", width.matches("[1-9]\\d?") ? width : "")
                .with("widths", block.widths().stream().map(String::valueOf).collect(Collectors.joining(" ")))
                .add(rows(block.head(), true))
                .add(rows(block.body(), false))
                .add(rows(block.foot(), false));
    }

    /** The converter cuts a cell off at the end of the page. In a list, each is headed by its column and can go on. */
    private void tableAsList(Table table) {
        Map<Integer, List<Text>> headings = new HashMap<>();
        table.head().forEach(row -> row.cells().forEach(cell -> headings.put(cell.column(), texts(cell.blocks()))));
        List<Block> blocks = new ArrayList<>();
        for (Table.Row row :
                table.rows().subList(table.head().size(), table.rows().size())) {
            BlockInfo info = BlockInfo.at(table.info().position());
            blocks.add(new Break(info, false));
            for (Table.Cell cell : row.cells()) {
                List<Text> terms = headings.getOrDefault(cell.column(), List.of());
                blocks.addAll(
                        terms.isEmpty()
                                ? cell.blocks()
                                : List.of(new DefinitionList(
                                        info, false, List.of(new DefinitionList.Entry(terms, cell.blocks())))));
            }
        }
        start("open", table).addAll(of(blocks));
    }

    /** An estimate of the cell's height. */
    private static double lines(Table table, Table.Cell cell) {
        double percent = table.widths().stream()
                .skip(cell.column())
                .limit(cell.columnSpan())
                .mapToDouble(width -> width)
                .sum();
        double characters = Math.max(1, CHARACTERS_IN_LINE * percent / 100);
        return texts(cell.blocks()).stream()
                .map(Text::plain)
                .mapToDouble(text -> 1
                        + Math.max(text.length() / characters, (double)
                                text.lines().count()))
                .sum();
    }

    private static List<Text> texts(List<Block> blocks) {
        List<Text> texts = new ArrayList<>();
        Block.walk(blocks, block -> texts.addAll(block.texts()));
        return texts;
    }

    private Node rows(List<Table.Row> rows, boolean head) {
        Node group = new Node("rows");
        rows.forEach(row -> group.add(new Node("row")
                .addAll(row.cells().stream().map(cell -> cell(cell, head)).toList())));
        return group;
    }

    private Node cell(Table.Cell cell, boolean head) {
        Node node = new Node("cell")
                .with("colspan", cell.columnSpan())
                .with("rowspan", cell.rowSpan())
                .with("halign", cell.align())
                .with("valign", cell.verticalAlign());
        List<Block> blocks = visible(cell.blocks());
        if (!head && !blocks.stream().allMatch(PageNodes::isBareParagraph)) {
            return node.with("style", "asciidoc").addAll(of(blocks));
        }
        return node.with("style", cell.header() ? "header" : "")
                .with("text", texts(blocks).stream().map(this::markup).collect(Collectors.joining("\n\n")));
    }

    @Override
    public void media(Media block) {
        Picture picture = block.picture();
        Optional<Node> image =
                block.kind() == Media.Kind.IMAGE ? new Markup(binding, page, false).image(picture) : Optional.empty();
        if (image.isPresent()) {
            start(image.get(), block);
        } else {
            String label = "[" + (picture.alt().isEmpty() ? picture.target() : picture.alt()) + "]";
            start("paragraph", block)
                    .with(
                            "text",
                            markup(List.of(new Span.Link(
                                    picture.target(), Text.of(label).spans(), picture.position()))));
        }
    }

    @Override
    public void breakMark(Break block) {
        start(block.newPage() ? "page_break" : "thematic_break", block);
    }

    @Override
    public void passthrough(Passthrough block) {
        start("paragraph", block).with("text", markup(Text.of(block.text())));
    }

    @Override
    public void equation(Equation block) {
        start("listing", block).with("text", markup(Text.of(block.formula().source())));
    }

    @Override
    public void contents(Contents block) {
        // A volume has its contents at the front.
    }

    /** A first paragraph is the text beside the marker. */
    private Node item(List<Block> all) {
        List<Block> blocks = visible(all);
        return !blocks.isEmpty() && isBareParagraph(blocks.get(0))
                ? new Node("list_item")
                        .with("text", markup(blocks.get(0).texts().get(0)))
                        .addAll(of(blocks.subList(1, blocks.size())))
                : new Node("list_item").addAll(of(blocks));
    }

    private Node start(String context, Block block) {
        return start(new Node(context), block);
    }

    private Node start(Node node, Block block) {
        BlockInfo info = block.info();
        LAYOUT.forEach(name -> node.with(
                name, name.endsWith("-option") && info.attributes().containsKey(name) ? "true" : info.attribute(name)));
        nodes.add(node);
        return node.with("id", binding.destinations().define(page, info.id()))
                .with("place", binding.place(info.position()))
                .with("title", markup(info.title()))
                .with("caption", Markup.escape(info.caption()))
                .with("role", String.join(" ", info.roles()));
    }

    private int level(int level) {
        return Math.min(5, Math.max(level, levelOffset) + levelOffset);
    }

    private static boolean isBareParagraph(Block block) {
        return block instanceof Paragraph
                && block.info().id() == null
                && block.info().title().isEmpty();
    }

    private static List<Block> visible(List<Block> blocks) {
        return blocks.stream().filter(block -> !block.info().isHidden()).toList();
    }

    private static String lowerCase(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
