package org.manwright.internal.source;

import java.nio.file.Path;
import java.util.List;
import org.manwright.internal.diagnostic.Diagnostic;

/**
 * What discovery found.
 *
 * @param root the source folder, or the named files' common folder
 * @param pages in the order of their paths
 * @param neighbours all man pages of the folder, also those not asked for
 * @param fragments the files that are no page
 */
public record SourceTree(
        Path root,
        List<PageSource> pages,
        List<PageSource> neighbours,
        List<Path> fragments,
        Era era,
        List<Diagnostic> diagnostics) {}
