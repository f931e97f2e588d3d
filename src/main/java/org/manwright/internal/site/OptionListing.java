package org.manwright.internal.site;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.manwright.internal.index.Definition;
import org.manwright.internal.index.Urls;
import org.manwright.internal.model.ManHeading;
import org.manwright.internal.output.Output;
import org.manwright.internal.text.Digest;

/** The index of options: each name once, with the pages that describe it. */
final class OptionListing {
    private final String file;
    private final List<Definition> options;

    private OptionListing(String file, List<Definition> options) {
        this.file = file;
        this.options = options;
    }

    static Optional<OptionListing> of(Atlas atlas) {
        List<Definition> options = atlas.index().pages().stream()
                .flatMap(page -> atlas.definitions().of(page).all().stream())
                .filter(definition -> definition.kind() == Definition.Kind.OPTION)
                .toList();
        return options.isEmpty()
                ? Optional.empty()
                : Optional.of(new OptionListing(atlas.reserve("option-index"), options));
    }

    Entry link() {
        long names = options.stream().map(Definition::name).distinct().count();
        return new Entry("Option index", Urls.encode(file), Long.toString(names), false, List.of());
    }

    Output output(Layout layout) {
        StringBuilder facts = new StringBuilder();
        options.forEach(option ->
                facts.append(option.page().path()).append(option.name()).append(option.anchor()));
        return layout.page(file, "option-index.ftlh", Digest.ofParts(facts), null, this::fill);
    }

    private Layout.Filling fill() {
        // Short and long options mix, by their letters.
        Map<String, Map<String, Definition>> byName = new TreeMap<>();
        for (Definition option : options) {
            String letters = option.name().substring(option.name().startsWith("--") ? 2 : 1);
            byName.computeIfAbsent(
                            letters.toLowerCase(Locale.ROOT) + " " + option.name(), none -> new LinkedHashMap<>())
                    .putIfAbsent(option.page().path(), option);
        }
        Map<String, List<Entry>> byLetter = new LinkedHashMap<>();
        byName.forEach((order, pages) -> byLetter.computeIfAbsent(
                        Character.isLetter(order.charAt(0))
                                ? order.substring(0, 1).toUpperCase(Locale.ROOT)
                                : "0-9",
                        none -> new ArrayList<>())
                .add(entry(List.copyOf(pages.values()))));
        List<Entry> groups = new ArrayList<>();
        byLetter.forEach((letter, entries) ->
                groups.add(new Entry(letter, "#letter-" + letter, "letter-" + letter, false, entries)));
        List<Entry> contents =
                groups.stream().map(group -> group.with(false, List.of())).toList();
        return new Layout.Filling(new Views.Cover("Option index", contents), new Views.Listing(groups));
    }

    private static Entry entry(List<Definition> definitions) {
        List<Entry> pages = new ArrayList<>();
        for (Definition option : definitions) {
            ManHeading man = option.page().man();
            pages.add(new Entry(man == null ? Sheet.titleOf(option.page()) : man.name(), Atlas.url(option)));
        }
        return new Entry(definitions.get(0).name(), "").with(false, pages);
    }
}
