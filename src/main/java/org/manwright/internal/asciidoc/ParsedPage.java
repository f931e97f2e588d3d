package org.manwright.internal.asciidoc;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.config.Format;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.model.Page;
import org.manwright.internal.source.Inclusion;

/**
 * All that came of parsing one source.
 *
 * @param page null if the page was refused
 * @param variants the page for the formats that see other content, through a conditional on the backend
 */
public record ParsedPage(
        @Nullable Page page, Map<Format, Page> variants, List<Diagnostic> diagnostics, List<Inclusion> inclusions) {}
