package org.manwright.internal.shell.tools;

import java.io.IOException;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Fills in a format whose directives are a percent sign and one letter. */
final class Directives {
    private static final Pattern PIECE = Pattern.compile("%(.?)|[^%]+", Pattern.DOTALL);

    /** The text that a letter stands for. */
    @FunctionalInterface
    interface Meaning {
        String of(String letter) throws IOException;
    }

    private Directives() {}

    static String fill(String format, UnaryOperator<String> plainText, Meaning meaning) throws IOException {
        StringBuilder text = new StringBuilder();
        for (MatchResult piece : PIECE.matcher(format).results().toList()) {
            text.append(
                    piece.group(1) == null
                            ? plainText.apply(piece.group())
                            : piece.group(1).equals("%") ? "%" : meaning.of(piece.group(1)));
        }
        return text.toString();
    }
}
