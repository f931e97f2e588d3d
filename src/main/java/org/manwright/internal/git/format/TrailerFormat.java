package org.manwright.internal.git.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.manwright.internal.shell.process.UnsupportedException;

/** The placeholder {@code %(trailers:OPTIONS)}. */
final class TrailerFormat {
    private static final Pattern TRAILER = Pattern.compile("([A-Za-z0-9-]+) *: *(.*)");

    private TrailerFormat() {}

    static String expand(String message, List<String> options) {
        List<String> paragraphs = List.of(message.strip().split("\n\\s*\n", -1));
        List<String> lines = paragraphs.size() < 2
                ? List.of()
                : paragraphs.get(paragraphs.size() - 1).lines().toList();
        if (lines.stream().noneMatch(TRAILER.asMatchPredicate())) {
            return "";
        }
        if (!lines.stream().allMatch(TRAILER.asMatchPredicate())
                || !options.stream()
                        .allMatch(option ->
                                option.matches("(only|unfold|keyonly|valueonly)(=true|=yes)?|(key|separator)=.*"))) {
            throw new UnsupportedException("%(trailers) with these options, or among other lines");
        }
        if (options.isEmpty()) {
            return String.join("\n", lines) + "\n";
        }
        Predicate<String> given = name -> options.stream().anyMatch(option -> option.startsWith(name));
        List<String> shown = new ArrayList<>();
        for (String line : lines) {
            Matcher parts = TRAILER.matcher(line);
            if (parts.matches()
                    && (!given.test("key=")
                            || options.stream()
                                    .anyMatch(option ->
                                            option.replaceFirst(":$", "").equalsIgnoreCase("key=" + parts.group(1))))) {
                shown.add(
                        given.test("keyonly")
                                ? parts.group(1)
                                : given.test("valueonly") ? parts.group(2) : parts.group(1) + ": " + parts.group(2));
            }
        }
        return options.stream()
                .filter(option -> option.startsWith("separator="))
                .findFirst()
                .map(option -> String.join(unescape(option.substring("separator=".length())), shown))
                .orElse(shown.stream().map(line -> line + "\n").collect(Collectors.joining()));
    }

    private static String unescape(String text) {
        return Pattern.compile("%x([0-7]\\p{XDigit})")
                .matcher(text.replace("%n", "\n"))
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
