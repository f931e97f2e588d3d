package org.manwright.internal.serve;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.manwright.internal.diagnostic.Diagnostic;

/**
 * What came of one build of the preview.
 *
 * @param changed the files that caused it; none for the first
 * @param pages how many the manual has; -1 if the build did not get that far
 * @param failure what stopped it, if that has no position; else empty
 */
public record Rebuild(List<Path> changed, Duration time, int pages, List<Diagnostic> diagnostics, String failure) {
    public boolean stopped() {
        return pages < 0;
    }
}
