package org.manwright.internal.git.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.manwright.internal.git.config.Configuration;
import org.manwright.internal.shell.process.UnsupportedException;

/** The field {@code %(trailers:OPTIONS)}. */
public final class TrailerFormat {
    private static final Pattern TRAILER = Pattern.compile("(?s)([A-Za-z0-9-]+)[ \\t]*:(.*)");

    private TrailerFormat() {}

    /** The trailers of a message, unless an option is unknown. */
    public static Optional<String> expand(Configuration config, String message, String options) {
        config.allowOnly("trailer", List.of());
        if (!config.subsections("trailer").isEmpty()) {
            throw new UnsupportedException("%(trailers) with configured trailers");
        }
        return FieldOptions.parse(
                        options,
                        "(only|unfold|keyonly|valueonly)" + FieldOptions.SWITCH + "|(key|(key_value_)?separator)=.*")
                .map(parsed -> expand(Messages.trailerBlock(message), parsed));
    }

    private static String expand(String block, FieldOptions options) {
        List<String> keys = options.values("key").stream()
                .map(key -> key.replaceFirst(":$", ""))
                .toList();
        boolean only = options.flag("only", !keys.isEmpty());
        boolean unfold = options.flag("unfold", false);
        boolean keyOnly = options.flag("keyonly", false);
        boolean valueOnly = options.flag("valueonly", false);
        if (block.isEmpty()
                || !(only
                        || unfold
                        || keyOnly
                        || valueOnly
                        || options.words().stream().anyMatch(word -> word.matches("(?s)(key|.*separator)=.*")))) {
            return block;
        }
        List<String> shown = new ArrayList<>();
        for (String item : block.split("\n(?![ \t])", 0)) {
            Matcher parts = TRAILER.matcher(item);
            if (!parts.matches()) {
                shown.addAll(only ? List.of() : List.of(item));
            } else if (keys.isEmpty() || keys.stream().anyMatch(parts.group(1)::equalsIgnoreCase)) {
                String value = (unfold ? parts.group(2).replaceAll("\n\\s*", " ") : parts.group(2)).strip();
                shown.add((valueOnly ? "" : parts.group(1))
                        + (keyOnly || valueOnly
                                ? ""
                                : options.text("key_value_separator").orElse(": "))
                        + (keyOnly ? "" : value));
            }
        }
        return options.text("separator")
                .map(separator -> String.join(separator, shown))
                .orElse(shown.stream().map(line -> line + "\n").collect(Collectors.joining()));
    }
}
