package org.manwright.internal.lint;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.manwright.internal.config.Config;
import org.manwright.internal.config.LintConfig;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Rule;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.ManHeading;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Section;
import org.manwright.internal.model.SourceLine;

/** Checks a man page's names and the sequence of its sections. */
record ManPageShape(LintConfig config, Vocabulary vocabulary, Consumer<Diagnostic> faults) {
    void check(Page page) {
        ManHeading man = page.man();
        if (man == null) {
            return;
        }
        checkNames(page, man);
        List<Block> sections =
                page.blocks().stream().filter(Section.class::isInstance).toList();
        checkOrder(sections);
        for (String required : config.requiredSections()) {
            if (!required.equalsIgnoreCase(man.label())
                    && sections.stream().noneMatch(section -> isTitled(section, required))) {
                faults.accept(Rule.MISSING_SECTION.warning(
                        page.position(),
                        "the page has no " + required + " section",
                        "Add it, or change lint.required-sections in " + Config.FILE_NAME + "."));
            }
        }
        config.closingSection().ifPresent(title -> checkClosing(page, sections, title));
    }

    private void checkNames(Page page, ManHeading man) {
        if (man.names().stream()
                .noneMatch(name ->
                        name.replace(' ', '-').equalsIgnoreCase(man.name().replace(' ', '-')))) {
            faults.accept(Rule.NAME_MISMATCH.warning(
                    man.purpose().source().stream()
                            .map(SourceLine::position)
                            .findFirst()
                            .orElse(page.position()),
                    "NAME says '" + String.join(", ", man.names()) + "', and the title '" + man.name() + "'",
                    "Use one name in both."));
        }
        String file = Vocabulary.fileName(page.path());
        // A number in front orders the files, so they are not named for their pages.
        if (vocabulary.filesBearNames()
                && !file.matches("\\d+[-_].*")
                && !Vocabulary.isFileOf(page.path(), man.name(), man.section())) {
            faults.accept(Rule.NAME_MISMATCH.warning(
                    page.position(),
                    "the page is '" + man.name() + "', and its file '"
                            + page.file().getFileName() + "'",
                    "Rename the file or the page, so that the website and man know it by one name."));
        }
    }

    private void checkOrder(List<Block> sections) {
        List<String> order = config.sectionOrder();
        int furthest = -1;
        for (Block section : sections) {
            int rank = IntStream.range(0, order.size())
                    .filter(at -> isTitled(section, order.get(at)))
                    .findFirst()
                    .orElse(-1);
            if (rank >= 0 && rank < furthest) {
                faults.accept(Rule.SECTION_ORDER.warning(
                        section.info().position(),
                        order.get(rank) + " comes after " + order.get(furthest),
                        "Move it up. The order is " + String.join(", ", order) + "."));
            }
            furthest = Math.max(furthest, rank);
        }
    }

    private void checkClosing(Page page, List<Block> sections, String title) {
        if (sections.isEmpty() || !isTitled(sections.get(sections.size() - 1), title)) {
            boolean present = sections.stream().anyMatch(section -> isTitled(section, title));
            faults.accept(Rule.CLOSING_SECTION.warning(
                    sections.isEmpty()
                            ? page.position()
                            : sections.get(sections.size() - 1).info().position(),
                    "the page does not end with the " + title + " section",
                    present ? "Move that section to the end." : "Add that section at the end."));
        }
    }

    private static boolean isTitled(Block section, String title) {
        return section.info().title().plain().equalsIgnoreCase(title);
    }
}
