package org.manwright.internal.lint;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Rule;
import org.manwright.internal.model.Span;
import org.manwright.internal.model.Style;

/** Finds the characters of globs, names and shell syntax that were taken for markup, and so vanished. */
record AccidentalMarkup(Consumer<Diagnostic> faults) implements PassageCheck {
    private static final Pattern DUNDER =
            Pattern.compile("init|main|pycache|attribute|func|builtins|dict|proto|FILE|LINE|DATE|GNUC");
    private static final Pattern KNOWN_ROLE = Pattern.compile(
            "underline|overline|line-through|big|small|nobreak|nowrap|x-|red|green|blue|yellow|gray|.*-background");

    @Override
    public void check(Passage passage) {
        for (Rendering.Run run : passage.runs()) {
            if (run.span() instanceof Span.Styled styled) {
                checkFont(passage, run, styled.style());
                checkRole(passage, run, styled);
            } else if (run.span() instanceof Span.IndexTerm term && isArithmetic(passage, run, term)) {
                report(passage, run, "(( ))", "an index term", "Put a backslash before the first bracket");
            } else if (run.span() instanceof Span.Anchor anchor
                    && (anchor.id().startsWith(":")
                            || (run.inCode() && passage.isCode(Math.max(0, run.start() - 1)) && run.start() > 0))) {
                report(passage, run, "[[ ]]", "an anchor", "Write {startsb} for the first bracket");
            }
        }
        if (passage.kind() != Passage.Kind.LISTING
                && (passage.typed().contains("+") || passage.typed().contains("$$"))) {
            checkPassthroughs(passage);
        }
    }

    private void checkFont(Passage passage, Rendering.Run run, Style style) {
        String mark = switch (style) {
            case STRONG -> "*";
            case EMPHASIS -> "_";
            case MARK -> "#";
            default -> "";
        };
        if (mark.isEmpty() || run.start() == run.end() || !passage.typed().contains(mark)) {
            return;
        }
        boolean suspect = joinsFragments(passage, run)
                || switch (style) {
                    case STRONG -> new StarPair(passage, run).isGlob();
                    case EMPHASIS -> isDunder(passage, run);
                    default ->
                        run.inCode()
                                || !passage.text(run).matches("(?s)\\p{L}.*[\\p{L}\\p{N}.!?)]|\\w+")
                                || passage.text(run).matches("(?s).*\\s[CF]");
                };
        // The markers of a list that failed to start are another rule's finding.
        boolean marker = passage.at(run.start() - 1) == '\n' && passage.at(run.start()) == ' ';
        if (suspect && !marker && passage.eatenBefore(run.start()).contains(mark)) {
            String effect = style == Style.STRONG ? "bold" : style == Style.EMPHASIS ? "italics" : "highlighting";
            report(
                    passage,
                    run,
                    mark,
                    effect,
                    style == Style.STRONG ? "Write {asterisk}" : "Put a backslash before the first one");
        }
    }

    /** Markup that starts or ends inside a word or a path and covers several words pairs two unrelated marks. */
    private static boolean joinsFragments(Passage passage, Rendering.Run run) {
        String text = passage.text(run);
        char before = passage.at(run.start() - 1);
        char after = passage.at(run.end());
        boolean gluedLeft =
                (Character.isLetterOrDigit(before) || "/$".indexOf(before) >= 0) && !passage.endsSpan(run.start() - 1);
        boolean gluedRight = Character.isLetterOrDigit(after)
                && !passage.wordAfter(run.end()).matches("(s|es|ed|ing)\\W*");
        boolean padded =
                Character.isWhitespace(text.charAt(0)) && Character.isWhitespace(text.charAt(text.length() - 1));
        boolean startsOddly = !Character.isLetter(text.charAt(0)) && !text.startsWith("-");
        return Wording.words(text).size() > 1 && (padded || (gluedLeft && (gluedRight || startsOddly)));
    }

    private static boolean isDunder(Passage passage, Rendering.Run run) {
        String text = passage.text(run);
        String after = passage.wordAfter(run.end());
        return passage.typed().contains("__" + text + "__")
                && ((DUNDER.matcher(text).matches() && !after.matches("\\w.*"))
                        || (text.matches("\\w+") && after.matches("\\.py\\b.*|\\(.*"))
                        || text.matches("(?s)\\w+\\s.*\\s"));
    }

    /** Asciidoctor takes brackets that touch a span for its role. */
    private void checkRole(Passage passage, Rendering.Run run, Span.Styled styled) {
        String roles = String.join(" ", styled.roles());
        boolean grammar = passage.kind() != Passage.Kind.PROSE
                || run.inCode()
                || Character.isLetterOrDigit(passage.at(run.start() - 1));
        if (grammar
                && !roles.isEmpty()
                && styled.style() != Style.PHRASE
                && !KNOWN_ROLE.matcher(roles).matches()
                && passage.typed().contains("[" + roles + "]")) {
            report(passage, run, "[" + roles + "]", "a role", "Write {startsb} and {endsb} for the brackets");
        }
    }

    private static boolean isArithmetic(Passage passage, Rendering.Run run, Span.IndexTerm term) {
        return run.inCode()
                || passage.kind() == Passage.Kind.SYNOPSIS
                || passage.at(run.start() - 1) == '$'
                || String.join(",", term.terms()).matches("(?s).*([=<>*|;()]|\\s[-+/]\\s|\\w\\+\\w|^[a-z]\\+\\+).*");
    }

    private void checkPassthroughs(Passage passage) {
        for (MatchResult found : Passthroughs.in(passage.typed())) {
            String mark = Objects.requireNonNullElse(found.group(1), "+");
            boolean afterWord =
                    found.start() > 0 && !Character.isWhitespace(passage.typed().charAt(found.start() - 1));
            if (isUnrelatedPair(found.group(), afterWord)) {
                int start = passage.shownFrom(found.start() + mark.length());
                if (passage.eatenBefore(start).endsWith(mark)) {
                    faults.accept(Rule.ACCIDENTAL_MARKUP.warning(
                            passage.position(start),
                            "'" + mark + "' in " + Wording.quoted(passage.typedAround(start, start + 1))
                                    + " pairs with a later one, and both vanish",
                            "Write " + (mark.equals("$$") ? "&#36;" : "{plus}") + " for each character."));
                }
            }
        }
    }

    /** As in "C++ or C++17", "$$ and $$" and "+1 or 2+": what lies between the marks is a part of a sentence. */
    private static boolean isUnrelatedPair(String passthrough, boolean afterWord) {
        if (passthrough.startsWith("++")) {
            return afterWord && passthrough.matches("(?s)\\+\\+[\\d,.;)/]*\\s.*");
        }
        return Wording.hasFunctionWord(passthrough)
                && passthrough.matches("(?s)\\$\\$[,.]?\\s.*|\\+(?:\\d|[a-z]\\s|refs/)[\\w\\s,.:/*()-]*\\w\\+");
    }

    private void report(Passage passage, Rendering.Run run, String mark, String effect, String advice) {
        faults.accept(Rule.ACCIDENTAL_MARKUP.warning(
                passage.position(run.start()),
                "'" + mark + "' in " + Wording.quoted(passage.typedAround(run.start(), run.end())) + " is taken for "
                        + effect + ", and vanishes",
                advice + ", or put the text in `+...+` (in compat mode, in backticks)."));
    }
}
