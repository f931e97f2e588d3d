package org.manwright.internal.history;

import java.io.StringWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.manwright.internal.config.Format;
import org.manwright.internal.config.SiteConfig;
import org.manwright.internal.index.Urls;
import org.manwright.internal.model.Page;
import org.manwright.internal.output.Output;
import org.manwright.internal.project.Project;
import org.manwright.internal.repository.Commit;
import org.manwright.internal.text.Digest;

/** The Atom feed (RFC 4287): an entry for each commit, which lists the pages that it changed. */
record Feed(String title, String siteUrl, List<Item> items) {
    static final String FILE = "changes.atom";

    record Item(Commit commit, String commitUrl, List<Link> pages) {}

    record Link(String label, String url) {}

    /** Empty if there is no change to tell. */
    static Optional<Feed> of(Project project, PageChanges history) {
        SiteConfig site = project.config().site();
        List<Item> items = history.changes(project.config().history().feed()).stream()
                .map(change -> new Item(
                        change.commit(),
                        history.links().commit(change.commit()),
                        change.pages().stream()
                                .map(page -> new Link(label(page), site.url() + Urls.encode(page.path() + ".html")))
                                .toList()))
                .toList();
        String title = site.title().isEmpty() ? project.imprint().manual() : site.title();
        return items.isEmpty() ? Optional.empty() : Optional.of(new Feed(title, site.url(), items));
    }

    private static String label(Page page) {
        return page.man() == null ? page.title().plain() : page.man().reference();
    }

    Output output() {
        return Output.text(Format.HTML.label() + "/" + FILE, Digest.ofParts(this), this::xml);
    }

    private String xml() {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            xml.writeStartDocument("UTF-8", "1.0");
            open(xml, "feed");
            xml.writeDefaultNamespace("http://www.w3.org/2005/Atom");
            element(xml, "title", title + ": changed pages");
            element(xml, "id", siteUrl.isEmpty() ? "urn:manwright:" + Digest.ofParts(title) : siteUrl + FILE);
            link(xml, "self", siteUrl + FILE);
            link(xml, "alternate", siteUrl.isEmpty() ? "index.html" : siteUrl);
            element(
                    xml,
                    "updated",
                    items.stream()
                            .map(item -> item.commit().instant())
                            .max(Comparator.naturalOrder())
                            .orElseThrow()
                            .toString());
            for (Item item : items) {
                entry(xml, item);
            }
            xml.writeEndDocument();
            xml.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("writing to a string cannot fail", e);
        }
        return text + "\n";
    }

    private static void entry(XMLStreamWriter xml, Item item) throws XMLStreamException {
        Commit commit = item.commit();
        open(xml, "entry");
        element(xml, "title", commit.subject());
        element(xml, "id", "urn:sha1:" + commit.id());
        element(xml, "updated", commit.time());
        open(xml, "author");
        element(xml, "name", commit.author());
        xml.writeEndElement();
        link(xml, "alternate", item.pages().get(0).url());
        if (!item.commitUrl().isEmpty()) {
            link(xml, "related", item.commitUrl());
        }
        open(xml, "content");
        xml.writeAttribute("type", "xhtml");
        xml.writeStartElement("div");
        xml.writeDefaultNamespace("http://www.w3.org/1999/xhtml");
        xml.writeStartElement("ul");
        for (Link page : item.pages()) {
            open(xml, "li");
            xml.writeStartElement("a");
            xml.writeAttribute("href", page.url());
            xml.writeCharacters(page.label());
            close(xml, 2);
        }
        close(xml, 4);
    }

    private static void link(XMLStreamWriter xml, String relation, String url) throws XMLStreamException {
        open(xml, "link");
        xml.writeAttribute("rel", relation);
        xml.writeAttribute("href", url);
        xml.writeEndElement();
    }

    private static void element(XMLStreamWriter xml, String name, String text) throws XMLStreamException {
        open(xml, name);
        xml.writeCharacters(text.replaceAll("\\p{Cc}", " "));
        xml.writeEndElement();
    }

    private static void open(XMLStreamWriter xml, String name) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(name);
    }

    private static void close(XMLStreamWriter xml, int levels) throws XMLStreamException {
        for (int i = 0; i < levels; i++) {
            xml.writeEndElement();
        }
    }
}
