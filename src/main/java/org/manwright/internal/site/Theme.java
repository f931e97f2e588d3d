package org.manwright.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.output.Output;
import org.manwright.internal.project.Project;
import org.manwright.internal.text.Digest;

/** The files of the default theme, less those that the project replaces. */
final class Theme {
    /** The folder of the site for styles, scripts and search data. */
    static final String STATIC = "static/";

    private static final String BUNDLED = "/org/manwright/themes/default/";
    private static final String TEMPLATES = "templates/";
    private static final List<String> BUNDLED_STATIC =
            List.of("colors.css", "layout.css", "content.css", "site.js", "search.js", "icon.svg");

    private final NavigableMap<String, Path> own;
    private final Map<String, String> ownTemplates = new TreeMap<>();

    Theme(Project project, Consumer<Diagnostic> faults) {
        Path folder = folder(project);
        own = Files.isDirectory(folder) ? ConfinedFolder.files(folder, project, faults) : new TreeMap<>();
        own.forEach((name, file) -> {
            if (name.startsWith(TEMPLATES)) {
                ownTemplates.put(name, ConfinedFolder.text(file, faults));
            } else if (!name.startsWith(STATIC)
                    && !name.startsWith("pdf/")
                    && project.config().site().theme().isPresent()) {
                faults.accept(Diagnostic.warning(
                        new Position(file, 0),
                        "site-file",
                        "this file of the theme is not used",
                        "Put templates in templates/, and styles, scripts and images in static/."));
            }
        });
    }

    static Path folder(Project project) {
        return project.config().site().themeFolder(project.root());
    }

    /** Changes when a page may look different inside. */
    String key() {
        return Digest.ofParts(ownTemplates, own.keySet());
    }

    boolean hasOwnTemplates() {
        return !ownTemplates.isEmpty();
    }

    /** The project's {@code custom.css} comes last, so that it wins. */
    List<String> styles() {
        return present(".css");
    }

    List<String> scripts() {
        return present(".js").stream()
                .filter(name -> !name.endsWith("/search.js"))
                .toList();
    }

    private List<String> present(String extension) {
        return Stream.concat(
                        BUNDLED_STATIC.stream().map(name -> STATIC + name),
                        Stream.of(STATIC + "custom" + extension).filter(own::containsKey))
                .filter(name -> name.endsWith(extension))
                .toList();
    }

    /** The project's file for a template. */
    Optional<Path> file(String template) {
        return Optional.ofNullable(own.get(TEMPLATES + template));
    }

    Optional<String> template(String name) {
        return Optional.ofNullable(ownTemplates.get(TEMPLATES + name))
                .or(() -> name.matches("[a-z-]+\\.ftl[hx]") ? resource(BUNDLED + TEMPLATES + name) : Optional.empty());
    }

    List<Output> outputs() {
        Map<String, Output> outputs = new TreeMap<>();
        for (String name : BUNDLED_STATIC) {
            String content = resource(BUNDLED + STATIC + name).orElseThrow();
            outputs.put(STATIC + name, Output.of(STATIC + name, content.getBytes(UTF_8)));
        }
        own.forEach((name, file) -> {
            if (name.startsWith(STATIC)) {
                outputs.put(name, copy(name, file));
            }
        });
        return List.copyOf(outputs.values());
    }

    static Output copy(String name, Path file) {
        return new Output(name, ConfinedFolder.stamp(file), () -> ConfinedFolder.read(file));
    }

    /** A text file from manwright's jar or one of its libraries. */
    static Optional<String> resource(String name) {
        try (InputStream in = Theme.class.getResourceAsStream(name)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
