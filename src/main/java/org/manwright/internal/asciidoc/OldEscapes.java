package org.manwright.internal.asciidoc;

import java.util.regex.Pattern;

/** AsciiDoc.py 7 dropped a backslash even where it prevented nothing, and replaced attributes between backticks. */
final class OldEscapes {
    private static final Pattern ESCAPE =
            Pattern.compile("\\\\([-*{}_^~\\[\\]]|\\.(?=\\.))|(?<![$@])\\{(caret|tilde|asterisk|plus|startsb|endsb)}");

    private OldEscapes() {}

    static String resolve(String converted) {
        return ESCAPE.matcher(converted)
                .replaceAll(found -> found.group(1) != null ? found.group(1) : character(found.group(2)));
    }

    private static String character(String attribute) {
        return switch (attribute) {
            case "caret" -> "^";
            case "tilde" -> "~";
            case "asterisk" -> "*";
            case "plus" -> "+";
            case "startsb" -> "[";
            default -> "]";
        };
    }
}
