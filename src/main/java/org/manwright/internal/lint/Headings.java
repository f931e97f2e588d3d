package org.manwright.internal.lint;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.Rule;
import org.manwright.internal.model.Paragraph;
import org.manwright.internal.model.Section;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.model.Table;
import org.manwright.internal.model.Verbatim;
import org.manwright.internal.source.Delimiter;

/** Finds the headings that are printed as text, and the text that became a heading. */
record Headings(Outline outline, Consumer<Diagnostic> faults) implements BlockCheck {
    private static final Pattern ONE_LINE = Pattern.compile("={2,6} +\\S.*|#{2,6} +\\p{Lu}.*");
    private static final Pattern NO_SPACE = Pattern.compile("={2,6}\\p{L}[^=]*=*");
    private static final Pattern UNDERLINE = Pattern.compile("[-=~^+]{3,}|~~|\\^\\^|==");

    @Override
    public void check(Placed placed) {
        if (placed.block() instanceof Paragraph paragraph && !(placed.owner() instanceof Table)) {
            List<SourceLine> lines = paragraph.text().source();
            for (int at = 0; at < lines.size(); at++) {
                checkOneLine(lines.get(at), at);
                checkUnderline(placed, lines, at);
            }
        } else if (placed.block() instanceof Section) {
            checkSection(placed.position());
        } else if (placed.block() instanceof Verbatim literal && !literal.delimited() && literal.isCode()) {
            literal.text().source().stream()
                    .limit(literal.text().source().size() == 1 ? 1 : 0)
                    .filter(line -> line.text().matches(" {1,3}={2,6} \\p{Lu}[^=]*"))
                    .forEach(line -> report(
                            line.position(),
                            "this heading is indented, so it becomes a literal block",
                            "Remove the indentation."));
        }
    }

    private void checkOneLine(SourceLine line, int index) {
        if (ONE_LINE.matcher(line.text()).matches()) {
            report(line.position(), "this heading is printed as text", placement(index));
        } else if (index == 0 && NO_SPACE.matcher(line.text()).matches()) {
            report(line.position(), "this heading is printed as text", "Put a space after the equals signs.");
        }
    }

    private static String placement(int index) {
        return index > 0
                ? "Put a blank line above the heading."
                : "Close the block or list item above it first, or put [discrete] above it.";
    }

    private void checkUnderline(Placed placed, List<SourceLine> lines, int index) {
        SourceLine title = lines.get(index);
        String underline = outline.text(title.position(), 1);
        Position below = Outline.moved(title.position(), 1);
        if (!UNDERLINE.matcher(underline).matches()
                || !Wording.couldBeTitle(title.text().replaceFirst(":$", ""))) {
            return;
        }
        int length = title.text().codePointCount(0, title.text().length());
        boolean fits = Math.abs(length - underline.length()) <= 1 && Delimiter.isRow(underline);
        if (outline.startsBlock(below)
                ? !opensByAccident(placed, title, below, index == 0 || fits)
                : !outline.isProse(below)) {
            return;
        }
        String effect = outline.startsBlock(below) ? "opens a block" : "is printed as text";
        if (fits) {
            report(title.position(), "this is no heading here, so its underline " + effect, placement(index));
        } else {
            report(
                    below,
                    "the underline has " + underline.length() + " characters and the title " + length + ", so it "
                            + effect,
                    "Make it " + length + " times '" + underline.charAt(0) + "'"
                            + (index > 0 ? ", and put a blank line above the title." : "."));
        }
    }

    /** A short line may stand right above a real listing, but then the listing is closed, and not by another underline. */
    private boolean opensByAccident(Placed placed, SourceLine title, Position fence, boolean alone) {
        if (!alone
                || !Wording.couldBeTitle(title.text())
                || Character.isLowerCase(title.text().charAt(0))
                || placed.sibling(1) == null) {
            return false;
        }
        return outline.repetition(fence)
                .map(closer -> outline.text(closer, -2).isEmpty()
                        && outline.text(closer, -1).matches("\\p{Lu}[\\p{L} -]*")
                        && closer.line() > fence.line() + 3)
                .orElse(true);
    }

    /** A line of about four characters above a delimiter is a heading, whatever it says. */
    private void checkSection(Position position) {
        String title = outline.text(position, 0);
        Position fence = Outline.moved(position, 1);
        if (!title.matches("[=#]+ .*")
                && Delimiter.is(outline.text(fence, 0))
                && (title.endsWith(":") || title.endsWith("."))
                && !outline.text(fence, 1).isEmpty()
                && outline.repetition(fence)
                        .filter(closer -> outline.text(closer, 1).isEmpty()
                                && closer.line() < fence.line() + 40
                                && (outline.startsBlock(closer)
                                        || !outline.text(closer, -2).isEmpty()))
                        .isPresent()) {
            report(
                    position,
                    Wording.quoted(title) + " is as long as the delimiter below it, so it becomes a heading",
                    "Put a blank line between them.");
        }
    }

    private void report(Position position, String message, String remedy) {
        faults.accept(Rule.MALFORMED_HEADING.warning(position, message, remedy));
    }
}
