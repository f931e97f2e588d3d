package org.manwright.internal.lint;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.config.LinkConfig;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.Rule;
import org.manwright.internal.model.Span;

/** Finds the links to pages that lack a part. */
final class MalformedLinks implements PassageCheck {
    private static final Pattern BARE = Pattern.compile("(?<![\\w:/.-])([a-zA-Z][\\w.-]*)\\[(\\d\\w*)]");

    private final Pattern leaked;
    private final Vocabulary vocabulary;
    private final Consumer<Diagnostic> faults;

    MalformedLinks(LinkConfig links, Vocabulary vocabulary, Consumer<Diagnostic> faults) {
        String macros = Stream.concat(Stream.of("linkgit", "gitlink"), links.macros().stream())
                .collect(Collectors.joining("|"));
        leaked = Pattern.compile(
                "(?:(?:" + macros
                        + ")(?::+ ?|[;.-]?(?=[\\w-]+\\[)| (?=[\\w-]+\\[\\d))|\\b(?:link(?!ed|ing|s:|er|age)[a-z]+|man):+)(\\w[\\w.-]*|(?=\\[\\d]))");
        this.vocabulary = vocabulary;
        this.faults = faults;
    }

    @Override
    public void check(Passage passage) {
        for (Rendering.Run run : passage.runs()) {
            if (run.span() instanceof Span.PageLink link && link.section().isEmpty()) {
                report(link.position(), "the link to '" + link.name() + "' has no section", link.macro(), link.name());
            } else if (run.span() instanceof Span.Link link
                    && link.plain().matches("\\d")
                    && link.url().matches("[\\w-]+")) {
                report(
                        link.position(),
                        "this links to a file '" + link.url() + "', and shows only '" + link.plain() + "'",
                        "linkgit",
                        link.url());
            }
        }
        if (passage.kind() == Passage.Kind.LISTING) {
            return;
        }
        if (passage.shown().contains("link") || passage.shown().contains(":")) {
            checkLeaks(passage);
        }
        if (passage.prose().contains("[")) {
            BARE.matcher(passage.prose())
                    .results()
                    .filter(found -> vocabulary.sections(found.group(1)).contains(found.group(2))
                            && !passage.isEscaped(found.start()))
                    .forEach(found -> report(
                            passage.position(found.start()),
                            "'" + found.group() + "' lacks the macro's name, and is no link",
                            "linkgit",
                            found.group(1)));
        }
    }

    private void checkLeaks(Passage passage) {
        Matcher found = leaked.matcher(passage.shown());
        while (found.find()) {
            String page = found.group(1).replaceFirst("\\.+$", "");
            // Code may show the macro on purpose, unless it names a real page.
            boolean shownAsCode = passage.prose().charAt(found.start()) == Rendering.MASK;
            if ((!shownAsCode
                            || (passage.isCode(found.start())
                                    && !vocabulary.sections(page).isEmpty()))
                    && !passage.isEscaped(found.start())) {
                report(
                        passage.position(found.start()),
                        Wording.quoted(passage.around(found.start(), found.end()))
                                + " is printed as typed, and is no link",
                        found.group().replaceFirst("(?s)[^a-z].*", ""),
                        page);
            }
        }
    }

    private void report(Position position, String message, String macro, String page) {
        String section = vocabulary.sections(page).stream().findFirst().orElse("SECTION");
        faults.accept(Rule.MALFORMED_LINK.warning(
                position,
                message,
                "Write " + macro + ":" + (page.isEmpty() ? "PAGE" : page) + "[" + section + "], outside backticks."));
    }
}
