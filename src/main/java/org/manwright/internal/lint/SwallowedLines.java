package org.manwright.internal.lint;

import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.Rule;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.Paragraph;
import org.manwright.internal.model.Section;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.project.Project;

/** Finds the lines of text that the parser took for something that is not printed, or not as typed. */
record SwallowedLines(Project project, Outline outline, Consumer<Diagnostic> faults) {
    private static final Pattern ATTRIBUTES = Pattern.compile("\\[([\\w{\"'][^=,#%]*?)(?:[,#%][^=]*)?]");
    private static final Pattern STYLE = Pattern.compile(
            "(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION|source|listing|literal|verse|quote|example|sidebar|open|pass|comment"
                    + "|normal|abstract|partintro|stem|asciimath|latexmath|synopsis|discrete|float|horizontal|qanda|glossary"
                    + "|bibliography|appendix|preface|dedication|acknowledgments|colophon|index|sect\\d|chapter|part|arabic|decimal"
                    + "|(?:lower|upper)(?:alpha|roman|greek)|square|circle|disc|none|no-bullet|unstyled|unnumbered|unordered"
                    + "|ordered|checklist|compact|plantuml|ditaa|graphviz|mermaid|\\{[\\w-]+})(?:\\.[\\w-]+)*");
    private static final Pattern ENTRY = Pattern.compile(":(\\w[\\w -]*): +(\\S.*)");
    private static final Pattern PATH = Pattern.compile("//[\\w.<$-]+>?/\\S*(?:\\s.*)?");
    private static final Pattern DOT_FILE = Pattern.compile("\\.(?:[a-z][\\w.-]*|\\.?/\\S*|NET)(?:[\\s,/].*)?");

    void check(Page page) {
        outline.lines()
                .filter(line -> !line.text().isEmpty()
                        && "[:/.".indexOf(line.text().charAt(0)) >= 0
                        && line.text().length() < 1000)
                .filter(line -> !outline.isVerbatim(line.position()) && isInPage(line.position()))
                .filter(line -> !line.position().file().equals(page.file())
                        || line.position().line() > page.position().line())
                .forEach(this::check);
        page.forEachBlock(block -> block.info().title().source().stream()
                .filter(line -> !(block instanceof Section))
                .forEach(line -> checkTitle(line, block)));
    }

    /** A line under a false conditional or in a comment block has no neighbour that is printed. */
    private boolean isInPage(Position position) {
        return Stream.of(-1, 1)
                .map(step -> outline.beyondBlanks(position, step))
                .anyMatch(near -> outline.isProse(near) || outline.isVerbatim(near) || outline.startsBlock(near));
    }

    private void check(SourceLine line) {
        Position position = line.position();
        String text = line.text();
        if (outline.isProse(position)) {
            return;
        }
        Matcher attributes = ATTRIBUTES.matcher(text);
        Matcher entry = ENTRY.matcher(text);
        if (attributes.matches() && isText(position, attributes.group(1).strip())) {
            report(
                    line,
                    "is taken for the attributes of the next block",
                    "Start it with {empty} if it is text, or correct the style's name.");
        } else if (PATH.matcher(text).matches()
                && (outline.isProse(Outline.moved(position, -1)) || Wording.hasFunctionWord(text))) {
            report(line, "is taken for a comment", "Start it with {empty}, or wrap the text elsewhere.");
        } else if (entry.matches() && isSentence(entry, position)) {
            report(
                    line,
                    "is taken for the definition of an attribute",
                    "Start it with {empty}, or put the first word in backticks.");
        } else if (DOT_FILE.matcher(text).matches() && !outline.startsBlock(position) && Wording.endsSentence(text)) {
            report(
                    line,
                    "is taken for a title that has no block",
                    "Start it with {empty}, or put the first word in backticks.");
        }
    }

    /** An extension may bring styles of its own, and the first attribute of an image is its text. */
    private boolean isText(Position position, String style) {
        return !STYLE.matcher(style).matches()
                && !outline.text(position, 1).matches("(image|video|audio)::.*")
                && (project.options().rubyExtensions().isEmpty() || !style.matches("[\\w-]+"));
    }

    private boolean isSentence(Matcher entry, Position position) {
        String reference = "{" + entry.group(1) + "}";
        boolean inHeader = outline.text(position, -1).matches("[:=].*")
                || outline.text(position, 1).startsWith(":");
        return !inHeader
                && !entry.group(1).matches(".*-(caption|title|label|signifier)|description|keywords|man\\w+")
                && Wording.hasFunctionWord(entry.group(2))
                && (Wording.endsSentence(entry.group(2)) || outline.isProse(Outline.moved(position, 1)))
                && outline.lines().noneMatch(line -> line.text().contains(reference));
    }

    /** A title is a phrase right above its block. A sentence that starts with a dot file is not. */
    private void checkTitle(SourceLine line, Block block) {
        String below = outline.text(line.position(), 1);
        boolean runsOn = block instanceof Paragraph && !below.isEmpty() && Character.isLowerCase(below.charAt(0));
        boolean sentence = Wording.hasFunctionWord(line.text())
                && (below.isEmpty() || block instanceof Paragraph || line.text().endsWith("."));
        if (DOT_FILE.matcher(line.text()).matches() && (runsOn || sentence || below.isEmpty())) {
            faults.accept(Rule.SWALLOWED_LINE.warning(
                    line.position(),
                    Wording.quoted(line.text()) + " starts with a dot, so it loses the dot and becomes a title",
                    "Start it with {empty}, or put the first word in backticks."));
        }
    }

    private void report(SourceLine line, String fate, String remedy) {
        faults.accept(Rule.SWALLOWED_LINE.warning(
                line.position(), Wording.quoted(line.text()) + " " + fate + ", and is not printed", remedy));
    }
}
