package org.manwright.internal.lint;

import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Rule;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Style;
import org.manwright.internal.source.Delimiter;

/** Finds the subscripts and superscripts that were revisions, paths or patterns. */
record Scripts(Consumer<Diagnostic> faults) implements PassageCheck {
    /** An index, an exponent, an ordinal, a charge or a note's mark. */
    private static final Pattern INTENDED = Pattern.compile(
            "[-+\u2212]?[\\p{L}\\p{N}]+(?:[-+*/,.\u00a0][\\p{L}\\p{N}]{1,3})?[-+]?|[(\\[][^()\\[\\]]+[)\\]]|[-+*\\P{ASCII}]+");

    private static final Pattern REVISION =
            Pattern.compile("(?:.*\\W)?(?:\\w*HEAD|master|main|@|v\\d[\\d.]*)|.*[/~^].*");

    @Override
    public void check(Passage passage) {
        for (Rendering.Run run : passage.runs()) {
            boolean raised = run.is(Style.SUPERSCRIPT);
            if ((raised || run.is(Style.SUBSCRIPT)) && isAccident(passage, run)) {
                faults.accept(Rule.ACCIDENTAL_SCRIPT.warning(
                        passage.position(run.start()),
                        (raised ? "'^'" : "'~'") + " in " + Wording.quoted(passage.typedAround(run.start(), run.end()))
                                + " makes " + Wording.quoted(passage.text(run))
                                + (raised ? " a superscript" : " a subscript"),
                        "Write " + (raised ? "{caret}" : "{tilde}")
                                + ", or put the text in `+...+` (in compat mode, in backticks)."));
            }
        }
    }

    private static boolean isAccident(Passage passage, Rendering.Run run) {
        if (run.span().children().stream().anyMatch(child -> !(child instanceof Span.Plain))
                && !passage.text(run).contains("..")) {
            return false;
        }
        if (Delimiter.isRow(passage.typedAround(run.start(), run.end()))) {
            return false;
        }
        char next = passage.at(run.end());
        return !INTENDED.matcher(passage.text(run)).matches()
                || Character.isDigit(next)
                || "~^{".indexOf(next) >= 0
                || (REVISION.matcher(passage.wordBefore(run.start())).matches()
                        && passage.text(run).matches("\\d+")
                        && !passage.wordBefore(run.start()).matches(".*/[a-z]{1,2}"));
    }
}
