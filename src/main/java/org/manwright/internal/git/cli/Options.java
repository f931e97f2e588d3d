package org.manwright.internal.git.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The options that a command implements, declared as words:
 *
 * <pre>
 * declaration = ["!"] spelling {"|" spelling} ["=" | "[=]"]
 * </pre>
 *
 * <p>{@code =} marks a required value and {@code [=]} an optional one. {@code !} marks an option that Git has and this
 * command lacks, so that it is not mistaken for the abbreviation of another.
 */
public final class Options {
    private final List<Option> declared = new ArrayList<>();
    private final Map<String, Option> bySpelling = new HashMap<>();
    private final Set<String> refused = new HashSet<>();
    private final String words;
    private final boolean exact;

    private Options(String words, boolean exact) {
        this.words = words;
        this.exact = exact;
        for (String word : words.strip().split("\\s+", -1)) {
            if (word.startsWith("!")) {
                refused.addAll(Option.parse(word.substring(1)).spellings());
            } else if (!word.isEmpty()) {
                Option option = Option.parse(word);
                declared.add(option);
                option.spellings().forEach(spelling -> bySpelling.putIfAbsent(spelling, option));
            }
        }
    }

    /** Options that may be abbreviated, and negated with {@code --no-}. */
    public static Options of(String declarations) {
        return new Options(declarations, false);
    }

    /** Options that must be spelled out, as those of the revision and diff commands must. */
    public static Options exact(String declarations) {
        return new Options(declarations, true);
    }

    /** These options and a shared set. Where both have a spelling, these win. */
    public Options and(Options shared) {
        return new Options(words + " " + shared.words, exact);
    }

    public List<Option> declared() {
        return Collections.unmodifiableList(declared);
    }

    @Nullable
    Option find(String spelling) {
        return bySpelling.get(spelling);
    }

    Set<String> spellings() {
        return bySpelling.keySet();
    }

    Set<String> refused() {
        return refused;
    }

    boolean isExact() {
        return exact;
    }
}
