package org.manwright.internal.git.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The options of a placeholder such as {@code %(trailers:only,key=Acked-by)}. */
record FieldOptions(List<String> words) {
    /** What may follow the name of an option that is on or off. */
    static final String SWITCH = "(=(?i:true|yes|on|1|false|no|off|0))?";

    /** The options, if each of them is of the known kinds. */
    static Optional<FieldOptions> parse(String text, String known) {
        List<String> words = text.isEmpty() ? List.of() : List.of(text.split(",", 0));
        return words.stream().allMatch(word -> word.matches("(?s)" + known))
                ? Optional.of(new FieldOptions(words))
                : Optional.empty();
    }

    List<String> values(String name) {
        return words.stream()
                .filter(word -> word.startsWith(name + "="))
                .map(word -> word.substring(name.length() + 1))
                .toList();
    }

    /** The last value, with {@code %n} and {@code %xNN} filled in. */
    Optional<String> text(String name) {
        return values(name).stream()
                .reduce((first, second) -> second)
                .map(text -> Pattern.compile("%(?:[%n]|x([0-7]\\p{XDigit}))")
                        .matcher(text)
                        .replaceAll(code -> Matcher.quoteReplacement(
                                code.group(1) != null
                                        ? Character.toString(Integer.parseInt(code.group(1), 16))
                                        : code.group().equals("%n") ? "\n" : "%")));
    }

    boolean flag(String name, boolean fallback) {
        return words.stream()
                .filter(word -> word.matches(name + SWITCH))
                .reduce((first, second) -> second)
                .map(word -> !word.matches("(?i).*=(false|no|off|0)"))
                .orElse(fallback);
    }
}
