package org.manwright.internal.project;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.asciidoc.AsciidocRuntime;
import org.manwright.internal.asciidoc.PageParser;
import org.manwright.internal.asciidoc.ParseSettings;
import org.manwright.internal.asciidoc.ParsedPage;
import org.manwright.internal.model.Page;
import org.manwright.internal.source.Inclusion;
import org.manwright.internal.source.PageSource;
import org.manwright.internal.work.Workers;

/** Takes each source from the cache or parses it, in parallel, and decides which of them are pages. */
final class ManualLoader {
    private final Project project;
    private final ProjectOptions options;
    private final ParseSettings settings;
    private final PageCache cache;
    private @Nullable CompletableFuture<AsciidocRuntime> runtime;

    ManualLoader(Project project) {
        this.project = project;
        options = project.options();
        settings = Dialect.settings(project);
        cache = new PageCache(project, settings);
    }

    Manual load() {
        List<PageSource> sources = project.tree().pages();
        if (!sources.stream().allMatch(cache::mayHold)) {
            startRuntime();
        }
        Map<String, PageCache.Entry> entries = new ConcurrentHashMap<>();
        options.timings()
                .time(
                        "read the cache",
                        () -> options.workers().map(sources, source -> {
                            cache.read(source)
                                    .ifPresentOrElse(entry -> entries.put(source.path(), entry), this::startRuntime);
                            return source;
                        }));
        // The longest pages go first, so that no thread is left alone with one at the end.
        Map<String, Integer> sizes = new HashMap<>();
        List<PageSource> stale = sources.stream()
                .filter(source -> !entries.containsKey(source.path()))
                .sorted(Comparator.comparingInt(
                        source -> sizes.computeIfAbsent(source.path(), path -> -estimatedSize(source))))
                .toList();
        if (!stale.isEmpty()) {
            ParseSettings dated = Dialect.dated(
                    settings,
                    options.timings()
                            .time("read the repository", project::imprint)
                            .date());
            PageParser parser = new PageParser(
                    options.timings().time("wait for Asciidoctor", this::awaitRuntime), dated, project.includes());
            options.timings()
                    .time(
                            "parse " + stale.size() + " of " + sources.size() + " pages",
                            () -> options.workers().map(stale, source -> {
                                entries.put(source.path(), cache.write(source, parser.parse(source)));
                                return source;
                            }));
        }
        if (options.isWholeManual()) {
            cache.keepOnly(sources);
        }
        return options.timings().time("index", () -> manual(entries));
    }

    /** What a page includes is not known yet, so each directive counts for a typical file. */
    private static int estimatedSize(PageSource source) {
        String text = source.file().text();
        int size = text.length();
        for (int at = text.indexOf("include::"); at >= 0; at = text.indexOf("include::", at + 1)) {
            size += 20_000;
        }
        return size;
    }

    private synchronized void startRuntime() {
        if (runtime == null) {
            runtime = Workers.start(() -> AsciidocRuntime.with(options.rubyExtensions()));
        }
    }

    private synchronized AsciidocRuntime awaitRuntime() {
        startRuntime();
        return Workers.await(Objects.requireNonNull(runtime));
    }

    private Manual manual(Map<String, PageCache.Entry> entries) {
        Set<Path> included = new HashSet<>();
        for (PageCache.Entry entry : entries.values()) {
            Page page = entry.parsed().page();
            if (page != null) {
                entry.parsed().inclusions().stream()
                        .map(Inclusion::file)
                        .filter(file -> file != null && !file.equals(page.file()))
                        .forEach(included::add);
            }
        }
        Map<String, ParsedPage> parsed = new TreeMap<>();
        Map<String, String> digests = new HashMap<>();
        for (PageSource source : project.tree().pages()) {
            PageCache.Entry entry = Objects.requireNonNull(entries.get(source.path()));
            if (source.certain() || !included.contains(source.file().path()) || isLinkedTo(source)) {
                parsed.put(source.path(), entry.parsed());
                digests.put(source.path(), entry.digest());
            }
        }
        return new Manual(project, parsed, digests);
    }

    /** A glossary may be both a chapter of a book and a page that others link to. */
    private boolean isLinkedTo(PageSource source) {
        String link = "link:" + source.path() + ".html";
        return project.tree().pages().stream()
                .anyMatch(page -> page.file().text().contains(link));
    }
}
