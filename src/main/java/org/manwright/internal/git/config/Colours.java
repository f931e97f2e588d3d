package org.manwright.internal.git.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.shell.process.UnsupportedException;

/** The colour values of git-config(1), as terminal escapes. */
public final class Colours {
    private static final List<String> NAMES =
            List.of("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white");
    private static final Map<String, Integer> ATTRIBUTES =
            Map.of("bold", 1, "dim", 2, "italic", 3, "ul", 4, "blink", 5, "reverse", 7, "strike", 9);
    private static final int FOREGROUND = 30;
    private static final int BACKGROUND = 40;

    private Colours() {}

    public static String escape(String value) {
        Set<Integer> attributes = new TreeSet<>();
        List<String> colours = new ArrayList<>();
        for (String word : Quoting.words(value)) {
            Integer attribute = ATTRIBUTES.get(word.replaceFirst("^no-?", ""));
            if (attribute != null) {
                attributes.add(word.startsWith("no") ? Math.max(22, attribute + 20) : attribute);
            } else if (colours.size() < 2) {
                colours.add(
                        word.equals("normal") || value.equals("reset")
                                ? ""
                                : colour(word, colours.isEmpty() ? FOREGROUND : BACKGROUND));
            } else {
                throw new UnsupportedException("the colour " + value);
            }
        }
        String codes = Stream.concat(
                        attributes.stream().map(String::valueOf),
                        colours.stream().filter(code -> !code.isEmpty()))
                .collect(Collectors.joining(";"));
        return codes.isEmpty() && !value.equals("reset") ? "" : "\033[" + codes + "m";
    }

    private static String colour(String word, int base) {
        int number = word.matches("\\d{1,3}")
                ? Integer.parseInt(word)
                : word.matches("bright.+") && NAMES.contains(word.substring("bright".length()))
                        ? NAMES.indexOf(word.substring("bright".length())) + NAMES.size()
                        : NAMES.indexOf(word);
        if (word.matches("#\\p{XDigit}{6}")) {
            int rgb = Integer.parseInt(word.substring(1), 16);
            return base + 8 + ";2;" + (rgb >> 16) + ";" + ((rgb >> 8) & 0xff) + ";" + (rgb & 0xff);
        }
        if (number < 0 || number > 0xff) {
            throw new UnsupportedException("the colour " + word);
        }
        return number < 8
                ? String.valueOf(base + number)
                : number < 16 ? String.valueOf(base + 60 + number - 8) : base + 8 + ";5;" + number;
    }
}
