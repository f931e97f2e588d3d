package org.manwright.internal.lint;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.Rule;
import org.manwright.internal.model.DefinitionList;
import org.manwright.internal.model.ItemList;
import org.manwright.internal.model.Paragraph;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.model.Table;
import org.manwright.internal.model.Text;
import org.manwright.internal.model.Verbatim;

/** Finds the lists that did not start or ended too early, and the text that became a list. */
record Lists(Outline outline, Consumer<Diagnostic> faults) implements BlockCheck {
    private static final Pattern ITEM = Pattern.compile("\\s*(-|\\*{1,5}|\\.{1,2}|\\d{1,2}\\.)\\s+\\S.*");
    private static final Pattern INITIAL = Pattern.compile("\\s*(?:[A-Z]\\. \\p{Lu}|\\d{3,}\\. ).*");

    @Override
    public void check(Placed placed) {
        if (placed.block() instanceof Paragraph paragraph) {
            checkRunIn(placed, paragraph.text().source());
        } else if (placed.block() instanceof ItemList list && list.marker() != ItemList.Marker.CALLOUT) {
            checkItems(placed, list);
            checkRestart(placed, list);
        } else if (placed.block() instanceof DefinitionList list) {
            list.texts().forEach(this::checkTerm);
        }
    }

    private void checkRunIn(Placed placed, List<SourceLine> lines) {
        List<Integer> items = IntStream.range(1, lines.size())
                .filter(at -> ITEM.matcher(lines.get(at).text()).matches())
                .boxed()
                .toList();
        if (items.isEmpty()) {
            return;
        }
        boolean announced = lines.get(items.get(0) - 1).text().endsWith(":");
        boolean hardBreaks = placed.block().info().hasOption("hardbreaks")
                || lines.get(items.get(0) - 1).text().endsWith(" +");
        if ((announced
                        || items.size() > 1
                        || (Wording.endsSentence(lines.get(items.get(0) - 1).text())
                                && lines.get(items.get(0)).text().strip().startsWith("* ")))
                && !hardBreaks) {
            faults.accept(Rule.BROKEN_LIST.warning(
                    lines.get(items.get(0)).position(),
                    "this list runs into the paragraph above, and its markers are printed",
                    placed.owner() instanceof Table
                            ? "Start the cell with a| and put a blank line above the list."
                            : "Put a blank line above the list."));
        }
    }

    /** A list of one item that starts in the middle of a sentence is that sentence, wrapped. */
    private void checkItems(Placed placed, ItemList list) {
        Position position = placed.position();
        String line = outline.text(position, 0);
        boolean wrapped = isMidSentence(position) && placed.inList();
        if (list.items().size() == 1
                && (wrapped || INITIAL.matcher(line).matches())
                && !(placed.owner() instanceof ItemList
                        && Outline.indent(line) != Outline.indent(outline.text(position, -1))
                        && ITEM.matcher(outline.text(position, -1)).matches()
                        && !line.matches("\\s*\\d{2,}\\..*"))
                && !line.matches("\\s*(\\*{2,}|\\.+|1\\.|a\\.) .*")) {
            faults.accept(Rule.ACCIDENTAL_LIST.warning(
                    position,
                    Wording.quoted(Wording.words(line).stream().findFirst().orElse(""))
                            + " at the start of the line begins a list",
                    "Wrap the text elsewhere, or start the line with {empty}."));
        }
    }

    private boolean isMidSentence(Position position) {
        String above = outline.text(position, -1);
        return outline.isProse(Outline.moved(position, -1))
                && Wording.words(above).size() > 4
                && !Wording.endsSentence(above)
                && !above.endsWith(";");
    }

    /** "Use the std:: prefix" and "end it with ;; and" are terms to the parser. */
    private void checkTerm(Text term) {
        if (term.source().isEmpty()) {
            return;
        }
        SourceLine line = term.source().get(0);
        String words = term.plain();
        boolean sentence = Wording.words(words).size() >= 3 && Wording.hasFunctionWord(words);
        boolean goesOn = line.text().matches(".*?(::|;;)\\s+[a-z].*");
        boolean detached = line.text().matches(".*?\\s(::|;;)(\\s.*)?");
        if (sentence
                && ((goesOn
                                && (detached
                                        || Wording.words(words).size() >= 4
                                        || Character.isUpperCase(words.charAt(0)))
                                && !outline.text(line.position(), 1).matches(".*(::|;;) .*")
                                && !outline.text(line.position(), -1).matches(".*(::|;;) .*"))
                        || (isMidSentence(line.position())
                                && !outline.text(line.position(), -1).matches(".*(::|;;)( .*)?")))) {
            faults.accept(Rule.ACCIDENTAL_LIST.warning(
                    line.position(),
                    "'::' or ';;' makes " + Wording.quoted(words) + " a term, and vanishes",
                    "Write {two-colons} or {two-semicolons}, or put them in backticks."));
        }
    }

    /** Numbers that the author typed are checked by the parser. Those that it counts start again unnoticed. */
    private void checkRestart(Placed placed, ItemList list) {
        int back = -1;
        while (placed.sibling(back) instanceof Verbatim) {
            back--;
        }
        if (back < -1
                && placed.sibling(back) instanceof ItemList earlier
                && list.marker().isOrdered()
                && earlier.marker() == list.marker()
                && list.info().attribute("start").isEmpty()
                && list.info().title().isEmpty()
                && outline.text(placed.position(), 0).strip().startsWith(".")) {
            faults.accept(Rule.BROKEN_LIST.warning(
                    Objects.requireNonNull(placed.sibling(back + 1)).info().position(),
                    "this block ends the list, so the numbers start again on line "
                            + placed.position().line(),
                    "Replace the blank line above the block with a + line."));
        }
    }
}
