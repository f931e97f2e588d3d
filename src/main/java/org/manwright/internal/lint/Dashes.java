package org.manwright.internal.lint;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Rule;

/** Finds the double hyphens that became a dash and were not punctuation. */
record Dashes(Vocabulary vocabulary, Consumer<Diagnostic> faults) implements PassageCheck {
    private static final Pattern ARGUMENT = Pattern.compile(
            "-{1,2}\\w.*|\\[?<[\\w-]+>.*|\\*?\\.{1,2}[/\\w].*|\\$[\\w@{].*|[\\w*-]{2,}[./][\\w*].*|\\w+/|\\.");
    private static final Pattern OPTION = Pattern.compile("\\[?--?[a-zA-Z][\\w=-]*]?|\\[?<[\\w-]+>]?");
    private static final Set<String> MENTIONS = Set.of(
            "the",
            "a",
            "an",
            "use",
            "using",
            "bare",
            "lone",
            "literal",
            "put",
            "add",
            "insert",
            "pass",
            "after",
            "before",
            "following");
    private static final Set<String> IMPERATIVES =
            Set.of("run", "running", "use", "type", "call", "try", "with", "in", "like");
    private static final int LONGEST_COMMAND = 6;

    @Override
    public void check(Passage passage) {
        for (Rendering.Symbol symbol : passage.replacements()) {
            if (symbol.spelling().equals("--") && isMeantAsHyphens(passage, symbol)) {
                faults.accept(
                        Rule.TYPOGRAPHIC_DASH.warning(
                                passage.position(symbol.start()),
                                "'--' in " + Wording.quoted(context(passage, symbol)) + " becomes a dash",
                                "Write {litdd} for the two hyphens, or put the command in `+...+` (in compat mode, in backticks)."));
            }
        }
    }

    private static String context(Passage passage, Rendering.Symbol symbol) {
        int reach = passage.at(symbol.start() - 1) == ' ' ? 1 : 0;
        return passage.around(symbol.start() - reach, symbol.end() + reach);
    }

    private boolean isMeantAsHyphens(Passage passage, Rendering.Symbol symbol) {
        if (passage.isCode(symbol.start())
                || passage.kind() == Passage.Kind.SYNOPSIS
                || (passage.kind() == Passage.Kind.TERM
                        && (passage.shown().strip().equals("--") || vocabulary.isCommand(passage.shown())))
                || passage.enclosures(symbol.start()).stream().anyMatch(vocabulary::isCommand)) {
            return true;
        }
        return passage.at(symbol.start() - 1) == ' ' ? standsInCommand(passage, symbol) : standsInName(passage, symbol);
    }

    private boolean standsInName(Passage passage, Rendering.Symbol symbol) {
        String left = passage.wordBefore(symbol.start()).replaceFirst("^\\W+(?<!-)", "");
        String name = (left + "--" + passage.wordAfter(symbol.end())).replaceFirst("\\(\\w+\\)\\W*$|\\W+$", "");
        return !vocabulary.sections(name).isEmpty()
                || (left.contains("-") && vocabulary.isProgram(left))
                || name.matches("-.*|.*[_=].*|.*--\\w+\\.[a-z]{1,4}")
                || passage.enclosures(symbol.start()).contains(name);
    }

    private boolean standsInCommand(Passage passage, Rendering.Symbol symbol) {
        List<String> before =
                Wording.words(passage.prose().substring(Math.max(0, symbol.start() - 200), symbol.start()));
        List<String> after = Wording.words(
                passage.prose().substring(symbol.end(), Math.min(passage.prose().length(), symbol.end() + 200)));
        String previous = before.isEmpty() ? "" : before.get(before.size() - 1);
        String next = after.isEmpty() ? "" : after.get(0);
        if (next.matches("(separator|marker|delimiter|argument)\\W*")
                || (MENTIONS.contains(previous.toLowerCase(Locale.ROOT)) && !next.matches("and|or|but"))) {

            return true;
        }
        boolean argument = ARGUMENT.matcher(next).matches();
        if (argument && (next.startsWith("-") || OPTION.matcher(previous).matches())) {
            return true;
        }
        boolean options = false;
        for (int at = before.size() - 1; at >= Math.max(0, before.size() - LONGEST_COMMAND); at--) {
            String word = before.get(at);
            options |= OPTION.matcher(word).matches();
            if (vocabulary.isProgram(word)) {
                boolean ordered =
                        at > 0 && IMPERATIVES.contains(before.get(at - 1).toLowerCase(Locale.ROOT));
                boolean subcommand = at + 1 < before.size()
                        && (ordered || vocabulary.pages().contains(word + "-" + before.get(at + 1)));
                if (argument || ((options || subcommand) && !Wording.isFunctionWord(next))) {
                    return true;
                }
            }
            if (Wording.isFunctionWord(word) || word.matches(".*[,.;:]")) {
                break;
            }
        }
        return false;
    }
}
