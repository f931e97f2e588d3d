package org.manwright.internal.pdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDNamedDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.apache.pdfbox.text.PDFTextStripper;

/**
 * What a reader finds in a PDF.
 *
 * @param pages the text of each, with single spaces
 * @param links the name that each inner link leads to, and the text of the page there; null if there is none
 */
record PdfFile(List<String> pages, List<String> bookmarks, Map<String, String> links, List<String> urls, float width) {
    static PdfFile read(Path file) throws IOException {
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            PdfFile pdf = new PdfFile(
                    new ArrayList<>(),
                    new ArrayList<>(),
                    new TreeMap<>(),
                    new ArrayList<>(),
                    document.getPage(0).getMediaBox().getWidth());
            PDFTextStripper text = new PDFTextStripper();
            for (int number = 1; number <= document.getNumberOfPages(); number++) {
                text.setStartPage(number);
                text.setEndPage(number);
                pdf.pages.add(
                        text.getText(document).replaceAll("[\\s\u00a0]+", " ").strip());
            }
            pdf.addBookmarks(document.getDocumentCatalog().getDocumentOutline(), "");
            for (PDPage page : document.getPages()) {
                for (PDAnnotation annotation : page.getAnnotations()) {
                    pdf.addLink(document, (PDAnnotationLink) annotation);
                }
            }
            return pdf;
        }
    }

    String text() {
        return String.join(" ", pages);
    }

    private void addLink(PDDocument document, PDAnnotationLink link) throws IOException {
        if (link.getAction() instanceof PDActionURI action) {
            urls.add(action.getURI());
        } else if (link.getDestination() instanceof PDNamedDestination name) {
            PDPageDestination place = document.getDocumentCatalog().findNamedDestinationPage(name);
            links.put(name.getNamedDestination(), place == null ? null : pages.get(place.retrievePageNumber()));
        }
    }

    private void addBookmarks(PDOutlineNode node, String indent) {
        for (PDOutlineItem item : node.children()) {
            bookmarks.add(indent + item.getTitle());
            addBookmarks(item, indent + "  ");
        }
    }
}
