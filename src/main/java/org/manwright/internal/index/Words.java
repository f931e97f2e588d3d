package org.manwright.internal.index;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.Paragraph;

/** Plain text made fit for one line or for an id. */
public final class Words {
    private static final int SLUG_LENGTH = 60;

    private Words() {}

    /** Turns each run of white space into one space, and strips the ends. */
    public static String squeeze(String text) {
        char[] letters = text.toCharArray();
        int length = 0;
        for (char letter : letters) {
            if (letter > ' ') {
                letters[length++] = letter;
            } else if (length > 0 && letters[length - 1] != ' ') {
                letters[length++] = ' ';
            }
        }
        return new String(letters, 0, length > 0 && letters[length - 1] == ' ' ? length - 1 : length);
    }

    /** The first paragraph on one line, cut at a word if it is longer than the limit. */
    public static String opening(List<Block> blocks, int limit) {
        Optional<Block> first =
                blocks.stream().filter(block -> !block.info().isHidden()).findFirst();
        if (first.isEmpty() || !(first.get() instanceof Paragraph paragraph)) {
            return first.map(block -> opening(block.children(), limit)).orElse("");
        }
        String words = squeeze(paragraph.text().plain());
        return words.length() <= limit
                ? words
                : words.substring(0, Math.max(0, words.lastIndexOf(' ', limit))) + "\u2026";
    }

    /** The letters and digits, with a hyphen for whatever stands between them. May be empty. */
    public static String slug(String text) {
        StringBuilder slug = new StringBuilder();
        boolean gap = false;
        for (int i = 0; i < text.length() && slug.length() < SLUG_LENGTH; i++) {
            char letter = text.charAt(i);
            if (Character.isLetterOrDigit(letter)) {
                slug.append(gap && !slug.isEmpty() ? "-" : "").append(letter);
            }
            gap = !Character.isLetterOrDigit(letter);
        }
        return slug.toString();
    }

    /** The wanted name, or else the first of {@code name-2}, {@code name-3} and so on that the test accepts. */
    public static String numbered(String name, Predicate<String> claim) {
        String candidate = name;
        for (int number = 2; !claim.test(candidate); number++) {
            candidate = name + "-" + number;
        }
        return candidate;
    }
}
