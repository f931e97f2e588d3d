package org.manwright.internal.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.config.SiteConfig;
import org.manwright.internal.index.Urls;
import org.manwright.internal.model.ManHeading;
import org.manwright.internal.model.Page;
import org.manwright.internal.text.Digest;

/** The ways from one page to the others. A large manual lists only the pages of the current category. */
final class Navigation {
    private static final int ALL_SHOWN_UP_TO = 60;

    private final Atlas atlas;
    private final List<Entry> categories = new ArrayList<>();
    private final List<Entry> described = new ArrayList<>();
    private final Map<String, Seat> seats = new HashMap<>();

    private record Seat(int category, int place) {}

    record Neighbours(@Nullable Entry previous, @Nullable Entry next) {
        static final Neighbours NONE = new Neighbours(null, null);
    }

    Navigation(Atlas atlas, SiteConfig config, String pageIndex) {
        this.atlas = atlas;
        for (Categories.Category category : Categories.of(atlas, config)) {
            List<Entry> plain = new ArrayList<>();
            List<Entry> noted = new ArrayList<>();
            for (Page page : category.pages()) {
                seats.put(page.path(), new Seat(categories.size(), plain.size()));
                Entry entry =
                        new Entry(label(page), Urls.encode(atlas.entrance(page).file()));
                plain.add(entry);
                noted.add(new Entry(entry.label(), entry.url(), Sheet.purposeOf(page), false, List.of()));
            }
            String url = Atlas.url(pageIndex, category.id());
            categories.add(new Entry(category.title(), url, "", false, plain));
            described.add(new Entry(category.title(), url, category.id(), false, noted));
        }
    }

    private String label(Page page) {
        ManHeading man = page.man();
        return man != null && atlas.index().manPages(man.name()).size() == 1 ? man.name() : Sheet.titleOf(page);
    }

    /** Each category with its id as its note, and below it its pages with their purposes. */
    List<Entry> described() {
        return described;
    }

    /** Changes when any page's navigation does. */
    String key() {
        StringBuilder words = new StringBuilder();
        for (Entry category : categories) {
            words.append('\n').append(category.label()).append(category.url());
            category.children()
                    .forEach(page -> words.append('\t').append(page.label()).append(page.url()));
        }
        return Digest.ofParts(words);
    }

    List<Entry> sidebar(@Nullable Sheet sheet) {
        Seat seat = sheet == null ? null : seats.get(sheet.page().path());
        List<Entry> shown = new ArrayList<>();
        for (Entry category : categories) {
            if (sheet != null && seat != null && seat.category() == shown.size()) {
                List<Entry> pages = new ArrayList<>(category.children());
                List<Entry> chapters = atlas.cover(sheet.page())
                        .map(cover -> chapters(cover, sheet))
                        .orElse(List.of());
                pages.set(seat.place(), pages.get(seat.place()).with(sheet.kind() != Sheet.Kind.CHAPTER, chapters));
                shown.add(category.with(true, pages));
            } else {
                shown.add(seats.size() <= ALL_SHOWN_UP_TO ? category : category.with(false, List.of()));
            }
        }
        return shown;
    }

    static List<Entry> chapters(Sheet parent, Sheet current) {
        return parent.below().stream()
                .map(sheet -> link(sheet).with(sheet.file().equals(current.file()), chapters(sheet, current)))
                .toList();
    }

    static Entry link(Sheet sheet) {
        return new Entry(sheet.title(), Urls.encode(sheet.file()));
    }

    /** What holds the sheet: its book, or its category. */
    Optional<Entry> parent(Sheet sheet) {
        return sheet.kind() == Sheet.Kind.CHAPTER
                ? atlas.cover(sheet.page()).map(Navigation::link)
                : Optional.ofNullable(seats.get(sheet.page().path())).map(seat -> categories.get(seat.category()));
    }

    Neighbours neighbours(Sheet sheet) {
        if (sheet.kind() != Sheet.Kind.WHOLE) {
            List<Entry> book = atlas.entrance(sheet.page()).sequence().stream()
                    .map(Navigation::link)
                    .toList();
            return around(book, book.indexOf(link(sheet)));
        }
        Seat seat = seats.get(sheet.page().path());
        return seat == null
                ? Neighbours.NONE
                : around(categories.get(seat.category()).children(), seat.place());
    }

    private static Neighbours around(List<Entry> entries, int at) {
        return new Neighbours(
                at > 0 ? entries.get(at - 1) : null, at + 1 < entries.size() ? entries.get(at + 1) : null);
    }
}
