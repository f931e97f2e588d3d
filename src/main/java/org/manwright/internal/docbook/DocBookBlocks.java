package org.manwright.internal.docbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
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
import org.manwright.internal.model.Qanda;
import org.manwright.internal.model.Quote;
import org.manwright.internal.model.Section;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Table;
import org.manwright.internal.model.Text;
import org.manwright.internal.model.Verbatim;

/** Writes the blocks inside a section. */
final class DocBookBlocks implements BlockVisitor {
    private final XmlWriter out;
    private final XmlIds ids;
    private final DocBookSpans spans;

    DocBookBlocks(XmlWriter out, XmlIds ids, DocBookSpans spans) {
        this.out = out;
        this.ids = ids;
        this.spans = spans;
    }

    static List<Block> shown(List<Block> blocks) {
        return blocks.stream().filter(block -> !block.info().isHidden()).toList();
    }

    /** The schema wants at least one block wherever it allows any. */
    void write(List<Block> blocks) {
        int before = out.length();
        shown(blocks).forEach(block -> block.accept(this));
        if (out.length() == before) {
            out.start("simpara").endLine();
        }
    }

    /** Opens an element with the block's id and roles, ready for further attributes. */
    XmlWriter start(String element, BlockInfo info) {
        return out.start(element)
                .attribute("xml:id", ids.claim(info.id()))
                .attribute("xreflabel", info.referenceText().plain())
                .attribute("role", String.join(" ", info.roles()));
    }

    void title(BlockInfo info) {
        out.line();
        if (!info.title().isEmpty()) {
            inline("title", info.title());
        }
    }

    void inline(String element, Text text) {
        out.start(element);
        spans.write(text.spans());
        out.endLine();
    }

    /** For an element that cannot have a title: a formal paragraph holds both. */
    private void titled(BlockInfo info, Consumer<BlockInfo> content) {
        if (info.title().isEmpty()) {
            content.accept(info);
            return;
        }
        start("formalpara", info);
        title(info);
        out.start("para");
        content.accept(BlockInfo.at(info.position()));
        out.end().endLine();
    }

    /** For a block that has no element of its own. */
    private void marker(BlockInfo info) {
        if (!info.title().isEmpty()) {
            start("bridgehead", info).attribute("renderas", "sect5");
            spans.write(info.title().spans());
            out.endLine();
        } else if (info.id() != null && !ids.isClaimed(info.id())) {
            start("anchor", info).endLine();
        }
    }

    /** Only a table cell's own document has a section among its blocks. */
    @Override
    public void section(Section block) {
        marker(block.info());
        write(block.children());
    }

    @Override
    public void heading(Heading block) {
        start("bridgehead", block.info()).attribute("renderas", "sect" + Math.max(1, Math.min(block.level(), 5)));
        spans.write(block.info().title().spans());
        out.endLine();
    }

    @Override
    public void paragraph(Paragraph block) {
        if (block.info().title().isEmpty()) {
            start("simpara", block.info());
            spans.write(block.text().spans());
            out.endLine();
        } else {
            titled(block.info(), info -> spans.write(block.text().spans()));
        }
    }

    @Override
    public void verbatim(Verbatim block) {
        String element = switch (block.kind()) {
            case LISTING -> block.language().isEmpty() ? "screen" : "programlisting";
            case LITERAL, VERSE -> "literallayout";
            case SYNOPSIS -> "synopsis";
        };
        titled(block.info(), info -> {
            start(element, info)
                    .attribute("language", block.language())
                    .attribute("class", block.kind() == Verbatim.Kind.LITERAL ? "monospaced" : "");
            spans.writeVerbatim(block.text().spans());
            out.endLine();
        });
    }

    @Override
    public void container(Container block) {
        String element = switch (block.kind()) {
            case EXAMPLE -> block.info().title().isEmpty() ? "informalexample" : "example";
            case SIDEBAR -> "sidebar";
            case ABSTRACT -> "blockquote";
            case OPEN, PART_INTRO -> "";
        };
        if (element.isEmpty()) {
            marker(block.info());
            shown(block.children()).forEach(child -> child.accept(this));
        } else {
            holder(element, block);
        }
    }

    private void holder(String element, Block block) {
        start(element, block.info());
        title(block.info());
        write(block.children());
        out.endLine();
    }

    @Override
    public void admonition(Admonition block) {
        holder(Set.of("tip", "important", "caution", "warning").contains(block.name()) ? block.name() : "note", block);
    }

    @Override
    public void quote(Quote block) {
        start("blockquote", block.info());
        title(block.info());
        if (!block.attribution().isEmpty() || !block.citation().isEmpty()) {
            out.start("attribution");
            spans.writeRestricted("phrase", block.attribution().spans());
            if (!block.citation().isEmpty()) {
                out.line();
                spans.writeRestricted("citetitle", block.citation().spans());
            }
            out.endLine();
        }
        write(block.children());
        out.endLine();
    }

    @Override
    public void itemList(ItemList block) {
        // A callout must name a mark that exists.
        boolean callouts = block.marker() == ItemList.Marker.CALLOUT
                && block.items().stream()
                        .allMatch(item -> item.callouts().stream().anyMatch(ids::isClaimed));
        start(callouts ? "calloutlist" : block.marker().isOrdered() ? "orderedlist" : "itemizedlist", block.info());
        out.attribute(
                "mark",
                block.marker() == ItemList.Marker.NONE || block.marker() == ItemList.Marker.BIBLIOGRAPHY ? "none" : "");
        if (block.marker().isOrdered() && !callouts) {
            out.attribute("numeration", numeration(block.marker()))
                    .attribute("startingnumber", block.start() == 1 ? "" : String.valueOf(block.start()));
        }
        title(block.info());
        for (int i = 0; i < block.items().size(); i++) {
            ItemList.Item item = block.items().get(i);
            if (callouts) {
                out.start("callout")
                        .attribute(
                                "arearefs",
                                item.callouts().stream()
                                        .filter(ids::isClaimed)
                                        .map(XmlIds::name)
                                        .collect(Collectors.joining(" ")));
            } else {
                out.start("listitem")
                        .attribute(
                                "override",
                                block.reversed() && block.marker().isOrdered() ? String.valueOf(block.number(i)) : "");
            }
            out.line();
            write(checked(item));
            out.endLine();
        }
        out.endLine();
    }

    /** DocBook has no check boxes, so the item's text starts with one. */
    private static List<Block> checked(ItemList.Item item) {
        List<Block> blocks = new ArrayList<>(item.blocks());
        if (item.check() != ItemList.Check.ABSENT && !blocks.isEmpty() && blocks.get(0) instanceof Paragraph first) {
            List<Span> spans = new ArrayList<>(first.text().spans());
            spans.add(0, new Span.Plain(item.check() == ItemList.Check.CHECKED ? "\u2611 " : "\u2610 "));
            blocks.set(
                    0, new Paragraph(first.info(), new Text(spans, first.text().source())));
        }
        return blocks;
    }

    private static String numeration(ItemList.Marker marker) {
        return switch (marker) {
            case LOWER_ALPHA, LOWER_GREEK -> "loweralpha";
            case UPPER_ALPHA -> "upperalpha";
            case LOWER_ROMAN -> "lowerroman";
            case UPPER_ROMAN -> "upperroman";
            default -> "arabic";
        };
    }

    @Override
    public void definitionList(DefinitionList block) {
        boolean glossary = block.info().attribute("style").equals("glossary")
                && block.entries().stream().allMatch(entry -> entry.terms().size() == 1);
        start(glossary ? "glosslist" : "variablelist", block.info());
        title(block.info());
        for (DefinitionList.Entry entry : block.entries()) {
            out.start(glossary ? "glossentry" : "varlistentry").line();
            entry.terms().forEach(term -> inline(glossary ? "glossterm" : "term", term));
            out.start(glossary ? "glossdef" : "listitem").line();
            write(entry.blocks());
            out.endLine().endLine();
        }
        out.endLine();
    }

    @Override
    public void qanda(Qanda block) {
        start("qandaset", block.info()).attribute("defaultlabel", "number");
        title(block.info());
        for (Qanda.Entry entry : block.entries()) {
            out.start("qandaentry")
                    .attribute("xml:id", ids.claim(entry.id()))
                    .line()
                    .start("question")
                    .line();
            entry.questions().forEach(question -> inline("simpara", question));
            out.endLine();
            if (!shown(entry.answer()).isEmpty()) {
                out.start("answer").line();
                write(entry.answer());
                out.endLine();
            }
            out.endLine();
        }
        out.endLine();
    }

    @Override
    public void table(Table block) {
        if (block.rows().isEmpty()) {
            marker(block.info());
        } else {
            new DocBookTable(out, this).write(block);
        }
    }

    @Override
    public void media(Media block) {
        start(block.info().title().isEmpty() ? "informalfigure" : "figure", block.info());
        title(block.info());
        spans.picture("mediaobject", block.kind().name().toLowerCase(Locale.ROOT), block.picture());
        out.endLine();
    }

    @Override
    public void breakMark(Break block) {
        start("simpara", block.info())
                .instruction(block.newPage() ? "asciidoc-pagebreak" : "asciidoc-hr")
                .endLine();
    }

    @Override
    public void passthrough(Passthrough block) {
        paragraph(new Paragraph(block.info(), Text.of(block.text())));
    }

    @Override
    public void equation(Equation block) {
        start(block.info().title().isEmpty() ? "informalequation" : "equation", block.info());
        title(block.info());
        out.start("mathphrase")
                .attribute("role", block.formula().notation())
                .text(block.formula().source())
                .endLine()
                .endLine();
    }

    /** DocBook's stylesheets make the contents. */
    @Override
    public void contents(Contents block) {
        marker(block.info());
    }
}
