package org.manwright.internal.lint;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Rule;
import org.manwright.internal.model.DefinitionList;
import org.manwright.internal.model.Paragraph;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.model.Table;

/** Finds the terms of description lists that became running text. */
record Terms(Outline outline, Consumer<Diagnostic> faults) implements BlockCheck {
    private static final Pattern OPTION = Pattern.compile("[`*'_+]*--?[\\w\\[<].*");
    private static final Pattern TERM = Pattern.compile("\\S.*[^\\s:;](?::::?|;;)");
    private static final Pattern NO_SPACE = Pattern.compile("[`*'_]*--?[\\w-]+(?:[= ]\\S+?)?[`*'_]*::[^\\s:].*");
    private static final Pattern ONE_LINE = Pattern.compile("[`*'_]*--?[\\w-]+(?:[= ]\\S+)?[`*'_]*(?<!:):\\s+\\S.*");
    private static final int LONGEST_TERM = 120;

    @Override
    public void check(Placed placed) {
        if (!(placed.block() instanceof Paragraph paragraph) || placed.owner() instanceof Table) {
            return;
        }
        List<SourceLine> lines = paragraph.text().source();
        boolean ownText = placed.inList() && placed.index() == 0;
        boolean amongTerms =
                placed.sibling(-1) instanceof DefinitionList || placed.sibling(1) instanceof DefinitionList;
        for (int at = 0; at < lines.size(); at++) {
            SourceLine line = lines.get(at);
            String text = line.text();
            if (text.length() > LONGEST_TERM) {
                continue;
            }
            // A description is indented, so a line that is not has left it.
            boolean afresh = at == 0
                    ? !ownText
                    : Outline.indent(text) < Outline.indent(lines.get(at - 1).text());
            if (afresh && isBrokenTerm(line, amongTerms || (at > 0 && placed.owner() instanceof DefinitionList))) {
                faults.accept(Rule.MALFORMED_TERM.warning(
                        line.position(),
                        Wording.quoted(text) + " is printed as running text, and not as a term",
                        "End a term with two colons, followed by a space or a new line."));
                return;
            }
            if (at > 0
                    && TERM.matcher(text).matches()
                    && paragraph.text().plain().matches("(?s).*(::|;;)(\n.*)?")) {
                faults.accept(Rule.MALFORMED_TERM.warning(
                        line.position(),
                        "the term " + Wording.quoted(text) + " is printed as part of the paragraph above",
                        "Put a blank line above it."));
                return;
            }
        }
    }

    private boolean isBrokenTerm(SourceLine line, boolean amongTerms) {
        String text = line.text().strip();
        String next = outline.text(line.position(), 1);
        boolean option = OPTION.matcher(text).matches() && !Wording.hasFunctionWord(text);
        boolean described = Outline.indent(next) > Outline.indent(line.text())
                && outline.isProse(Outline.moved(line.position(), 1));
        boolean oneWord = Wording.words(text).size() == 1;
        if (text.matches(".*[^:;]([:;]|:;|;:|: :)")) {
            boolean termLike = option || (oneWord && !text.matches("\\p{Lu}\\p{Ll}+:"));
            String below = outline.text(outline.beyondBlanks(line.position(), 1), 0);
            return (described
                            && (termLike
                                    || (amongTerms
                                            && Wording.words(text).size() <= 4
                                            && !Wording.hasFunctionWord(text))))
                    || (termLike && TERM.matcher(next).matches())
                    || (option && amongTerms && !below.isEmpty())
                    || (option && !next.isEmpty() && Character.isUpperCase(next.charAt(0)));
        }
        return NO_SPACE.matcher(text).matches()
                || (amongTerms && ONE_LINE.matcher(text).matches())
                || (option
                        && Wording.words(text).size() <= 4
                        && (described || TERM.matcher(next).matches()));
    }
}
