package org.manwright.internal.site;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.index.Definition;
import org.manwright.internal.index.PageDefinitions;
import org.manwright.internal.index.Urls;
import org.manwright.internal.index.Words;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.BlockInfo;
import org.manwright.internal.model.DefinitionList;
import org.manwright.internal.model.ItemList;
import org.manwright.internal.model.ManHeading;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Paragraph;
import org.manwright.internal.model.Passthrough;
import org.manwright.internal.model.Qanda;
import org.manwright.internal.model.Section;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Text;
import org.manwright.internal.output.Output;
import org.manwright.internal.text.Digest;

/**
 * The text of the site, as scripts that a page can load from a disk too. They come in parts, so that an edit makes only
 * one of them anew.
 *
 * <pre>
 * entry = [kind, [name...], [anchor...], title, where, url, text]
 * </pre>
 *
 * <p>Where names have anchors of their own, the URL has none.
 */
final class SearchData {
    private static final int PAGES_IN_A_PART = 32;

    private final Atlas atlas;

    private final PageDefinitions definitions;
    private final List<Place> places = new ArrayList<>();
    private String section = "";

    private record Place(
            String kind,
            List<String> names,
            List<String> anchors,
            String title,
            String section,
            String id,
            StringBuilder text) {}

    private SearchData(Atlas atlas, Sheet sheet) {
        this.atlas = atlas;

        definitions = atlas.definitions().of(sheet.page());
        ManHeading man = sheet.page().man();
        List<String> names = man == null
                ? List.of(sheet.title())
                : Stream.concat(Stream.of(man.name()), man.names().stream())
                        .distinct()
                        .toList();
        String purpose = sheet.section() == null ? Sheet.purposeOf(sheet.page()) : "";
        blocks(
                sheet.blocks(),
                add(man == null ? "page" : "command", names, sheet.title(), "")
                        .append(purpose)
                        .append(' '));
    }

    static int parts(Atlas atlas) {
        return (atlas.index().pages().size() + PAGES_IN_A_PART - 1) / PAGES_IN_A_PART;
    }

    static List<Output> outputs(Atlas atlas, Surveys surveys) {
        List<Page> all = atlas.index().pages();
        String homes = Digest.ofParts(
                Stream.concat(atlas.definitions().keys().stream(), atlas.definitions().variables().stream())
                        .filter(definitions -> definitions.size() > 1)
                        .map(definitions -> Atlas.url(definitions.get(0)))
                        .toList(),
                atlas.files());
        List<Output> outputs = new ArrayList<>();
        for (int part = 0; part < parts(atlas); part++) {
            List<Page> pages = all.subList(part * PAGES_IN_A_PART, Math.min(all.size(), (part + 1) * PAGES_IN_A_PART));
            outputs.add(Output.text(
                    Theme.STATIC + "search/" + part + ".js",
                    Digest.ofParts(
                            homes,
                            pages.stream().map(page -> surveys.of(page).key()).toList()),
                    () -> "manwright.addToSearch(" + Json.write(json -> write(atlas, pages, json)) + ");\n"));
        }
        return outputs;
    }

    private static void write(Atlas atlas, List<Page> pages, JsonWriter json) throws IOException {
        json.beginArray();
        for (Page page : pages) {
            for (Sheet sheet : atlas.entrance(page).sequence()) {
                for (Place place : new SearchData(atlas, sheet).places) {
                    json.beginArray().value(place.kind());
                    Json.strings(place.names(), json);
                    Json.strings(place.anchors(), json);
                    json.value(place.title());
                    String where =
                            Sheet.titleOf(page) + (place.section().isEmpty() ? "" : " \u203a " + place.section());
                    json.value(place.id().isEmpty() && sheet.section() == null ? "" : where);
                    json.value(Atlas.url(sheet.file(), place.anchors().isEmpty() ? place.id() : ""))
                            .value(Words.squeeze(place.text().toString()))
                            .endArray();
                }
            }
        }
        json.endArray();
    }

    private StringBuilder add(String kind, List<String> names, String title, String id) {
        return add(new Place(kind, names, List.of(), title, "", id, new StringBuilder()));
    }

    private StringBuilder add(Place place) {
        places.add(place);
        return place.text();
    }

    private void blocks(List<Block> blocks, StringBuilder text) {
        for (Block block : blocks) {
            BlockInfo info = block.info();
            if (info.isHidden()) {
                continue;
            }
            if (block instanceof Section && info.id() != null) {
                section = Words.squeeze(info.title().plain());
                blocks(block.children(), add("section", List.of(section), section, info.id()));
                continue;
            }
            append(info.title(), text);
            if (block instanceof DefinitionList list) {
                list.entries().forEach(entry -> described(entry.terms(), entry.blocks(), text));
            } else if (block instanceof ItemList list) {
                list.items().forEach(item -> item(item.blocks(), text));
            } else if (block instanceof Qanda qanda) {
                qanda.entries()
                        .forEach(entry -> blocks(
                                entry.answer(),
                                add("question", List.of(), joined(entry.questions(), " "), entry.id())));
            } else {
                block.texts().forEach(words -> append(words, text));
                text.append(block instanceof Passthrough passthrough ? passthrough.text() + " " : "");
                blocks(block.children(), text);
            }
        }
    }

    private void item(List<Block> blocks, StringBuilder text) {
        if (!blocks.isEmpty() && blocks.get(0) instanceof Paragraph first) {
            described(first.texts(), blocks.subList(1, blocks.size()), text);
        } else {
            blocks(blocks, text);
        }
    }

    private void described(List<Text> terms, List<Block> description, StringBuilder outer) {
        List<Definition> defined = new ArrayList<>();
        terms.forEach(term -> defined.addAll(definitions.of(term)));
        if (defined.isEmpty()) {
            terms.forEach(term -> append(term, outer));
            blocks(description, outer);
            return;
        }
        Definition first = defined.get(0);
        List<String> names = defined.stream().map(Definition::name).toList();
        List<String> anchors = defined.stream()
                .map(definition -> Urls.encode(definition.anchor()))
                .toList();
        String title = first.kind() == Definition.Kind.CONFIG_KEY ? String.join(", ", names) : joined(terms, ", ");
        blocks(
                description,
                add(new Place(
                        kind(first),
                        names,
                        anchors,
                        title,
                        first.kind() == Definition.Kind.ITEM ? section : "",
                        first.anchor(),
                        new StringBuilder())));
    }

    /** A key or a variable that is described in several places is found at its main one. */
    private String kind(Definition definition) {
        return switch (definition.kind()) {
            case OPTION -> "option";
            case CONFIG_KEY -> isMain(definition, atlas.definitions().key(definition.name())) ? "key" : "item";
            case ENVIRONMENT -> isMain(definition, atlas.definitions().named(definition.name())) ? "variable" : "item";
            case GLOSSARY_TERM -> "term";
            case ITEM -> definition.name().endsWith("?") ? "question" : "item";
        };
    }

    private static boolean isMain(Definition definition, List<Definition> all) {
        return all.isEmpty() || Atlas.url(all.get(0)).equals(Atlas.url(definition));
    }

    private static String joined(List<Text> texts, String between) {
        return Words.squeeze(texts.stream().map(Text::plain).collect(Collectors.joining(between)));
    }

    private static void append(Text words, StringBuilder text) {
        for (Span span : words.spans()) {
            text.append(span instanceof Span.Footnote ? " " + Span.plain(span.children()) : span.plain());
        }
        text.append(' ');
    }
}
