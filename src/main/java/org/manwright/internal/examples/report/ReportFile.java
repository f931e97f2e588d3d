package org.manwright.internal.examples.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.manwright.internal.diagnostic.EnvironmentException;
import org.manwright.internal.text.AtomicFile;
import org.manwright.internal.text.FileFailure;

/** Saves a report or a baseline. */
public final class ReportFile {
    private ReportFile() {}

    /** A device or a pipe, such as {@code /dev/stdout}, is written to and not replaced. */
    public static void write(Path file, String content) {
        try {
            if (Files.exists(file) && (Files.isSymbolicLink(file) || !Files.isRegularFile(file))) {
                Files.writeString(file, content);
            } else {
                AtomicFile.write(file, content.getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new EnvironmentException(
                    "cannot write " + file + ": " + FileFailure.reason(e) + ". Name a file that you may write.", e);
        }
    }
}
