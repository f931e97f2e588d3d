package org.manwright.internal.site;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.manwright.internal.index.Definition;
import org.manwright.internal.index.DefinitionIndex;
import org.manwright.internal.index.ManualIndex;
import org.manwright.internal.index.Urls;
import org.manwright.internal.index.Words;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Text;

/** Every file of the site that can be linked to, by its path from the top. */
final class Atlas {
    static final String FRONT_PAGE = "index.html";

    private final ManualIndex index;
    private final DefinitionIndex definitions;
    private final Set<String> files = new HashSet<>();
    private final Set<String> folded = new HashSet<>();
    private final Map<String, Sheet> sheets = new LinkedHashMap<>();
    private final Map<String, Sheet> covers = new HashMap<>();
    private final Map<String, Map<String, Sheet>> chapters = new HashMap<>();

    Atlas(ManualIndex index) {
        this.index = index;
        definitions = new DefinitionIndex(index);
        index.pages().forEach(page -> add(Sheet.whole(page)));
        for (Page page : index.pages()) {
            Sheet.cover(page, this::claim).ifPresent(this::addBook);
        }
    }

    private void add(Sheet sheet) {
        claim(sheet.file());
        files.add(sheet.file());
        sheets.put(sheet.file(), sheet);
    }

    private void addBook(Sheet cover) {
        Page book = cover.page();
        Map<String, Sheet> byId = new HashMap<>();
        for (Sheet sheet : cover.sequence()) {
            add(sheet);
            Page alone = new Page(
                    sheet.file(), book.position(), book.kind(), null, Text.EMPTY, book.header(), null, sheet.headed());
            index.anchors(alone).keySet().forEach(id -> byId.putIfAbsent(id, sheet));
        }
        covers.put(book.path(), cover);
        chapters.put(book.path(), byId);
    }

    /** Takes a path if it is free, also on a file system that ignores case. */
    boolean claim(String file) {
        return folded.add(file.toLowerCase(Locale.ROOT)) && files.add(file);
    }

    /** A file for a generated page. An author's page of that name keeps it. */
    String reserve(String name) {
        return Words.numbered(name, path -> claim(path + ".html")) + ".html";
    }

    boolean has(String file) {
        return files.contains(file);
    }

    Set<String> files() {
        return new TreeSet<>(files);
    }

    ManualIndex index() {
        return index;
    }

    DefinitionIndex definitions() {
        return definitions;
    }

    List<Sheet> sheets() {
        return List.copyOf(sheets.values());
    }

    Optional<Sheet> sheet(String file) {
        return Optional.ofNullable(sheets.get(file));
    }

    Optional<Sheet> cover(Page page) {
        return Optional.ofNullable(covers.get(page.path()));
    }

    /** Where a reader starts: a book opens at its cover. */
    Sheet entrance(Page page) {
        return cover(page).orElseGet(() -> Sheet.whole(page));
    }

    /** The chapter of a book that holds an id. */
    Optional<Sheet> chapter(Page page, String id) {
        return Optional.ofNullable(chapters.getOrDefault(page.path(), Map.of()).get(id));
    }

    boolean hasId(Sheet sheet, String id) {
        return sheet.kind() == Sheet.Kind.WHOLE
                ? definitions.of(sheet.page()).hasId(id)
                : chapter(sheet.page(), id)
                        .filter(found -> found.file().equals(sheet.file()))
                        .isPresent();
    }

    /** The address of a definition from the top of the site. */
    static String url(Definition definition) {
        return url(Sheet.fileOf(definition.page()), definition.anchor());
    }

    static String url(String file, String id) {
        return Urls.encode(file) + (id.isEmpty() ? "" : "#" + Urls.encode(id));
    }
}
