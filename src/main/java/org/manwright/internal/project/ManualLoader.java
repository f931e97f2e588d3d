package org.manwright.internal.project;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.manwright.internal.asciidoc.AsciidocRuntime;
import org.manwright.internal.asciidoc.PageParser;
import org.manwright.internal.asciidoc.ParseSettings;
import org.manwright.internal.asciidoc.ParsedPage;
import org.manwright.internal.source.Inclusion;
import org.manwright.internal.source.PageSource;
import org.manwright.internal.text.Digest;

/** Parses the sources of a project in parallel, and decides which of them are pages. */
final class ManualLoader {
    private final Project project;
    private final ProjectOptions options;

    ManualLoader(Project project) {
        this.project = project;
        options = project.options();
    }

    Manual load() {
        List<PageSource> sources = project.tree().pages().stream()
                .sorted(Comparator.comparingInt(
                                (PageSource source) -> source.file().text().length())
                        .reversed())
                .toList();
        ParseSettings settings = Dialect.settings(project);
        AsciidocRuntime runtime =
                options.timings().time("start Asciidoctor", () -> AsciidocRuntime.with(options.rubyExtensions()));
        PageParser parser = new PageParser(runtime, settings, project.includes());
        List<ParsedPage> results =
                options.timings().time("parse", () -> options.workers().map(sources, parser::parse));
        Set<Path> included = new HashSet<>();
        for (ParsedPage result : results) {
            if (result.page() != null) {
                result.inclusions().stream()
                        .map(Inclusion::file)
                        .filter(file ->
                                file != null && !file.equals(result.page().file()))
                        .forEach(included::add);
            }
        }
        Map<String, ParsedPage> parsed = new TreeMap<>();
        Map<String, String> digests = new HashMap<>();
        for (int i = 0; i < sources.size(); i++) {
            PageSource source = sources.get(i);
            if (source.certain() || !included.contains(source.file().path())) {
                parsed.put(source.path(), results.get(i));
                digests.put(
                        source.path(),
                        Digest.ofParts(
                                settings,
                                source.kind(),
                                source.file().digest(),
                                results.get(i).inclusions().stream()
                                        .map(Inclusion::digest)
                                        .toList()));
            }
        }
        return options.timings().time("index", () -> new Manual(project, parsed, digests));
    }
}
