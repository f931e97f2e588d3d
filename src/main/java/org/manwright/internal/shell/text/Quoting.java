package org.manwright.internal.shell.text;

import java.util.regex.Pattern;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.UnsupportedException;

/** The ways in which bash and the GNU tools quote a name when they print it. */
public final class Quoting {
    private static final Pattern SPECIAL = Pattern.compile("[\\s!\"$&'()*;<>?\\[\\\\^`|]|^[#~]");
    private static final Pattern BASH_SPECIAL = Pattern.compile("[ \\t\\n!\"$&'()*;<>?\\[\\]\\\\^`|{}]|^[#~]");

    private Quoting() {}

    /** As coreutils quote a file name inside a sentence. */
    public static String always(String name) {
        requirePrintable(name);
        if (name.contains("'")
                && name.chars().noneMatch(character -> "!\"$&()*;<=>?[\\^`|{}#~".indexOf(character) >= 0)) {
            return '"' + name + '"';
        }
        return single(name);
    }

    /** As coreutils quote a file name that starts a message. */
    public static String ifNeeded(String name) {
        return name.contains(":") ? always(name) : argument(name);
    }

    /** As findutils and diffutils quote a word of a command line. */
    public static String argument(String word) {
        requirePrintable(word);
        return (word.isEmpty() || word.contains("=") || SPECIAL.matcher(word).find()) ? always(word) : word;
    }

    /** As coreutils quote other text in a UTF-8 locale. */
    public static String curly(String text) {
        requirePrintable(text);
        return "‘" + text.replace("\\", "\\\\") + "’";
    }

    /** As {@code set -x} shows a word. */
    public static String traced(String word) {
        if (word.isEmpty() || BASH_SPECIAL.matcher(word).find()) {
            return word.equals("'") ? "\\'" : single(word);
        }
        requirePrintable(word);
        return word;
    }

    /** As {@code printf %q} shows a word. */
    public static String backslashed(String word) {
        requirePrintable(word);
        return word.isEmpty()
                ? "''"
                : BASH_SPECIAL.matcher(word).replaceAll("\\\\$0").replace(",", "\\,");
    }

    /** As {@code declare -p} shows a value. */
    public static String doubled(String text) {
        requirePrintable(text);
        return '"' + text.replaceAll("[\"$`\\\\]", "\\\\$0") + '"';
    }

    /** As <code>${name@Q}</code> shows a value. */
    public static String reusable(String text) {
        requirePrintable(text);
        return text.equals("'") ? "\\'" : single(text);
    }

    public static String single(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }

    private static void requirePrintable(String text) {
        if (text.chars().anyMatch(Character::isISOControl) || Bytes.hasRaw(text)) {
            throw new UnsupportedException("quoting a name that has control characters");
        }
    }
}
