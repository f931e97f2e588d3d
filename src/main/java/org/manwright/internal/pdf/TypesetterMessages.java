package org.manwright.internal.pdf;

import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;

/** Gives Asciidoctor PDF's messages a rule and a remedy. Those that mean lost text are errors. */
final class TypesetterMessages {
    private TypesetterMessages() {}

    static Diagnostic aboutTheme(String message, Position theme) {
        return Diagnostic.warning(
                theme,
                "pdf-theme",
                message,
                "Write the theme in Asciidoctor PDF's YAML and in UTF-8, and keep the files that it names in its folder.");
    }

    static Diagnostic aboutPage(String message, Position position) {
        if (message.contains("table cell")) {
            return Diagnostic.error(
                    position, "pdf-table", message, "Widen the column, or split the cell's text among several rows.");
        }
        if (message.contains("has no glyph")) {
            return Diagnostic.warning(
                    position, "pdf-glyph", message, "Add a font that has it to font.fallbacks in the PDF theme.");
        }
        if (message.contains("image")) {
            return Diagnostic.warning(
                    position, "pdf-image", message, "Save the image as a PNG, a JPEG or a self-contained SVG.");
        }
        return Diagnostic.warning(
                position, "pdf", message, "Simplify the block, or leave it out with ifndef::backend-pdf[].");
    }
}
