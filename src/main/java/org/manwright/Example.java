package org.manwright;

import java.nio.file.Path;

/**
 * What became of one command of a manual's examples.
 *
 * @param reason empty if it passed
 */
public record Example(Path file, int line, String command, Verdict verdict, String reason) {
    /** As in the reports of {@code manwright verify}. */
    public enum Verdict {
        PASSED,
        FAILED,
        CHECKED,
        SKIPPED,
        BLOCKED
    }
}
