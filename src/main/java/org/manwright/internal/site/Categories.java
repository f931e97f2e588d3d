package org.manwright.internal.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.manwright.internal.config.SiteConfig;
import org.manwright.internal.index.Definition;
import org.manwright.internal.index.ManualIndex;
import org.manwright.internal.index.Words;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.DefinitionList;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.PageKind;
import org.manwright.internal.model.Paragraph;
import org.manwright.internal.model.Section;
import org.manwright.internal.model.Text;

/**
 * Sorts pages into the groups of the navigation. A page goes to the first that takes it: those of the configuration,
 * the books, the lists in the manual's overview page, the categories of the command list, and then its man section or
 * its folder.
 */
final class Categories {
    private static final Pattern REFERENCE = Pattern.compile("([^\\s()]+)\\(\\d\\w*\\)");
    private static final int LEAST_LISTED = 5;
    private static final int LEAD_IN_LENGTH = 30;

    private final ManualIndex index;
    private final Map<String, List<Page>> groups = new LinkedHashMap<>();
    private final Set<String> placed = new HashSet<>();

    record Category(String title, String id, List<Page> pages) {}

    /** A list of pages in an overview, under its heading. */
    private record Listing(String title, List<Page> pages) {}

    private Categories(ManualIndex index) {
        this.index = index;
    }

    static List<Category> of(Atlas atlas, SiteConfig config) {
        Categories sorter = new Categories(atlas.index());
        sorter.sort(atlas, config);
        Set<String> ids = new HashSet<>();
        return sorter.groups.entrySet().stream()
                .map(group -> new Category(
                        group.getKey(),
                        Words.numbered("category-" + Words.slug(group.getKey()).toLowerCase(Locale.ROOT), ids::add),
                        group.getValue()))
                .toList();
    }

    private void sort(Atlas atlas, SiteConfig config) {
        List<Page> pages = index.pages();
        // The brand leads to the front page already.
        index.page("index").filter(page -> page.kind() == PageKind.ARTICLE).ifPresent(page -> placed.add(page.path()));
        for (SiteConfig.Category category : config.categories()) {
            category.pages()
                    .forEach(glob -> place(
                            category.title(),
                            pages.stream()
                                    .filter(page -> glob.matches(page.path()))
                                    .toList()));
        }
        Optional<Page> overview = pages.stream()
                .filter(page -> listed(atlas, page)
                        >= Math.max(LEAST_LISTED, index.manPageNames().size() / 4))
                .max(Comparator.comparingLong(page -> listed(atlas, page)));
        place(
                "Start here",
                pages.stream().filter(page -> page.kind() == PageKind.BOOK).toList());
        overview.ifPresent(page -> {
            place("Start here", List.of(page));
            listings(page.blocks(), Sheet.titleOf(page)).forEach(listing -> place(listing.title(), listing.pages()));
        });
        index.commands().categories().entrySet().stream()
                .filter(category -> overview.isEmpty())
                .forEach(category -> place(
                        capitalized(category.getKey()),
                        category.getValue().stream()
                                .flatMap(name -> index.manPages(name).stream())
                                .toList()));
        Set<String> begun = pages.stream()
                .filter(page -> placed.contains(page.path()))
                .map(Categories::order)
                .collect(Collectors.toSet());
        pages.stream()
                .sorted(Comparator.comparing(Categories::order))
                .forEach(page -> place(fallback(page, begun.contains(order(page))), List.of(page)));
    }

    private static long listed(Atlas atlas, Page page) {
        return atlas.definitions().of(page).all().stream()
                .filter(definition -> definition.kind() == Definition.Kind.ITEM
                        && definition.name().endsWith(")"))
                .filter(definition -> REFERENCE.matcher(definition.name()).matches())
                .count();
    }

    private void place(String title, List<Page> pages) {
        for (Page page : pages) {
            if (placed.add(page.path())) {
                groups.computeIfAbsent(title, none -> new ArrayList<>()).add(page);
            }
        }
    }

    private List<Listing> listings(List<Block> blocks, String heading) {
        List<Listing> listings = new ArrayList<>();
        String leadIn = "";
        for (Block block : blocks) {
            if (block instanceof Section) {
                listings.addAll(listings(
                        block.children(),
                        sentenceCase(Words.squeeze(block.info().title().plain()))));
            } else if (block instanceof DefinitionList) {
                List<Page> pages = block.texts().stream()
                        .flatMap(term -> named(term).stream())
                        .toList();
                if (pages.size() * 2 > block.texts().size()) {
                    listings.add(new Listing(heading + leadIn, pages));
                }
            }
            // A word and a colon above a list tell it from the other lists of its section.
            String words =
                    block instanceof Paragraph paragraph ? paragraph.text().plain() : "";
            leadIn = words.endsWith(":") && words.length() < LEAD_IN_LENGTH && words.indexOf(' ') < 0
                    ? ": " + words.substring(0, words.length() - 1).toLowerCase(Locale.ROOT)
                    : "";
        }
        return listings;
    }

    private Optional<Page> named(Text term) {
        Matcher reference = REFERENCE.matcher(term.plain().strip());
        return reference.matches() ? index.manPages(reference.group(1)).stream().findFirst() : Optional.empty();
    }

    private static String order(Page page) {
        return page.man() == null ? "~" + folder(page) : page.man().section().substring(0, 1);
    }

    private static String folder(Page page) {
        return page.path().substring(0, Math.max(0, page.path().indexOf('/')));
    }

    private static String fallback(Page page, boolean rest) {
        if (page.man() == null) {
            return folder(page).isEmpty() ? "Articles" : capitalized(folder(page));
        }
        String title = switch (page.man().section().charAt(0)) {
            case '1', '6' -> "commands";
            case '2' -> "system calls";
            case '3' -> "library functions";
            case '4' -> "devices";
            case '5' -> "file formats";
            case '7' -> "concepts";
            case '8' -> "administration commands";
            default -> "reference pages";
        };
        return capitalized(rest ? "more " + title : title);
    }

    private static String sentenceCase(String title) {
        return title.equals(title.toUpperCase(Locale.ROOT)) ? capitalized(title.toLowerCase(Locale.ROOT)) : title;
    }

    private static String capitalized(String name) {
        return name.isEmpty()
                ? name
                : name.substring(0, 1).toUpperCase(Locale.ROOT)
                        + name.substring(1).replace('_', ' ');
    }
}
