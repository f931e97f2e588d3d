package org.manwright.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.asciidoc.ParsedPage;
import org.manwright.internal.cache.Recall;
import org.manwright.internal.config.Format;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.index.ManualIndex;
import org.manwright.internal.index.ReferenceCheck;
import org.manwright.internal.model.Page;
import org.manwright.internal.source.Inclusion;

/** The parsed pages of a project. */
public final class Manual {
    private final Project project;
    private final Map<String, ParsedPage> parsed;
    private final Map<String, String> digests;
    private final ManualIndex index;
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    /** Both maps go by the page's path. */
    Manual(Project project, Map<String, ParsedPage> parsed, Map<String, String> digests) {
        this.project = project;
        this.parsed = parsed;
        this.digests = digests;
        index = indexOf(ParsedPage::page, project.options().recall());
        diagnostics.addAll(project.diagnostics());
        parsed.values().forEach(page -> diagnostics.addAll(page.diagnostics()));
        index.pages().forEach(page -> diagnostics.addAll(ReferenceCheck.check(page, index)));
    }

    private ManualIndex indexOf(Function<ParsedPage, @Nullable Page> edition, Recall recall) {
        return new ManualIndex(
                parsed.values().stream().map(edition).filter(Objects::nonNull).toList(),
                project.config().links(),
                project.commands(),
                recall,
                digests);
    }

    public Project project() {
        return project;
    }

    /** In the order of their paths. A refused page is not among them. */
    public List<Page> pages() {
        return index.pages();
    }

    public ManualIndex index() {
        return index;
    }

    /** The pages as one format sees them, which differs only where a conditional asks for the backend. */
    public ManualIndex index(Format format) {
        boolean differs =
                parsed.values().stream().anyMatch(page -> page.variants().containsKey(format));
        return differs ? indexOf(page -> page.variants().getOrDefault(format, page.page()), Recall.NOTHING) : index;
    }

    /** The faults of discovery and parsing, and dead cross references. Each that is not turned off is listed once, in order. */
    public List<Diagnostic> diagnostics() {
        return Silencer.remaining(project, diagnostics);
    }

    /** Changes whenever the page's model may have changed. */
    public String digest(Page page) {
        return Objects.requireNonNull(digests.get(page.path()));
    }

    /** The page's own file, and all that it includes. */
    public List<Path> files(Page page) {
        Stream<Path> included = Objects.requireNonNull(parsed.get(page.path())).inclusions().stream()
                .map(Inclusion::file)
                .filter(Objects::nonNull);
        return Stream.concat(Stream.of(page.file()), included).distinct().toList();
    }

    /** Where the include directives stand that some page followed. */
    public Set<Position> directives() {
        return parsed.values().stream()
                .flatMap(page -> page.inclusions().stream())
                .map(Inclusion::directive)
                .collect(Collectors.toSet());
    }
}
