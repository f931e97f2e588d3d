package org.manwright.internal.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.manwright.internal.asciidoc.BackendScript;
import org.manwright.internal.cache.ToolIdentity;
import org.manwright.internal.diagnostic.EnvironmentException;
import org.manwright.internal.project.ProjectOptions;
import org.manwright.internal.text.AtomicFile;
import org.manwright.internal.text.Digest;
import org.manwright.internal.text.FileFailure;

/**
 * What the typesetter said about a volume, so that a build which does not set it again reports the same faults.
 *
 * <pre>
 * log = "manwright pdf messages 1" SPACE key NEWLINE {place TAB text NEWLINE}
 * </pre>
 */
final class MessageLog {
    private static final Pattern LINE = Pattern.compile("(?m)^(-?\\d{1,9})\t(.*)$");

    private final boolean kept;
    private final Path file;
    private final String header;

    MessageLog(ProjectOptions options, String volume, String key) {
        kept = options.cached();
        file = options.cacheFolder().resolve("pdf-" + Digest.ofParts(volume));
        header = "manwright pdf messages 1 " + Digest.ofParts(ToolIdentity.DIGEST, key) + "\n";
    }

    List<BackendScript.Message> read() {
        try {
            String text = kept && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) ? Files.readString(file) : "";
            return LINE.matcher(text.startsWith(header) ? text : "")
                    .results()
                    .map(line -> new BackendScript.Message(line.group(2), Integer.parseInt(line.group(1))))
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    void write(List<BackendScript.Message> messages) {
        String lines = messages.stream()
                .map(message -> message.place() + "\t" + message.text() + "\n")
                .collect(Collectors.joining());
        try {
            if (kept) {
                AtomicFile.write(file, (header + lines).getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new EnvironmentException(
                    "cannot write " + file + ": " + FileFailure.reason(e) + ". Build with --no-cache.", e);
        }
    }
}
