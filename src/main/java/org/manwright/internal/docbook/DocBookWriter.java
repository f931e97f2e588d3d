package org.manwright.internal.docbook;

import java.util.Locale;
import org.manwright.internal.index.ManualIndex;
import org.manwright.internal.model.Header;
import org.manwright.internal.model.Imprint;
import org.manwright.internal.model.ManHeading;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.PageKind;

/** Writes one page as a {@code refentry}, a {@code book} or an {@code article}. */
public final class DocBookWriter {
    private final XmlWriter out = new XmlWriter();
    private final XmlIds ids = new XmlIds();
    private final Page page;
    private final Imprint imprint;
    private final DocBookSpans spans;
    private final DocBookBlocks blocks;

    private DocBookWriter(Page page, ManualIndex index, Imprint manual) {
        this.page = page;
        imprint = manual.of(page);
        spans = new DocBookSpans(out, ids, page, index);
        blocks = new DocBookBlocks(out, ids, spans);
    }

    public static String write(Page page, ManualIndex index, Imprint manual) {
        return new DocBookWriter(page, index, manual).document();
    }

    private String document() {
        ManHeading man = page.man();
        String language = page.header().language().replace('_', '-');
        out.start(man != null ? "refentry" : page.kind() == PageKind.BOOK ? "book" : "article")
                .attribute("xmlns", "http://docbook.org/ns/docbook")
                .attribute("xmlns:xl", "http://www.w3.org/1999/xlink")
                .attribute("version", "5.0")
                .attribute("xml:lang", language.matches("[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*") ? language : "en")
                .attribute("xml:id", ids.claim(page.id()))
                .line();
        info();
        DocBookSections sections = new DocBookSections(out, blocks, spans);
        if (man != null) {
            heading(man);
            sections.refentry(page.blocks());
        } else if (page.kind() == PageKind.BOOK) {
            sections.book(page.blocks());
        } else {
            sections.article(page.blocks());
        }
        return out.endLine().toString();
    }

    private void info() {
        Header header = page.header();
        out.start("info").line();
        if (page.man() == null) {
            blocks.inline("title", page.title());
            optional("productname", "", imprint.project());
            optional("releaseinfo", "", imprint.version());
        }
        optional("date", "", header.date().isEmpty() ? imprint.date().toString() : header.date());
        optional("releaseinfo", "remark", header.remark());
        for (Header.Author author : header.authors()) {
            out.start("author").line().element("personname", author.name()).line();
            optional("email", "", author.email());
            out.endLine();
        }
        for (Header.Field field : header.mail()) {
            if (field.name().equalsIgnoreCase("abstract")) {
                out.start("abstract").element("simpara", field.value()).endLine();
            } else {
                optional("bibliomisc", field.name().toLowerCase(Locale.ROOT), field.value());
            }
        }
        out.endLine();
    }

    private void heading(ManHeading man) {
        out.start("refmeta")
                .line()
                .element("refentrytitle", man.name())
                .line()
                .element("manvolnum", man.section())
                .line();
        miscellany("source", imprint.project());
        miscellany("version", imprint.version());
        miscellany("manual", imprint.manual());
        out.endLine()
                .start("refnamediv")
                .attribute("xml:id", ids.claim(man.labelId()))
                .line();
        man.names().forEach(name -> out.element("refname", name).line());
        blocks.inline("refpurpose", man.purpose());
        out.endLine();
    }

    private void miscellany(String kind, String value) {
        if (!value.isEmpty()) {
            out.start("refmiscinfo").attribute("class", kind).text(value).endLine();
        }
    }

    private void optional(String element, String role, String value) {
        if (!value.isEmpty()) {
            out.start(element).attribute("role", role).text(value).endLine();
        }
    }
}
