package org.manwright.internal.lint;

import java.util.function.Consumer;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Rule;

/** Finds the ranges and operators that became an ellipsis, an arrow or a sign. */
record Symbols(Vocabulary vocabulary, Consumer<Diagnostic> faults) implements PassageCheck {
    @Override
    public void check(Passage passage) {
        for (Rendering.Symbol symbol : passage.replacements()) {
            if (isMeantAsTyped(passage, symbol)) {
                faults.accept(Rule.TYPOGRAPHIC_SYMBOL.warning(
                        passage.position(symbol.start()),
                        "'" + symbol.spelling() + "' in " + Wording.quoted(passage.around(symbol.start(), symbol.end()))
                                + " becomes '" + symbol.character() + "'",
                        "Write \\" + symbol.spelling()
                                + ", or put the text in `+...+` (in compat mode, in backticks)."));
            }
        }
    }

    private boolean isMeantAsTyped(Passage passage, Rendering.Symbol symbol) {
        String left = passage.wordBefore(symbol.start());
        String right = passage.wordAfter(symbol.end());
        boolean code = passage.isCode(symbol.start());
        return switch (symbol.spelling()) {
            case "--" -> false;
            case "'" -> code;
            case "..." -> isRange(left, right, code || inCommand(passage, symbol));
            case "<=" -> true;
            case "->", "=>", "<-" ->
                code
                        || inCommand(passage, symbol)
                        || isNamed(passage, symbol)
                        || isOperator(passage, left, symbol.spelling(), right);
            default -> code || inCommand(passage, symbol) || isLetterInBrackets(passage, symbol, left, right);
        };
    }

    private boolean inCommand(Passage passage, Rendering.Symbol symbol) {
        return passage.kind() == Passage.Kind.SYNOPSIS
                || (passage.kind() == Passage.Kind.TERM && passage.shown().startsWith("-"))
                || passage.enclosures(symbol.start()).stream()
                        .anyMatch(text -> vocabulary.isCommand(text.replace(symbol.spelling(), " ")));
    }

    /** Whether the sentence is about the arrow itself. */
    private static boolean isNamed(Passage passage, Rendering.Symbol symbol) {
        return passage.enclosures(symbol.start()).contains(symbol.spelling())
                || passage.shown().startsWith(" operator", symbol.end())
                || passage.shown().startsWith("operator ", symbol.start() - "operator ".length());
    }

    /** After a placeholder or a word of a synopsis, an ellipsis says "and more", as its author meant. */
    private static boolean isRange(String left, String right, boolean command) {
        boolean opens = left.matches(".*[\\w>}^~@]");
        boolean closes = right.matches("[\\w<@$].*");
        if (opens && closes) {
            boolean pause =
                    Wording.isFunctionWord(right.replaceFirst("\\W+$", "")) || right.matches("\\p{Lu}\\p{Ll}+\\b.*");
            return command || !(pause || (left + " " + right).matches("\\W*\\d+ \\d+\\W*"));
        }
        return left.matches(".*(\\./|\\w/\\w+)")
                || left.endsWith("HEAD")
                || right.startsWith("HEAD")
                || right.startsWith("@{")
                || (command && left.isEmpty() && closes);
    }

    /** An arrow between spaces is an arrow, and so are several between plain words, which draw a flow. */
    private static boolean isOperator(Passage passage, String left, String arrow, String right) {
        boolean member = left.matches("\\W*[a-z_]\\w*") && right.matches("[a-z_].*");
        boolean flow = passage.shown().indexOf(arrow) != passage.shown().lastIndexOf(arrow)
                && !(left + right).contains("_")
                && !left.matches("\\W*(p|ptr|self|this|ctx|obj)");
        return left.matches(".*[<=|&]")
                || right.matches("[>=|&].*")
                || (arrow.equals("<-") && right.matches("-?\\w.*"))
                || (arrow.equals("->") && member && !flow)
                || (arrow.equals("=>") && !left.isEmpty() && right.matches("\\w.*"));
    }

    /** As in "(A), (B) or (C)" and "(R)etry". */
    private static boolean isLetterInBrackets(Passage passage, Rendering.Symbol symbol, String left, String right) {
        if (right.matches("[a-z].*") || passage.shown().matches("(?s).*\\([ABD-QS-Z]\\).*")) {
            return true;
        }
        return symbol.spelling().equals("(C)") && left.matches(".*\\w") && !left.equalsIgnoreCase("copyright");
    }
}
