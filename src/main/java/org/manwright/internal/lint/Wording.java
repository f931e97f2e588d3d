package org.manwright.internal.lint;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Tells sentences from commands and headings, and quotes text in messages. */
final class Wording {
    private static final int LONGEST_QUOTE = 60;
    private static final Set<String> FUNCTION_WORDS = Set.of(
            "a", "an", "the", "and", "or", "but", "is", "are", "was", "be", "to", "of", "in", "on", "for", "with",
            "that", "which", "this", "it", "as", "if", "when", "not", "by", "from", "can", "will", "may", "see", "you",
            "so", "than", "then", "does", "has", "have", "at", "its", "also", "no", "only", "means");

    private Wording() {}

    static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+", -1));
    }

    static boolean isFunctionWord(String word) {
        return FUNCTION_WORDS.contains(word.toLowerCase(Locale.ROOT));
    }

    static boolean hasFunctionWord(String text) {
        return words(text).stream().anyMatch(Wording::isFunctionWord);
    }

    /** Whether a line ends with a full stop or its like, markup and brackets aside. */
    static boolean endsSentence(String text) {
        int end = text.length();
        while (end > 0 && ")\"'`*_ ".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return end > 0 && ".!?:".indexOf(text.charAt(end - 1)) >= 0;
    }

    static boolean couldBeTitle(String line) {
        return !line.isEmpty()
                && line.length() <= 90
                && (Character.isLetterOrDigit(line.charAt(0)) || "`'\"".indexOf(line.charAt(0)) >= 0)
                && ".:,;".indexOf(line.charAt(line.length() - 1)) < 0;
    }

    static String quoted(String text) {
        String line = text.strip().replaceAll("\\s+", " ");
        return "'"
                + (line.codePointCount(0, line.length()) > LONGEST_QUOTE
                        ? line.substring(0, line.offsetByCodePoints(0, LONGEST_QUOTE)) + "..."
                        : line)
                + "'";
    }
}
