package org.manwright.internal.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.Rule;
import org.manwright.internal.index.CommandPage;
import org.manwright.internal.index.DocumentedOption;
import org.manwright.internal.index.OptionIndex;
import org.manwright.internal.model.DefinitionList;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Text;
import org.manwright.internal.model.Verbatim;

/** Finds the options of a synopsis that no term and no sentence mentions. */
record UndescribedOptions(OptionIndex index, Vocabulary vocabulary, Consumer<Diagnostic> faults) {
    private static final Pattern SYNONYMS = Pattern.compile("(-\\w)(?: <[\\w-]+>)? ?\\| ?(--[\\w-]+)");

    private static final Pattern SYNONYM = Pattern.compile("(?:synonym|alias)\\s(?:for|of)\\s");

    void check(Page page) {
        CommandPage command =
                page.man() == null ? null : index.page(page.man().name()).orElse(null);
        // A page that was not parsed may describe them.
        if (command == null
                || command.sources().stream()
                        .anyMatch(name ->
                                index.page(name).isEmpty() && vocabulary.pages().contains(name))) {
            return;
        }
        List<Text> synopsis = new ArrayList<>();
        Set<String> described = inherited(page, command);
        Placed.forEach(page, placed -> {
            boolean sample =
                    placed.block() instanceof Verbatim verbatim && verbatim.isCode() && !placed.under("OPTIONS");
            if (placed.under("SYNOPSIS") && !(placed.block() instanceof DefinitionList)) {
                synopsis.addAll(placed.block().texts());
            } else if (!sample) {
                Stream.concat(Stream.of(placed.block().info().title()), placed.block().texts().stream())
                        .forEach(text -> described.addAll(names(text.plain())));
            }
        });
        for (Text text : synopsis) {
            SYNONYMS.matcher(text.plain())
                    .results()
                    .filter(pair -> described.contains(pair.group(1)) || described.contains(pair.group(2)))
                    .forEach(pair -> described.addAll(List.of(pair.group(1), pair.group(2))));
        }
        for (Text text : synopsis) {
            // The options in a command substitution are another command's.
            for (String option : names(text.plain().replaceAll("\\$\\([^()]*\\)", ""))) {
                if (!isDescribed(option, described) && described.add(option)) {
                    faults.accept(Rule.UNDESCRIBED_OPTION.warning(
                            position(text, option).orElse(page.position()),
                            "the option '" + option + "' is in the synopsis, and described nowhere",
                            "Describe it under OPTIONS, or remove it."));
                }
            }
        }
    }

    /** The options of the program itself, and of the pages that this one refers to for more or is a synonym of. */
    private Set<String> inherited(Page page, CommandPage command) {
        Set<String> sources = new HashSet<>(command.sources());
        sources.add(command.words().get(0));
        page.forEachText(text -> {
            if (SYNONYM.matcher(text.plain()).find()) {
                text.forEachSpan(span -> {
                    if (span instanceof Span.PageLink link) {
                        sources.add(link.name());
                    }
                });
            }
        });
        Set<String> options = new HashSet<>(List.of("--help", "-h", "--version", DocumentedOption.NUMBER));
        sources.stream()
                .filter(name -> !name.equals(command.name()))
                .flatMap(name -> index.page(name).stream())
                .forEach(source -> options.addAll(index.options(source).keySet()));
        return options;
    }

    private static boolean isDescribed(String option, Set<String> described) {
        boolean cluster = option.matches("-\\w{2,}")
                && option.substring(1).chars().allMatch(letter -> described.contains("-" + (char) letter));
        String opposite =
                option.startsWith("--no-") ? "--" + option.substring("--no-".length()) : "--no-" + option.substring(2);
        return described.contains(option) || described.contains(opposite) || cluster;
    }

    private static List<String> names(String text) {
        return text.indexOf('-') < 0
                ? List.of()
                : DocumentedOption.in(text).stream().map(DocumentedOption::name).toList();
    }

    private static Optional<Position> position(Text text, String option) {
        return Stream.concat(
                        text.source().stream().filter(line -> names(line.text()).contains(option)),
                        text.source().stream())
                .map(SourceLine::position)
                .findFirst();
    }
}
