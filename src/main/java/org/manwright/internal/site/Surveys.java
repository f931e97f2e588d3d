package org.manwright.internal.site;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.manwright.internal.index.Definition;
import org.manwright.internal.model.Page;
import org.manwright.internal.project.Manual;

/** The surveys of all pages. */
final class Surveys {
    private final Map<String, Survey> byPath = new LinkedHashMap<>();
    private final Map<String, List<Page>> mentions = new HashMap<>();

    Surveys(Manual manual, Atlas atlas, Attachments attachments) {
        for (Page page : atlas.index().pages()) {
            Survey survey = new Survey(page, manual.digest(page), atlas, attachments);
            byPath.put(page.path(), survey);
            survey.mentions()
                    .forEach(url -> mentions.computeIfAbsent(url, none -> new ArrayList<>())
                            .add(page));
        }
    }

    Survey of(Page page) {
        return Objects.requireNonNull(byPath.get(page.path()));
    }

    Collection<Survey> all() {
        return byPath.values();
    }

    /** The pages that name or define a key or a variable, less that of its main definition. */
    List<Page> mentioning(List<Definition> definitions) {
        Definition main = definitions.get(0);
        Map<String, Page> pages = new TreeMap<>();
        mentions.getOrDefault(Atlas.url(main), List.of()).forEach(page -> pages.put(page.path(), page));
        definitions.forEach(definition -> pages.put(definition.page().path(), definition.page()));
        pages.remove(main.page().path());
        return List.copyOf(pages.values());
    }
}
