package org.manwright.internal.examples;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.diagnostic.Spelling;

/**
 * What the block attributes say about one command.
 *
 * @param run true or false where the author overrules the judgement of whether it can run
 * @param skip the author's reason, if it is skipped
 * @param fault what is wrong with the attributes; empty if nothing is
 */
public record Settings(
        String session,
        @Nullable Integer status,
        Set<Match> match,
        @Nullable Boolean run,
        @Nullable String skip,
        List<String> requires,
        @Nullable Duration timeout,
        String fault) {
    private static final List<String> NAMES =
            List.of("session", "file", "status", "match", "run", "skip", "requires", "timeout");

    public enum Match {
        EXACT,
        UNORDERED,
        /** The lines after the command are a remark, so only its status counts. */
        NONE
    }

    public static Settings of(Map<String, String> attributes) {
        List<String> faults = new ArrayList<>();
        for (String name : new TreeSet<>(attributes.keySet())) {
            if (!NAMES.contains(name) && name.length() > 3) {
                Spelling.likely(name, NAMES)
                        .filter(meant -> meant.charAt(0) == Character.toLowerCase(name.charAt(0)))
                        .filter(meant -> Math.abs(meant.length() - name.length()) < 2 && !name.equals("section"))
                        .ifPresent(
                                meant -> faults.add("unknown attribute '" + name + "': did you mean '" + meant + "'?"));
            }
        }
        String status = valid(attributes, "status", "1?\\d?\\d|2[0-4]\\d|25[0-5]", "a number from 0 to 255", faults);
        String mode = "(?:exact|unordered|none)";
        String match = valid(attributes, "match", mode + "(?:[ ,]+" + mode + ")?", "exact, unordered or none", faults);
        String run = valid(attributes, "run", "true|false", "true or false", faults);
        String timeout =
                valid(attributes, "timeout", "(?=.*[1-9])\\d{1,5}(?:\\.\\d{1,3})?", "a number of seconds", faults);
        String skip = attributes.containsKey("skip-option") ? "" : attributes.get("skip");
        return new Settings(
                attributes.getOrDefault("session", "").strip(),
                status == null ? null : Integer.valueOf(status),
                words(match).stream()
                        .map(word -> Match.valueOf(word.toUpperCase(Locale.ROOT)))
                        .collect(Collectors.toSet()),
                run == null ? null : Boolean.valueOf(run),
                skip != null && skip.isBlank() ? "the author gave no reason" : skip,
                words(attributes.get("requires")),
                timeout == null ? null : Duration.ofMillis(Math.round(Double.parseDouble(timeout) * 1000)),
                String.join("; ", faults));
    }

    private static @Nullable String valid(
            Map<String, String> attributes, String name, String form, String expected, List<String> faults) {
        String value = attributes.get(name);
        if (value != null && !value.strip().matches(form)) {
            faults.add(name + "=" + value + " is not valid: make it " + expected);
            return null;
        }
        return value == null ? null : value.strip();
    }

    private static List<String> words(@Nullable String text) {
        return text == null || text.isBlank() ? List.of() : List.of(text.strip().split("[ ,;]+", 0));
    }
}
