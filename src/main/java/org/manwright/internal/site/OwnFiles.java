package org.manwright.internal.site;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.manwright.internal.config.SiteConfig;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.project.Project;

/**
 * The hand-written part of the site: the folder that {@code site.files} names, or {@code site} in or beside the source
 * folder. An HTML file without an {@code <html>} element is the body of a page; all else is copied.
 */
final class OwnFiles {
    private static final String FOLDER = "site";
    private static final Pattern WHOLE_DOCUMENT = Pattern.compile("<!doctype|<html", Pattern.CASE_INSENSITIVE);

    private final NavigableMap<String, Path> files = new TreeMap<>();
    private final NavigableMap<String, String> bodies = new TreeMap<>();
    private final Optional<String> logo;

    OwnFiles(Project project, Atlas atlas, Consumer<Diagnostic> faults) {
        SiteConfig config = project.config().site();
        folder(project)
                .ifPresent(folder -> ConfinedFolder.files(folder, project, faults)
                        .forEach((name, file) -> {
                            if (atlas.claim(name)) {
                                add(name, file, faults);
                            } else {
                                faults.accept(Diagnostic.warning(
                                        new Position(file, 0),
                                        "site-file",
                                        "a page of the manual is written to " + name + ", so this file is left out",
                                        "Rename one of the two."));
                            }
                        }));
        logo = config.logo()
                .filter(named -> Files.isRegularFile(named.path()))
                .flatMap(named -> ConfinedFolder.admit(named.path(), project, faults))
                .map(file -> {
                    String name = Theme.STATIC + "logo/" + file.getFileName();
                    files.put(name, file);
                    return name;
                })
                .or(() -> Stream.of("logo.svg", "logo.png")
                        .filter(files::containsKey)
                        .findFirst());
    }

    /** The folders that are tried, so that a change in them can be noticed. */
    static List<Path> candidates(Project project) {
        return project.config()
                .site()
                .files()
                .map(named -> List.of(named.path()))
                .orElseGet(() ->
                        List.of(project.root().resolve(FOLDER), project.root().resolveSibling(FOLDER)));
    }

    private static Optional<Path> folder(Project project) {
        List<Path> candidates = candidates(project);
        // A folder outside the sources may serve another purpose, so it has to show a front page.
        return Optional.of(candidates.get(0))
                .filter(Files::isDirectory)
                .or(() -> candidates.stream()
                        .filter(folder -> project.boundary().contains(folder.resolve(Atlas.FRONT_PAGE)))
                        .findFirst())
                .filter(folder -> !project.root().startsWith(folder));
    }

    private void add(String name, Path file, Consumer<Diagnostic> faults) {
        files.put(name, file);
        if (name.endsWith(".html")) {
            String html = ConfinedFolder.text(file, faults);
            if (!WHOLE_DOCUMENT.matcher(html).find()) {
                bodies.put(name, html);
            }
        }
    }

    NavigableMap<String, Path> files() {
        return files;
    }

    /** The markup of the files that go inside the layout. */
    NavigableMap<String, String> bodies() {
        return bodies;
    }

    Optional<String> logo() {
        return logo;
    }
}
