package org.manwright.internal.project;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.manwright.internal.config.ManualConfig;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.model.Imprint;
import org.manwright.internal.repository.RepositoryFacts;
import org.manwright.internal.source.PageSource;
import org.manwright.internal.source.SourceTree;

/** Works out a manual's name, version and date: from the configuration, the repository, or else its own files. */
final class Imprints {
    private Imprints() {}

    static Imprint of(
            ManualConfig config,
            Map<String, String> environment,
            Supplier<Optional<RepositoryFacts>> repository,
            SourceTree tree) {
        Optional<LocalDate> date = config.date().or(() -> sourceDateEpoch(environment));
        boolean complete = config.project().isPresent() && config.version().isPresent() && date.isPresent();
        Optional<RepositoryFacts> facts = complete ? Optional.empty() : repository.get();
        String project = config.project()
                .orElseGet(() -> capitalized(facts.map(RepositoryFacts::project).orElseGet(() -> sharedName(tree))));
        return new Imprint(
                config.name().orElse((project + " Manual").strip()),
                project,
                config.version().or(() -> facts.map(RepositoryFacts::version)).orElse(""),
                date.or(() -> facts.map(known -> known.commit().day())).orElseGet(() -> lastChange(tree)));
    }

    private static Optional<LocalDate> sourceDateEpoch(Map<String, String> environment) {
        String seconds = environment.getOrDefault("SOURCE_DATE_EPOCH", "").strip();
        try {
            return seconds.isEmpty()
                    ? Optional.empty()
                    : Optional.of(LocalDate.ofInstant(Instant.ofEpochSecond(Long.parseLong(seconds)), ZoneOffset.UTC));
        } catch (NumberFormatException | DateTimeException e) {
            throw new UsageException("SOURCE_DATE_EPOCH is '" + seconds
                    + "'. Set it to a whole number of seconds since 1970, or unset it.");
        }
    }

    /** The longest run of words that starts the names of more than half the man pages: git, or git-lfs. */
    private static String sharedName(SourceTree tree) {
        Map<String, Integer> counts = new TreeMap<>();
        for (PageSource page : tree.neighbours()) {
            String name = page.opening().title().replaceFirst("(?<=.)[({ .].*", "") + "-";
            for (int end = name.indexOf('-', 1); end > 0; end = name.indexOf('-', end + 1)) {
                counts.merge(name.substring(0, end), 1, Integer::sum);
            }
        }
        int majority = Math.max(2, tree.neighbours().size() / 2 + 1);
        return counts.keySet().stream()
                .filter(name -> counts.getOrDefault(name, 0) >= majority)
                .max(Comparator.comparingInt(String::length))
                .or(() -> counts.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey))
                .orElse("");
    }

    private static LocalDate lastChange(SourceTree tree) {
        long latest = tree.pages().stream()
                .mapToLong(page -> page.file().path().toFile().lastModified())
                .max()
                .orElse(0);
        return LocalDate.ofInstant(Instant.ofEpochMilli(latest), ZoneOffset.UTC);
    }

    private static String capitalized(String name) {
        return name.isEmpty() ? name : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }
}
