package org.manwright.internal.shell.awk;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.text.Escapes;

/** Awk's strings, in which each character stands for one byte. */
final class Strings {
    private static final Pattern ESCAPE = Pattern.compile("\\\\([0-7]{1,3}|x\\p{XDigit}{1,2}|[\"\\\\abfnrtv\\n])");

    private Strings() {}

    /** The ordinary text, for a file's name or a command. */
    static String decoded(String bytes) {
        return Bytes.decode(Bytes.encode(bytes));
    }

    /** An escape that is not known keeps its backslash. */
    static String unescaped(String written) {
        return ESCAPE.matcher(written)
                .replaceAll(escape -> escape.group(1).equals("\n")
                        ? ""
                        : Matcher.quoteReplacement(Bytes.spread(
                                Escapes.FORMAT.decode(escape.group()).text())));
    }
}
