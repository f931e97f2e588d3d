package org.manwright.internal.cache;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import org.manwright.internal.text.Digest;

/** Tells one build of manwright from another, also where both have the same version number. */
public final class ToolIdentity {
    public static final String DIGEST = compute();

    private ToolIdentity() {}

    private static String compute() {
        try {
            Path code = Path.of(ToolIdentity.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isRegularFile(code)) {
                return Digest.of(Files.readAllBytes(code));
            }
            try (Stream<Path> classes = Files.walk(code)) {
                return Digest.ofParts(classes.sorted()
                        .map(file -> file + ":" + file.toFile().lastModified())
                        .toList());
            }
        } catch (IOException | URISyntaxException | RuntimeException e) {
            // Code that cannot be read, as in some containers of jars, trusts only what this run has cached.
            return Digest.ofParts(Instant.now(), ProcessHandle.current().pid());
        }
    }
}
