package org.manwright.internal.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.manwright.internal.config.Config;
import org.manwright.internal.diagnostic.EnvironmentException;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.ManHeading;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Span;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Project;
import org.manwright.internal.roff.ManPages;
import org.manwright.internal.text.AtomicFile;
import org.manwright.internal.text.FileFailure;

/** Rules for Make: which sources each page's files are made from. */
public final class DependencyFile {
    private DependencyFile() {}

    /** Paths are written from the working directory, where Make runs. */
    public static void write(Path file, Manual manual, List<String> built) {
        Project project = manual.project();
        Set<String> outputs = new HashSet<>(built);
        Set<Path> all = new TreeSet<>();
        StringBuilder rules = new StringBuilder();
        try {
            for (Page page : manual.pages()) {
                Set<Path> sources = sources(manual, page);
                for (String output : filesOf(page).filter(outputs::contains).toList()) {
                    Path target = project.options().output().resolve(output);
                    rules.append(word(target, project)).append(':');
                    sources.forEach(source -> rules.append(" \\\n  ").append(word(source, project)));
                    rules.append('\n');
                    freshen(target, sources);
                    all.addAll(sources);
                }
            }
            // With an empty rule of its own, a source that is deleted does not stop Make.
            all.forEach(source -> rules.append(word(source, project)).append(":\n"));
            AtomicFile.write(file, rules.toString().getBytes(UTF_8));
        } catch (IOException e) {
            throw new EnvironmentException(
                    "cannot write " + file + ": " + FileFailure.reason(e) + ". Give --depfile another path.", e);
        }
    }

    private static Stream<String> filesOf(Page page) {
        ManHeading man = page.man();
        return Stream.of(
                "html/" + page.path() + ".html",
                "docbook/" + page.path() + ".xml",
                man == null ? "" : ManPages.file(man));
    }

    private static Set<Path> sources(Manual manual, Page page) {
        Set<Path> sources = new LinkedHashSet<>(manual.files(page));
        // A command list quotes other pages, and a cross reference their titles.
        page.forEachText(text -> {
            text.source().forEach(line -> sources.add(line.position().file()));
            text.forEachSpan(span -> {
                if (span instanceof Span.CrossReference reference
                        && !reference.page().isEmpty()) {
                    manual.index()
                            .resolve(page, reference)
                            .ifPresent(target -> sources.addAll(manual.files(target.page())));
                }
            });
        });
        Stream.concat(
                        Stream.of(manual.project().root().resolve(Config.FILE_NAME)),
                        manual.project().commandListFile().stream())
                .filter(Files::exists)
                .forEach(sources::add);
        return sources;
    }

    /** A file whose content stays the same is not written, but Make must see that it is up to date. */
    private static void freshen(Path target, Set<Path> sources) throws IOException {
        FileTime written = Files.getLastModifiedTime(target);
        for (Path source : sources) {
            if (Files.getLastModifiedTime(source).compareTo(written) > 0) {
                Files.setLastModifiedTime(target, FileTime.from(Instant.now()));
                return;
            }
        }
    }

    private static String word(Path file, Project project) {
        String path = new Position(file, 0)
                .displayFile(project.options().workingDirectory())
                .replace(File.separatorChar, '/');
        return path.replaceAll("[ #:]", "\\\\$0").replace("$", "$$");
    }
}
