package org.manwright.internal.roff;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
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

/** Writes blocks, on the page or in a cell. */
final class RoffBlocks implements BlockVisitor {
    private static final int INDENT = 4;

    private final RoffText out;
    private final RoffSpans spans;
    private final Layout layout;
    private final Font font;
    private boolean inSynopsis;

    RoffBlocks(RoffText out, RoffSpans spans, Layout layout, Font font) {
        this.out = out;
        this.spans = spans;
        this.layout = layout;
        this.font = font;
    }

    void write(List<Block> blocks) {
        blocks.stream().filter(RoffBlocks::shows).forEachOrdered(block -> block.accept(this));
    }

    /** A paragraph macro with nothing after it is a fault in roff. */
    private static boolean shows(Block block) {
        if (block.info().isHidden() || block instanceof Contents || (block instanceof Break mark && mark.newPage())) {
            return false;
        }
        if (block instanceof Paragraph
                || block instanceof Verbatim
                || block instanceof Container
                || block instanceof Quote) {
            return shows(block.info().title())
                    || block.texts().stream().anyMatch(RoffBlocks::shows)
                    || block.children().stream().anyMatch(RoffBlocks::shows);
        }
        return !(block instanceof Passthrough raw)
                || !raw.text().isBlank()
                || shows(block.info().title());
    }

    private static boolean shows(Text text) {
        return text.spans().stream().anyMatch(RoffBlocks::shows);
    }

    private static boolean shows(Span span) {
        return span instanceof Span.Footnote
                || !span.plain().chars().allMatch(Glyphs::isSpace)
                || span.children().stream().anyMatch(RoffBlocks::shows);
    }

    void topHeading(String title) {
        out.request(".SH " + Glyphs.argument(title.isBlank() ? "\u2060" : title.toUpperCase(Locale.ROOT)));
        layout.tighten();
    }

    @Override
    public void section(Section block) {
        BlockInfo info = block.info();
        if (layout instanceof CellLayout || block.level() > 2) {
            boldLine(info);
        } else {
            String title = info.caption() + spans.headingText(info.title().spans());
            if (block.level() <= 1) {
                inSynopsis = title.equalsIgnoreCase("synopsis");
                topHeading(title);
            } else {
                out.request(".SS " + Glyphs.argument(title.isBlank() ? "\u2060" : title));
                layout.tighten();
            }
        }
        write(block.children());
    }

    @Override
    public void heading(Heading block) {
        boldLine(block.info());
    }

    private void boldLine(BlockInfo info) {
        if (shows(info.title())) {
            layout.separate();
            out.text(info.caption(), Font.BOLD);
            spans.write(info.title().spans(), Font.BOLD);
            out.endLine();
        }
    }

    private void title(BlockInfo info) {
        if (shows(info.title())) {
            boldLine(info);
            out.lineBreak();
            layout.tighten();
        }
    }

    private void line(String text) {
        if (!text.isBlank()) {
            layout.separate();
            out.text(text, font);
        }
    }

    @Override
    public void paragraph(Paragraph block) {
        title(block.info());
        if (shows(block.text())) {
            layout.separate();
            spans.write(block.text().spans(), font);
        }
    }

    @Override
    public void verbatim(Verbatim block) {
        title(block.info());
        if (!shows(block.text())) {
            return;
        }
        layout.separate();
        boolean grammar = block.kind() == Verbatim.Kind.SYNOPSIS || (inSynopsis && !block.isCode());
        List<SynopsisLine> overlong =
                grammar && layout instanceof MacroLayout ? SynopsisLine.overlong(block.text()) : List.of();
        if (!overlong.isEmpty()) {
            fold(overlong);
            return;
        }
        Runnable lines = () ->
                layout.verbatim(block.isCode(), () -> spans.write(block.text().spans(), font));
        if (block.isCode() && !inSynopsis) {
            layout.indented(INDENT, lines);
        } else {
            lines.run();
        }
    }

    /** Each line is filled by itself, and what does not fit hangs below it. */
    private void fold(List<SynopsisLine> lines) {
        for (SynopsisLine line : lines) {
            if (line.isBlank()) {
                out.request(".sp");
            } else {
                int hang = line.indent() == 0 ? INDENT : 0;
                out.request(".in +" + (line.indent() + hang) + "n\n.ti -" + hang + "n");
                spans.write(line.spans(), font);
                out.request(".in -" + (line.indent() + hang) + "n");
            }
        }
    }

    @Override
    public void container(Container block) {
        title(block.info());
        if (block.kind() == Container.Kind.OPEN || block.kind() == Container.Kind.PART_INTRO) {
            write(block.children());
        } else {
            indent(INDENT, block.children());
        }
    }

    private void indent(int width, List<Block> blocks) {
        if (blocks.stream().anyMatch(RoffBlocks::shows)) {
            layout.indented(width, () -> write(blocks));
        }
    }

    /** Blocks that follow their label with no line between. */
    private void indentTightly(List<Block> blocks) {
        if (blocks.stream().anyMatch(RoffBlocks::shows)) {
            layout.tighten();
            indent(INDENT, blocks);
        }
    }

    @Override
    public void admonition(Admonition block) {
        layout.separate();
        out.text(
                (block.label().isBlank() ? block.name() : block.label())
                        + (block.info().title().isEmpty() ? "" : ": "),
                Font.BOLD);
        spans.write(block.info().title().spans(), Font.BOLD);
        indentTightly(block.children());
    }

    @Override
    public void quote(Quote block) {
        title(block.info());
        indent(INDENT, block.children());
        if (shows(block.attribution()) || shows(block.citation())) {
            layout.indented(2 * INDENT, () -> {
                layout.separate();
                out.text("\u2014 ", font);
                spans.write(block.attribution().spans(), font);
                out.text(block.attribution().isEmpty() || block.citation().isEmpty() ? "" : ", ", font);
                spans.write(block.citation().spans(), font.with(Style.EMPHASIS));
            });
        }
    }

    @Override
    public void itemList(ItemList block) {
        title(block.info());
        List<String> markers = IntStream.range(0, block.items().size())
                .mapToObj(i -> ItemMarkers.of(block, i))
                .toList();
        int width =
                Math.max(INDENT, markers.stream().mapToInt(String::length).max().orElse(0) + 1);
        for (int i = 0; i < markers.size(); i++) {
            item(markers.get(i), width, block.items().get(i).blocks());
        }
    }

    void item(String marker, int width, List<Block> content) {
        List<Block> blocks = content.stream().filter(RoffBlocks::shows).toList();
        layout.hang(marker.isEmpty() ? "\u2060" : marker, width);
        if (!blocks.isEmpty()
                && blocks.get(0) instanceof Paragraph first
                && first.info().title().isEmpty()) {
            spans.write(first.text().spans(), font);
            indent(width, blocks.subList(1, blocks.size()));
        } else if (!blocks.isEmpty()) {
            layout.tighten();
            indent(width, blocks);
        }
    }

    @Override
    public void definitionList(DefinitionList block) {
        title(block.info());
        for (DefinitionList.Entry entry : block.entries()) {
            layout.separate();
            out.text(entry.terms().stream().anyMatch(RoffBlocks::shows) ? "" : "\u2060", font);
            for (int i = 0; i < entry.terms().size(); i++) {
                out.text(i == 0 ? "" : ", ", font);
                spans.write(entry.terms().get(i).spans(), font);
            }
            indentTightly(entry.blocks());
        }
    }

    @Override
    public void qanda(Qanda block) {
        title(block.info());
        int number = 0;
        for (Qanda.Entry entry : block.entries()) {
            layout.separate();
            out.text(++number + ". ", Font.BOLD);
            for (Text question : entry.questions()) {
                spans.write(question.spans(), Font.BOLD);
                out.lineBreak();
            }
            indentTightly(entry.answer());
        }
    }

    @Override
    public void table(Table block) {
        title(block.info());
        if (layout instanceof CellLayout) {
            // tbl does not nest, so an inner table's cells follow one another.
            write(block.children());
        } else if (!block.rows().isEmpty()) {
            layout.separate();
            new RoffTable(block, spans).write(out);
        }
    }

    @Override
    public void media(Media block) {
        title(block.info());
        Picture picture = block.picture();
        line("[" + (picture.alt().isEmpty() ? picture.target() : picture.alt()) + "]");
    }

    @Override
    public void breakMark(Break block) {
        line("* * *");
    }

    @Override
    public void passthrough(Passthrough block) {
        title(block.info());
        line(block.text());
    }

    @Override
    public void equation(Equation block) {
        verbatim(new Verbatim(
                block.info(),
                Verbatim.Kind.LITERAL,
                "",
                true,
                Text.of(block.formula().source())));
    }

    @Override
    public void contents(Contents block) {
        // A man page has no table of contents.
    }
}
