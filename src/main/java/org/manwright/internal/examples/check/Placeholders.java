package org.manwright.internal.examples.check;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds what a reader is meant to fill in: {@code <name>}, {@code ...} and the brackets of a synopsis. Quoted text,
 * comments, here-documents and the keys of an array hold none.
 */
final class Placeholders {
    /** What a placeholder becomes: a word whose value is not known. */
    static final String UNKNOWN = "${placeholder}";

    private static final Pattern PIECE = Pattern.compile(
            "\\\\.|'[^']*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|(?<![^\\s;])#[^\\n]*+|<<<"
                    + "|<<-? *+['\"\\\\]?(?<delimiter>\\w++).*?(?:\\n\\t*\\k<delimiter>(?=\\n|$)|$)"
                    + "|(?<placeholder><(?![^>]* \\| )[A-Za-z][^<>\\n;&\"$]*+(?<![ \\t])(?<![ \\t]\\d)>"
                    + "|(?<!\\S)(?:\\.{3}|\u2026)(?![^\\s;])"
                    + "|(?<!\\S)\\[(?!\\w++]\\+?=)(?:--?[a-zA-Z]|[(<]|[A-Z]{3,}+\\b|[a-z]{5,}+\\b)[^\\n]*](?:\\.{3})?(?!\\S))",
            Pattern.DOTALL);

    private static final Pattern ECHO = Pattern.compile("(?<![\\w-])(?:echo|printf) [^;|&\\n]*+\\z");

    private Placeholders() {}

    static Optional<String> first(String text) {
        Matcher piece = PIECE.matcher(text);
        while (piece.find()) {
            if (piece.group("placeholder") != null && !isPrinted(text, piece)) {
                return Optional.of(piece.group());
            }
        }
        return Optional.empty();
    }

    /** Dots and brackets are plain text to {@code echo}. */
    private static boolean isPrinted(String text, Matcher piece) {
        return !piece.group().startsWith("<")
                && ECHO.matcher(text).region(0, piece.start()).find();
    }

    /** The text as shell. */
    static String filled(String text) {
        Matcher piece = PIECE.matcher(text);
        StringBuilder filled = new StringBuilder();
        while (piece.find()) {
            piece.appendReplacement(
                    filled, Matcher.quoteReplacement(piece.group("placeholder") == null ? piece.group() : UNKNOWN));
        }
        return piece.appendTail(filled).toString();
    }
}
