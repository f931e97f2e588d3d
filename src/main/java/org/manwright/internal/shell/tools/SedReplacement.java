package org.manwright.internal.shell.tools;

import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.text.Escapes;

/** Fills in the right side of sed's {@code s}: {@code &}, {@code \1} and GNU's changes of case. */
final class SedReplacement {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)", Pattern.DOTALL);

    private final StringBuilder out;
    private char lasting = 'E';
    private char once = 'E';

    private SedReplacement(StringBuilder out) {
        this.out = out;
    }

    static int highestGroup(String replacement) {
        return ESCAPE.matcher(replacement)
                .results()
                .mapToInt(escape -> Character.digit(escape.group(1).charAt(0), 10))
                .max()
                .orElse(0);
    }

    static void append(String replacement, MatchResult match, StringBuilder out) {
        SedReplacement writer = new SedReplacement(out);
        int index = 0;
        while (index < replacement.length()) {
            char character = replacement.charAt(index++);
            if (character == '\\') {
                writer.escape(replacement.charAt(index++), match);
            } else {
                writer.add(character == '&' ? match.group() : String.valueOf(character));
            }
        }
    }

    private void escape(char letter, MatchResult match) {
        switch (letter) {
            case 'U', 'L', 'E' -> lasting = letter;
            case 'u', 'l' -> once = Character.toUpperCase(letter);
            case 'n', 't', 'r', 'a', 'f', 'v' ->
                add(Escapes.FORMAT.decode("\\" + letter).text());
            case 'c', 'd', 'o', 'x' -> throw new UnsupportedException("sed with \\" + letter + " in a replacement");
            default -> {
                int group = Character.digit(letter, 10);
                if (group > match.groupCount()) {
                    throw new UnsupportedException("sed with a reference to a missing group");
                }
                add(group < 0 ? String.valueOf(letter) : Objects.requireNonNullElse(match.group(group), ""));
            }
        }
    }

    private void add(String text) {
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            char mode = once == 'E' ? lasting : once;
            out.append(
                    mode == 'U'
                            ? Character.toUpperCase(character)
                            : mode == 'L' ? Character.toLowerCase(character) : character);
            once = 'E';
        }
        Memory.checkText(out.length());
    }
}
