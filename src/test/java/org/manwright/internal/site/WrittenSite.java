package org.manwright.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.manwright.testing.Sample;
import org.xml.sax.SAXException;

/** The website that a build left in a sample's output folder. */
public record WrittenSite(Path top) {
    public static WrittenSite of(Sample sample) {
        return new WrittenSite(sample.path("_build/html"));
    }

    public Document page(String file) {
        try {
            return Jsoup.parse(top.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<String> texts(String file, String selector) {
        return page(file).select(selector).eachText();
    }

    /** Each as "label -> address". */
    public List<String> links(String file, String selector) {
        return page(file).select(selector).stream()
                .map(link -> link.text() + " -> " + link.attr("href"))
                .toList();
    }

    public List<String> pages() throws IOException {
        try (Stream<Path> files = Files.walk(top)) {
            return files.map(file -> top.relativize(file).toString())
                    .filter(name -> name.endsWith(".html"))
                    .sorted()
                    .toList();
        }
    }

    /** Every page is well-formed XML, with no id twice and no dead link. */
    public void isSound() throws IOException, ParserConfigurationException {
        LinkCheck check = new LinkCheck(top);
        DocumentBuilder xml = DocumentBuilderFactory.newInstance().newDocumentBuilder();
        assertThat(pages()).isNotEmpty();
        for (String file : pages()) {
            try {
                xml.parse(top.resolve(file).toFile());
            } catch (SAXException e) {
                throw new AssertionError(file + " is not well-formed", e);
            }
            assertThat(page(file).select("[id]").eachAttr("id")).as(file).doesNotHaveDuplicates();
            assertThat(check.deadLinks(file)).as(file).isEmpty();
        }
    }
}
