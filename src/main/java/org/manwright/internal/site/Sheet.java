package org.manwright.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.index.Words;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.PageKind;
import org.manwright.internal.model.Section;

/**
 * One HTML file made from a page: all of it, or a book's cover, part or chapter.
 *
 * @param file from the top of the site
 * @param section the part or chapter that it shows
 * @param below the parts and chapters that it lists instead of showing them
 */
record Sheet(String file, Page page, Kind kind, @Nullable Section section, List<Block> blocks, List<Sheet> below) {
    enum Kind {
        WHOLE,
        COVER,
        CHAPTER
    }

    static Sheet whole(Page page) {
        return new Sheet(fileOf(page), page, Kind.WHOLE, null, page.blocks(), List.of());
    }

    static String fileOf(Page page) {
        return page.path() + ".html";
    }

    /** The cover of a book that has chapters. File names come from ids, and must pass the test. */
    static Optional<Sheet> cover(Page page, Predicate<String> claim) {
        if (page.kind() != PageKind.BOOK || page.blocks().stream().noneMatch(Section.class::isInstance)) {
            return Optional.empty();
        }
        return Optional.of(split(page, null, page.blocks(), claim));
    }

    private static Sheet split(Page page, @Nullable Section section, List<Block> content, Predicate<String> claim) {
        String name = section == null
                ? "index"
                : Words.slug(Objects.requireNonNullElse(
                        section.info().id(), section.info().title().plain()));
        String file = Words.numbered(
                        page.path() + "/" + (name.isEmpty() ? "chapter" : name), path -> claim.test(path + ".html"))
                + ".html";
        List<Block> blocks = new ArrayList<>();
        List<Sheet> below = new ArrayList<>();
        for (Block block : content) {
            if (block instanceof Section inner
                    && (section == null || section.level() == 0)
                    && !block.info().isHidden()) {
                below.add(split(page, inner, inner.children(), claim));
            } else {
                blocks.add(block);
            }
        }
        return new Sheet(file, page, section == null ? Kind.COVER : Kind.CHAPTER, section, blocks, below);
    }

    /** This one and all below it, in reading order. */
    List<Sheet> sequence() {
        return Stream.concat(Stream.of(this), below.stream().flatMap(sheet -> sheet.sequence().stream()))
                .toList();
    }

    /** The blocks under their heading, if this sheet has one of its own. */
    List<Block> headed() {
        return section == null ? blocks : List.of(new Section(section.info(), section.level(), section.kind(), blocks));
    }

    /** For a tab, a list or a search result. */
    String title() {
        return section == null
                ? titleOf(page)
                : Words.squeeze(
                        section.info().caption() + section.info().title().plain());
    }

    static String titleOf(Page page) {
        String title = page.man() == null
                ? Words.squeeze(page.title().plain())
                : page.man().reference();
        return title.isEmpty() ? page.path() : title;
    }

    /** One line that says what the page is about, or empty. */
    static String purposeOf(Page page) {
        return Words.squeeze(
                page.man() == null
                        ? page.header().description()
                        : page.man().purpose().plain());
    }
}
