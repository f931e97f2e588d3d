package org.manwright.internal.index;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What one man page says about its command.
 *
 * @param words how it is called, such as {@code git} and {@code commit}
 * @param options those of its terms and its synopsis, by name
 * @param forms the lines of its synopsis, less the words that call it
 * @param mentioned the long options that its prose names, which may be synonyms or another command's
 * @param verbs the subcommands that it documents itself, as {@code add} in {@code git remote add}
 * @param sources the names, spelled with hyphens, that it mentions where it speaks of further options
 * @param sharesOptions whether it has global options, which its subcommands take too
 */
public record CommandPage(
        String name,
        List<String> words,
        Map<String, DocumentedOption> options,
        List<String> forms,
        Set<String> mentioned,
        Set<String> verbs,
        Set<String> sources,
        boolean sharesOptions) {
    private static final Pattern DISPATCH = Pattern.compile("(?i)(?<![\\w-])(?:sub-?)?(?:command|cmd)(?![\\w-])");

    /** Whether its first operand has to be a subcommand, in every form. */
    public boolean dispatches() {
        List<String> operands =
                forms.stream().flatMap(form -> firstOperands(form).stream()).toList();
        return !operands.isEmpty()
                && operands.stream()
                        .allMatch(operand -> verbs.contains(operand)
                                || DISPATCH.matcher(operand).find());
    }

    /** Whether the words after this verb are another program's, as in {@code git bisect run}. */
    public boolean runsProgram(String verb) {
        return forms.stream()
                .map(CommandPage::withoutOptions)
                .anyMatch(form -> firstOperands(form).contains(verb)
                        && DISPATCH.matcher(form).find());
    }

    /** The words that can come first: each of {@code (a|b)}, and after an optional {@code [a]} the next one too. */
    static List<String> firstOperands(String form) {
        String rest = withoutOptions(form).strip();
        if (rest.isEmpty() || "[({".indexOf(rest.charAt(0)) < 0) {
            return rest.isEmpty() ? List.of() : List.of(rest.split("\\s", -1)[0].split("\\|", 0));
        }
        int end = groupEnd(rest, 0);
        Stream<String> choices = Stream.of(rest.substring(1, end).split("\\|", 0))
                .map(choice -> choice.replaceAll("[\\[\\](){}]", " ").strip().split("\\s", -1)[0])
                .filter(choice -> !choice.isEmpty());
        boolean optional = rest.startsWith("[")
                && !DISPATCH.matcher(rest.substring(0, end)).find();
        return Stream.concat(choices, optional ? firstOperands(rest.substring(end)).stream() : Stream.empty())
                .toList();
    }

    /** Drops each bracket that starts with an option or says "options", and each option outside brackets. */
    private static String withoutOptions(String form) {
        StringBuilder kept = new StringBuilder();
        int at = 0;
        while (at < form.length()) {
            int end = "[(".indexOf(form.charAt(at)) < 0 ? at + 1 : groupEnd(form, at);
            String piece = form.substring(at, end);
            kept.append(piece.matches("(?is)[\\[( ]+(?:-.*|[^\\[(]*(?:option|flag)[^\\[(]*)") ? " " : piece);
            at = end;
        }
        return kept.toString().replaceAll("(?<!\\S)-\\S*", " ");
    }

    private static int groupEnd(String form, int start) {
        int depth = 0;
        for (int at = start; at < form.length(); at++) {
            depth += "[({".indexOf(form.charAt(at)) >= 0 ? 1 : "])}".indexOf(form.charAt(at)) >= 0 ? -1 : 0;
            if (depth == 0) {
                return at + 1;
            }
        }
        return form.length();
    }
}
