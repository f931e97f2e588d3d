package org.manwright.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.manwright.internal.cli.Console;
import org.manwright.internal.cli.Main;
import org.manwright.internal.config.Attribute;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Project;
import org.manwright.internal.project.ProjectOptions;
import org.manwright.internal.work.Timings;
import org.manwright.internal.work.Workers;

/** A small project in a temporary folder, and manwright run on it in this JVM. */
public final class Sample {
    private final Path folder;
    private final Map<String, String> environment =
            new HashMap<>(Map.of("SOURCE_DATE_EPOCH", "1767225600", "PATH", System.getenv("PATH")));

    public record Run(int status, String out, String err) {
        public Run succeeds() {
            assertThat(status).as("exit status, with output:%n%s%s", out, err).isZero();
            return this;
        }

        /** Succeeds with nothing on stderr. */
        public Run isClean() {
            assertThat(err).isEmpty();
            return succeeds();
        }
    }

    public Sample(Path folder) {
        this.folder = folder;
    }

    public Path path(String name) {
        return folder.resolve(name);
    }

    public Sample file(String name, String text) {
        return file(name, text.getBytes(UTF_8));
    }

    public Sample file(String name, byte[] content) {
        try {
            Files.createDirectories(path(name).getParent());
            Files.write(path(name), content);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes NAME.adoc in section 1. The body starts on line 9, under DESCRIPTION. */
    public Sample manPage(String name, String body) {
        String command = name.substring(name.lastIndexOf('/') + 1);
        return file(
                name + ".adoc",
                "= %s(1)\n\n== NAME\n\n%s - adjust widgets\n\n== DESCRIPTION\n\n%s\n"
                        .formatted(command, command, body));
    }

    /** A null value removes the variable. */
    public Sample environment(String name, String value) {
        environment.compute(name, (key, old) -> value);
        return this;
    }

    public Run run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                Console.of(folder, environment, new PrintWriter(out), new PrintWriter(err), false), List.of(arguments));
        return new Run(status, out.toString(), err.toString());
    }

    public String read(String name) {
        try {
            return Files.readString(path(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Parses the folder, with attributes as {@code -a} takes them. */
    public Manual load(String... attributes) {
        List<Attribute> parsed = Stream.of(attributes).map(Attribute::parse).toList();
        return new Project(new ProjectOptions(
                        folder,
                        List.of(),
                        path("_build"),
                        false,
                        parsed,
                        List.of(),
                        List.of(),
                        environment,
                        folder,
                        path -> {},
                        new Workers(2),
                        Timings.SILENT))
                .load();
    }
}
