package org.manwright.internal.site;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.manwright.internal.index.Definition;
import org.manwright.internal.index.Urls;
import org.manwright.internal.index.Words;
import org.manwright.internal.model.ManHeading;
import org.manwright.internal.model.Page;
import org.manwright.internal.output.Output;
import org.manwright.internal.text.Digest;

/** The page that shows every config key, or every environment variable, once. */
final class ReferencePage {
    private final String file;
    private final String title;
    private final String noun;
    private final List<List<Definition>> entries;

    private ReferencePage(String file, String title, String noun, List<List<Definition>> entries) {
        this.file = file;
        this.title = title;
        this.noun = noun;
        this.entries = entries;
    }

    /** Those of the two that have entries. */
    static List<ReferencePage> of(Atlas atlas) {
        List<ReferencePage> pages = new ArrayList<>();
        List<List<Definition>> keys = atlas.definitions().keys();
        if (!keys.isEmpty()) {
            pages.add(new ReferencePage(atlas.reserve("config-reference"), "Config reference", "keys", keys));
        }
        List<List<Definition>> variables = atlas.definitions().variables();
        if (!variables.isEmpty()) {
            pages.add(new ReferencePage(
                    atlas.reserve("environment-reference"), "Environment variables", "variables", variables));
        }
        return pages;
    }

    Entry link() {
        return new Entry(title, Urls.encode(file), Integer.toString(entries.size()), false, List.of());
    }

    Output output(Layout layout, Documents documents, Surveys surveys) {
        Set<String> homes = new TreeSet<>();
        StringBuilder mentions = new StringBuilder();
        for (List<Definition> entry : entries) {
            homes.add(surveys.of(entry.get(0).page()).key());
            mentions.append(entry.get(0).name());
            surveys.mentioning(entry).forEach(page -> mentions.append('\t').append(page.path()));
            entry.forEach(definition -> mentions.append(definition.anchor()));
        }
        return layout.page(
                file, "reference.ftlh", Digest.ofParts(homes, mentions), null, () -> fill(documents, surveys));
    }

    private Layout.Filling fill(Documents documents, Surveys surveys) {
        Map<String, List<Views.Reference.Item>> sections = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Set<String> ids = new HashSet<>();
        for (List<Definition> entry : entries) {
            Definition main = entry.get(0);
            String id = Words.numbered(main.anchor(), ids::add);
            List<Entry> mentions = surveys.mentioning(entry).stream()
                    .map(page -> new Entry(Sheet.titleOf(page), place(entry, page)))
                    .toList();
            sections.computeIfAbsent(section(main), none -> new ArrayList<>())
                    .add(new Views.Reference.Item(
                            main.name(),
                            id,
                            documents.excerpt(main, file, id),
                            new Entry(Sheet.titleOf(main.page()), Atlas.url(main)),
                            mentions));
        }
        List<Views.Reference.Group> groups = new ArrayList<>();
        sections.forEach((name, items) -> groups.add(
                new Views.Reference.Group(name, Words.numbered("section-" + Words.slug(name), ids::add), items)));
        List<Entry> contents = groups.stream()
                .map(group -> new Entry(group.title(), "#" + Urls.encode(group.id())))
                .toList();
        return new Layout.Filling(new Views.Cover(title, contents), new Views.Reference(noun, groups));
    }

    private static String place(List<Definition> entry, Page page) {
        return entry.stream()
                .filter(definition -> definition.page().path().equals(page.path()))
                .findFirst()
                .map(Atlas::url)
                .orElse(Urls.encode(Sheet.fileOf(page)));
    }

    /** A name without a section goes under its page. */
    private static String section(Definition definition) {
        int dot = definition.name().indexOf('.');
        ManHeading man = definition.page().man();
        return dot > 0
                ? definition.name().substring(0, dot)
                : man == null ? Sheet.titleOf(definition.page()) : man.name();
    }
}
