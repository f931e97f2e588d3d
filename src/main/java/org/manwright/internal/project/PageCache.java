package org.manwright.internal.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.asciidoc.ParseSettings;
import org.manwright.internal.asciidoc.ParsedPage;
import org.manwright.internal.cache.CacheFile;
import org.manwright.internal.cache.Decoder;
import org.manwright.internal.cache.Encoder;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.source.Includes;
import org.manwright.internal.source.Inclusion;
import org.manwright.internal.source.PageSource;
import org.manwright.internal.source.SourceFile;
import org.manwright.internal.text.Digest;

/**
 * Parsed pages, kept in the output folder: one file for each, named for the page's own text and the parser's settings.
 * An entry counts only while each of its includes still gives the same content.
 */
final class PageCache {
    private final Project project;
    private final Path folder;
    private final boolean enabled;
    private final String settings;
    private final Map<String, Boolean> mentionsSurroundings = new ConcurrentHashMap<>();

    /** A page, and the digest of its model. */
    record Entry(ParsedPage parsed, String digest, String conditions) {}

    /** The conditions are what its includes gave when it was parsed. */
    private record Stored(ParsedPage parsed, String conditions) {}

    PageCache(Project project, ParseSettings settings) {
        this.project = project;
        folder = project.options().cacheFolder().resolve("pages");
        // A Ruby extension may read anything, so nothing says when its result is out of date.
        enabled =
                project.options().cached() && project.options().rubyExtensions().isEmpty();
        this.settings = Digest.of(Encoder.encode(settings, project.root()));
    }

    /** A quick guess, to start the parser early. */
    boolean mayHold(PageSource source) {
        return enabled && Files.exists(file(source).path());
    }

    Optional<Entry> read(PageSource source) {
        if (!enabled) {
            return Optional.empty();
        }
        CacheFile file = file(source);
        return project.options()
                .recall()
                .find(Entry.class, source.path(), file.path().toString())
                .or(() -> file.read()
                        .flatMap(payload -> Decoder.decode(payload, project.root(), Stored.class)
                                .map(stored -> remember(source, stored, payload))))
                .filter(entry -> entry.conditions().equals(conditions(source, entry.parsed())));
    }

    private Entry remember(PageSource source, Stored stored, byte[] payload) {
        Entry entry = new Entry(stored.parsed(), Digest.of(payload), stored.conditions());
        return project.options()
                .recall()
                .keep(Entry.class, source.path(), file(source).path().toString(), entry);
    }

    Entry write(PageSource source, ParsedPage parsed) {
        Stored stored = new Stored(parsed, conditions(source, parsed));
        byte[] payload = Encoder.encode(stored, project.root());
        // Whether a page meets a limit on time or stack depends on the machine too.
        if (enabled
                && (parsed.page() != null
                        || parsed.diagnostics().stream()
                                .noneMatch(fault -> fault.rule().equals("limit")))) {
            file(source).write(payload);
        }
        return remember(source, stored, payload);
    }

    /** Deletes the entries of all other pages and texts. */
    void keepOnly(List<PageSource> sources) {
        Set<Path> kept = sources.stream().map(source -> file(source).path()).collect(Collectors.toSet());
        if (enabled && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> files = Files.list(folder)) {
                files.filter(file -> !kept.contains(file)).map(CacheFile::new).forEach(CacheFile::delete);
            } catch (IOException e) {
                // Entries that stay behind only take room.
            }
        }
    }

    private CacheFile file(PageSource source) {
        return new CacheFile(folder.resolve(Digest.ofParts(
                settings,
                source.path(),
                source.file().path().getFileName(),
                source.kind(),
                source.certain(),
                source.file().digest())));
    }

    private String conditions(PageSource source, ParsedPage parsed) {
        StringBuilder conditions = new StringBuilder(surroundings(source.file()));
        for (Inclusion inclusion : parsed.inclusions()) {
            conditions.append('\n').append(outcome(inclusion));
        }
        return Digest.ofParts(conditions);
    }

    private String outcome(Inclusion inclusion) {
        try {
            Includes.Found found = project.includes()
                    .find(inclusion.target(), inclusion.encoding(), inclusion.directive())
                    .orElse(null);
            if (found instanceof Includes.Found.Stored stored) {
                return project.root().relativize(stored.file().path()) + found.digest() + surroundings(stored.file());
            }
            return found == null
                    ? project.includes()
                            .missing(inclusion.target(), inclusion.directive())
                            .remedy()
                    : Digest.of(Encoder.encode(found, project.root()));
        } catch (RefusalException e) {
            return e.diagnostic().message();
        }
    }

    private static boolean mentionsSurroundings(String text) {
        for (int at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at + 1)) {
            if (text.regionMatches(true, at, "{doc", 0, 4) || text.regionMatches(true, at, "{local", 0, 6)) {
                return true;
            }
        }
        return false;
    }

    /** Only a text that refers to the date or to its own path is parsed again when those change. */
    private String surroundings(SourceFile file) {
        boolean dated =
                mentionsSurroundings.computeIfAbsent(file.digest(), digest -> mentionsSurroundings(file.text()));
        return dated ? project.imprint().date() + " " + project.root() : "";
    }
}
