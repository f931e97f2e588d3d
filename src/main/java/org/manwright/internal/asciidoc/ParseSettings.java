package org.manwright.internal.asciidoc;

import java.util.List;
import org.manwright.internal.config.Attribute;

/**
 * All that the parser is told, beside the page itself.
 *
 * @param attributes later ones win
 * @param extensions those of files that hold AsciiDoc, whose directives count when they are included
 * @param placeholders whether {@code <name>} in code is set apart
 * @param oldDialect whether the pages were written for AsciiDoc.py 7
 * @param timeLimit in seconds, for a small page
 */
public record ParseSettings(
        List<Attribute> attributes,
        List<String> linkMacros,
        List<String> extensions,
        boolean placeholders,
        boolean oldDialect,
        int timeLimit) {}
