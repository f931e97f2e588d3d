package org.manwright.internal.shell;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.UnsupportedException;

/** The options of {@code set} and {@code shopt} that are implemented. */
enum Setting {
    ALLEXPORT("a"),
    ERREXIT("e"),
    NOGLOB("f"),
    NOUNSET("u"),
    XTRACE("x"),
    NOCLOBBER("C"),

    ERRTRACE("E"),
    PIPEFAIL(""),
    NULLGLOB(null),
    DOTGLOB(null),
    GLOBSTAR(null);

    /** The options of {@code set}, in the form that {@code Options} reads. */
    static final String DECLARATION = Arrays.stream(values())
            .map(setting -> setting.letter)
            .filter(letter -> letter != null && !letter.isEmpty())
            .collect(Collectors.joining(" -", "-", " -o="));

    private final @Nullable String letter;

    /** Takes the letter for {@code set}, which may be empty, or null for an option of {@code shopt}. */
    Setting(@Nullable String letter) {
        this.letter = letter;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Setting ofLetter(String command, char letter) {
        return find(setting -> String.valueOf(letter).equals(setting.letter), command + " -" + letter);
    }

    static Setting ofSet(String command, String word) {
        return find(setting -> setting.letter != null && setting.word().equals(word), command + " -o " + word);
    }

    static Setting ofShopt(String word) {
        return find(setting -> setting.letter == null && setting.word().equals(word), "shopt " + word);
    }

    private static Setting find(Predicate<Setting> test, String written) {
        return Arrays.stream(values()).filter(test).findFirst().orElseThrow(() -> new UnsupportedException(written));
    }
}
