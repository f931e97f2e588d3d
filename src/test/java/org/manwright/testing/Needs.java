package org.manwright.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a test needs from outside the project. Where it is absent the test is skipped, or fails under CI. */
public final class Needs {
    private Needs() {}

    public static Path program(String name) {
        for (String folder : System.getenv("PATH").split(File.pathSeparator, -1)) {
            Path candidate = Path.of(folder, name);
            if (Files.isExecutable(candidate)) {
                return candidate;
            }
        }
        return missing("the program " + name);
    }

    public static Path shared(String path) {
        return file(Path.of("..", "shared", path));
    }

    public static Path file(Path path) {
        return Files.exists(path) ? path.toAbsolutePath().normalize() : missing(path.toString());
    }

    /** Skips or fails the running test. */
    public static <T> T missing(String what) {
        String reason = "needs " + what;
        if ("complete".equals(System.getenv("MANWRIGHT_TESTS"))) {
            return fail(reason);
        }
        System.err.println("skipped: " + reason);
        return abort(reason);
    }
}
