package org.manwright;

import java.nio.file.Path;

/**
 * A fault in a manual.
 *
 * @param line from 1; 0 for the file as a whole
 * @param error whether content was lost; otherwise it is a warning
 * @param rule a stable name, such as {@code missing-include}
 */
public record Finding(Path file, int line, boolean error, String rule, String message, String remedy) {}
