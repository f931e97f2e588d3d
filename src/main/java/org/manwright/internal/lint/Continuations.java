package org.manwright.internal.lint;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.Rule;
import org.manwright.internal.model.Paragraph;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.model.Table;
import org.manwright.internal.model.Text;
import org.manwright.internal.model.Verbatim;

/** Finds the paragraphs that failed to join a list item, or to stay paragraphs. */
record Continuations(Outline outline, Consumer<Diagnostic> faults) implements BlockCheck {
    private static final Pattern MARKUP = Pattern.compile(
            "(?<!\\S)(?:`[^`\\s][^`]*`|\\*\\w[^*]*\\w\\*|_[\\w<][^_]*_)(?![\\w/])|(?:linkgit|gitlink):[\\w-]+\\[|<<[a-z_][\\w-]+(?:,[^>]*)?>>");
    private static final Pattern CODE = Pattern.compile("(?m)^\\s*(?:[$#%>] |\\w+: )|\\S {3,}\\S|\\S\\t|[{};]$");

    @Override
    public void check(Placed placed) {
        if (placed.block() instanceof Paragraph paragraph) {
            checkPlus(placed, paragraph.text());
        } else if (placed.block() instanceof Verbatim literal
                && literal.kind() == Verbatim.Kind.LITERAL
                && !literal.delimited()
                && !outline.text(placed.position(), -1).startsWith("[")) {
            checkPlus(placed, literal.text());
            checkIndentation(placed, literal.text().plain());
        }
    }

    private void checkPlus(Placed placed, Text text) {
        if (placed.owner() instanceof Table || (text.source().size() == 1 && placed.inList() && placed.index() == 0)) {
            return;
        }
        boolean literal = placed.block() instanceof Verbatim;
        for (SourceLine line : text.source()) {
            if (line.text().strip().equals("+")
                    && !(line.text().equals(" +")
                            && !literal
                            && !line.equals(text.source().get(0)))
                    && text.plain().lines().anyMatch(shown -> shown.strip().equals("+"))
                    && (!literal
                            || line.text().equals("+")
                            || text.source().size() == 1
                            || Wording.endsSentence(text.plain()))) {
                faults.accept(Rule.STRAY_PLUS.warning(
                        line.position(),
                        "the '+' is printed, and attaches nothing",
                        line.text().equals("+")
                                ? "Outside a list item, use a blank line. To go on after a nested list, wrap that list in -- lines, with a + before and after."
                                : "Put the + in the first column."));
            }
        }
    }

    private void checkIndentation(Placed placed, String text) {
        // Lines that are indented unevenly were laid out on purpose.
        boolean laidOut = text.lines().anyMatch(line -> Outline.indent(line) > 0);
        if (text.length() > 20_000
                || (laidOut && !outline.text(placed.position(), -1).equals("+"))
                || CODE.matcher(text).find()
                || Wording.words(text).size() < 3) {
            return;
        }
        Position position = placed.position();
        boolean attached = outline.text(position, -1).equals("+");
        Position above = outline.beyondBlanks(attached ? Outline.moved(position, -1) : position, -1);
        // "It prints:" announces a sample, however much that reads like prose.
        boolean announced =
                outline.text(above, 0).endsWith(":") && !outline.text(above, 0).endsWith("::");
        boolean sentence = text.strip().matches("(?s)[(\"`'*_]*(\\p{Lu}\\p{Ll}*[\\s,'].*|[`*_].*)")
                && Wording.endsSentence(text)
                && (Wording.hasFunctionWord(text) || attached);
        boolean marked = MARKUP.matcher(text).find()
                && Wording.hasFunctionWord(text)
                && (sentence || Wording.endsSentence(text));
        boolean continuing = placed.inList() || Placed.isList(placed.sibling(-1));
        if ((marked && attached) || (!announced && ((marked && sentence) || (continuing && (marked || sentence))))) {
            faults.accept(Rule.INDENTED_PARAGRAPH.warning(
                    position,
                    "this paragraph is indented, so it becomes a literal block"
                            + (marked ? " and its markup is printed" : ""),
                    continuing && !attached
                            ? "Remove the indentation, and replace the blank line above with a + line."
                            : "Remove the indentation."));
        }
    }
}
