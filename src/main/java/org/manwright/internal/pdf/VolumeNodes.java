package org.manwright.internal.pdf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.manwright.internal.model.Header;
import org.manwright.internal.model.Imprint;
import org.manwright.internal.model.ManHeading;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.PageKind;
import org.manwright.internal.model.Section;
import org.manwright.internal.model.Span;

/** Makes the document node of a volume: its title page, and its pages as chapters. */
final class VolumeNodes {
    private static final Map<String, String> MAN_SECTIONS = Map.of(
            "1", "Commands",
            "2", "System calls",
            "3", "Library functions",
            "4", "Special files",
            "5", "File formats",
            "6", "Games",
            "7", "Guides and conventions",
            "8", "Administration");

    private final Binding binding;
    private final Imprint imprint;

    VolumeNodes(Binding binding, Imprint imprint) {
        this.binding = binding;
        this.imprint = imprint;
    }

    Node of(Volume volume) {
        return switch (volume.kind()) {
            case SINGLE -> single(volume.pages().get(0));
            case REFERENCE -> reference(volume.pages());
            case ARTICLES ->
                collection("Articles", 2)
                        .addAll(volume.pages().stream().map(this::chapter).toList());
        };
    }

    private Node single(Page page) {
        Header header = page.header();
        boolean book = page.kind() == PageKind.BOOK;
        boolean parts =
                page.blocks().stream().anyMatch(block -> block instanceof Section section && section.level() == 0);
        int levels = header.contentsLevels() > 0 ? header.contentsLevels() : book ? 2 : 0;
        return document(page.title().plain(), imprint.of(page))
                .with("doctype", book ? "book" : "article")
                .with("id", binding.destinations().define(page, ""))
                .with("aliases", titleIds(page))
                .with(
                        "authors",
                        Markup.escape(header.authors().stream()
                                .map(Header.Author::name)
                                .collect(Collectors.joining("; "))))
                .with("revdate", Markup.escape(header.date()))
                .with("revremark", Markup.escape(header.remark()))
                .with("subject", Markup.escape(header.description()))
                .with("lang", header.language())
                .with("toc", levels > 0 ? "auto" : "")
                .with("toclevels", levels)
                .with("outlinelevels", parts ? "4:1" : "4:0")
                .addAll(new PageNodes(binding, page, 0).of(page.blocks()));
    }

    private Node reference(List<Page> pages) {
        Map<String, List<Page>> sections = pages.stream()
                .collect(Collectors.groupingBy(Volume::manSection, LinkedHashMap::new, Collectors.toList()));
        Node document = collection("Reference", 1).with("outlinelevels", sections.size() > 1 ? "3:1" : "3:0");
        sections.forEach((number, members) -> {
            List<Node> chapters = members.stream().map(this::chapter).toList();
            if (sections.size() == 1) {
                document.addAll(chapters);
            } else {
                // A part gets a line in the contents, and no page of its own.
                document.add(new Node("section")
                        .with("name", "part")
                        .with("level", 0)
                        .with(
                                "title",
                                Markup.escape(MAN_SECTIONS.getOrDefault(number, "Section") + " (" + number + ")"))
                        .option("notitle", true)
                        .addAll(chapters));
            }
        });
        return document;
    }

    private Node collection(String subtitle, int contentsLevels) {
        return document(imprint.manual() + ": " + subtitle, imprint)
                .with("doctype", "book")
                .with("toc", "auto")
                .with("toclevels", contentsLevels)
                .with("outlinelevels", "3:0");
    }

    private static Node document(String title, Imprint own) {
        return new Node("document")
                .with("title", Markup.escape(title))
                .with("revnumber", Markup.escape(own.version()))
                .with("revdate", own.date())
                .with("project", Markup.escape(own.source()));
    }

    private Node chapter(Page page) {
        PageNodes nodes = new PageNodes(binding, page, 1);
        ManHeading man = page.man();
        Node chapter = new Node("section")
                .with("name", "chapter")
                .with("level", 1)
                .with("id", binding.destinations().define(page, ""))
                .with("place", binding.place(page.position()))
                .with("title", man == null ? nodes.markup(page.title()) : Markup.escape(man.reference()));
        if (man != null) {
            String names = man.names().equals(List.of(man.name())) ? "" : String.join(", ", man.names()) + " \u2013 ";
            chapter.with("summary", Markup.escape(man.purpose().plain().replace('\n', ' ')))
                    .add(new Node("paragraph")
                            .with("id", binding.destinations().define(page, man.labelId()))
                            .with("role", "lead")
                            .with("text", Markup.escape(names) + nodes.markup(man.purpose())));
        }
        return chapter.with("aliases", titleIds(page)).addAll(nodes.of(page.blocks()));
    }

    /** The ids on a page's title line, which is not set as the author wrote it. */
    private String titleIds(Page page) {
        List<String> names = new ArrayList<>(List.of(binding.destinations().define(page, page.id())));
        page.title().forEachSpan(span -> {
            if (span instanceof Span.Anchor anchor) {
                names.add(binding.destinations().define(page, anchor.id()));
            }
        });
        return String.join(" ", names).strip();
    }
}
