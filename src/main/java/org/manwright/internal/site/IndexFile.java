package org.manwright.internal.site;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;
import org.manwright.internal.index.Definition;
import org.manwright.internal.index.Urls;
import org.manwright.internal.model.Page;
import org.manwright.internal.output.Output;
import org.manwright.internal.text.Digest;

/** {@code manual-index.json}: what the manual defines and where, for other tools. */
final class IndexFile {
    static final String NAME = "manual-index.json";

    private static final int FORMAT = 1;
    private static final int SUMMARY_LENGTH = 200;

    private final Atlas atlas;
    private final Surveys surveys;

    private IndexFile(Atlas atlas, Surveys surveys) {
        this.atlas = atlas;
        this.surveys = surveys;
    }

    static Output output(Atlas atlas, Surveys surveys) {
        return Output.text(
                NAME,
                Digest.ofParts(atlas.index().pages().stream()
                        .map(page -> atlas.index()
                                        .derived(page, Share.class, same -> share(page, atlas))
                                        .digest()
                                + surveys.of(page).mentions())
                        .toList()),
                () -> Json.write(new IndexFile(atlas, surveys)::write) + "\n");
    }

    /** Stands for all that a page adds to the file, so that an edit of its prose leaves the file alone. */
    private record Share(String digest) {}

    private static Share share(Page page, Atlas atlas) {
        StringBuilder facts = new StringBuilder();
        for (Definition definition : atlas.definitions().of(page).all()) {
            boolean summarised =
                    definition.kind() == Definition.Kind.CONFIG_KEY || definition.kind() == Definition.Kind.ENVIRONMENT;
            facts.append(definition.kind())
                    .append(definition.name())
                    .append('\n')
                    .append(definition.anchor())
                    .append('\n')
                    .append(summarised ? definition.summary(SUMMARY_LENGTH) : "");
        }
        return new Share(Digest.ofParts(
                page.path(),
                Sheet.titleOf(page),
                Sheet.purposeOf(page),
                page.man() == null ? "" : page.man().reference(),
                facts));
    }

    private void write(JsonWriter json) throws IOException {
        json.beginObject().name("version").value(FORMAT).name("pages").beginArray();
        for (Page page : atlas.index().pages()) {
            page(page, json);
        }
        json.endArray();
        shared("config", atlas.definitions().keys(), json);
        shared("environment", atlas.definitions().variables(), json);
        json.endObject();
    }

    private void page(Page page, JsonWriter json) throws IOException {
        json.beginObject().name("path").value(page.path()).name("url").value(Urls.encode(Sheet.fileOf(page)));
        json.name("title").value(Sheet.titleOf(page)).name("purpose").value(Sheet.purposeOf(page));
        if (page.man() != null) {
            json.name("name")
                    .value(page.man().name())
                    .name("section")
                    .value(page.man().section());
        }
        own("options", Definition.Kind.OPTION, page, json);
        own("terms", Definition.Kind.GLOSSARY_TERM, page, json);
        json.endObject();
    }

    private void own(String field, Definition.Kind kind, Page page, JsonWriter json) throws IOException {
        json.name(field).beginArray();
        for (Definition definition : atlas.definitions().of(page).all()) {
            if (definition.kind() == kind) {
                json.beginObject().name("name").value(definition.name());
                json.name("anchor").value(definition.anchor()).endObject();
            }
        }
        json.endArray();
    }

    private void shared(String field, List<List<Definition>> entries, JsonWriter json) throws IOException {
        json.name(field).beginArray();
        for (List<Definition> entry : entries) {
            Definition main = entry.get(0);
            json.beginObject().name("name").value(main.name()).name("url").value(Atlas.url(main));
            json.name("summary").value(main.summary(SUMMARY_LENGTH)).name("mentions");
            Json.strings(surveys.mentioning(entry).stream().map(Page::path).toList(), json);
            json.endObject();
        }
        json.endArray();
    }
}
