package org.manwright.internal.docbook;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.ItemList;
import org.manwright.internal.model.Paragraph;
import org.manwright.internal.model.Section;

/**
 * Writes the divisions of a document. A special section gets its own element where the schema allows that element
 * with that content, and is an ordinary section otherwise.
 */
final class DocBookSections {
    private final XmlWriter out;
    private final DocBookBlocks blocks;
    private final DocBookSpans spans;

    DocBookSections(XmlWriter out, DocBookBlocks blocks, DocBookSpans spans) {
        this.out = out;
        this.blocks = blocks;
        this.spans = spans;
    }

    void refentry(List<Block> content) {
        List<Section> sections = sections(content);
        if (!lead(content).isEmpty() || sections.isEmpty()) {
            untitled("refsection", lead(content));
        }
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            boolean synopsis = i == 0
                    && sections.size() > 1
                    && lead(content).isEmpty()
                    && section.info().title().plain().equalsIgnoreCase("synopsis");
            division(synopsis ? "refsynopsisdiv" : "refsection", section, "refsection");
        }
    }

    /** In an article, special sections may only come last. */
    void article(List<Block> content) {
        List<Section> sections = sections(content);
        int back = sections.size();
        while (back > 0 && !Set.of("", "preface", "dedication").contains(special(sections.get(back - 1)))) {
            back--;
        }
        if (!lead(content).isEmpty() || back == 0) {
            blocks.write(lead(content));
        }
        for (int i = 0; i < sections.size(); i++) {
            division(i < back ? "section" : special(sections.get(i)), sections.get(i), "section");
        }
    }

    void book(List<Block> content) {
        if (!lead(content).isEmpty()) {
            untitled("preface", lead(content));
        }
        for (Section section : sections(content)) {
            if (section.level() == 0 && !sections(section.children()).isEmpty()) {
                part(section);
            } else {
                chapter(section);
            }
        }
    }

    private void part(Section part) {
        open("part", part);
        if (!lead(part.children()).isEmpty()) {
            out.start("partintro").line();
            blocks.write(lead(part.children()));
            out.endLine();
        }
        sections(part.children()).forEach(this::chapter);
        out.endLine();
    }

    private void chapter(Section section) {
        division(special(section).isEmpty() ? "chapter" : special(section), section, "section");
    }

    private static String special(Section section) {
        boolean flat = sections(section.children()).isEmpty();
        return switch (section.kind()) {
            case APPENDIX -> "appendix";
            case PREFACE -> "preface";
            case GLOSSARY, INDEX, DEDICATION, COLOPHON ->
                flat ? section.kind().name().toLowerCase(Locale.ROOT) : "";
            case ACKNOWLEDGMENTS -> flat ? "acknowledgements" : "";
            case BIBLIOGRAPHY -> flat && entries(section).isPresent() ? "bibliography" : "";
            case SECTION, PART, CHAPTER, ABSTRACT -> "";
        };
    }

    private void division(String element, Section section, String inner) {
        open(element, section);
        List<Block> lead = lead(section.children());
        List<Section> children = sections(section.children());
        if (element.equals("bibliography")) {
            lead.subList(0, lead.size() - 1).forEach(block -> block.accept(blocks));
            for (Block entry : entries(section).orElseThrow().children()) {
                out.start("bibliomixed");
                spans.writeRestricted("bibliomisc", entry.texts().get(0).spans());
                out.endLine();
            }
        } else if (!lead.isEmpty() || (children.isEmpty() && !element.equals("index"))) {
            blocks.write(lead);
        }
        children.forEach(child -> division(inner, child, inner));
        out.endLine();
    }

    /** The list that ends a bibliography, if it is plain enough for DocBook's entries. */
    private static Optional<ItemList> entries(Section section) {
        List<Block> lead = lead(section.children());
        boolean plain = !lead.isEmpty()
                && lead.get(lead.size() - 1) instanceof ItemList list
                && list.info().id() == null
                && list.info().title().isEmpty()
                && list.items().stream()
                        .allMatch(item ->
                                item.blocks().size() == 1 && item.blocks().get(0) instanceof Paragraph);
        return plain ? Optional.of((ItemList) lead.get(lead.size() - 1)) : Optional.empty();
    }

    private void open(String element, Section section) {
        blocks.start(element, section.info()).line();
        blocks.inline("title", section.info().title());
    }

    private void untitled(String element, List<Block> content) {
        out.start(element).line().start("title").endLine();
        blocks.write(content);
        out.endLine();
    }

    private static List<Block> lead(List<Block> content) {
        return DocBookBlocks.shown(content).stream()
                .filter(block -> !(block instanceof Section))
                .toList();
    }

    private static List<Section> sections(List<Block> content) {
        return DocBookBlocks.shown(content).stream()
                .filter(Section.class::isInstance)
                .map(Section.class::cast)
                .toList();
    }
}
