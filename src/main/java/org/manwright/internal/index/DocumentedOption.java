package org.manwright.internal.index;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An option as a man page spells it. */
public record DocumentedOption(String name, Value value) {
    /** The name of {@code -<n>}, which stands for any number. */
    public static final String NUMBER = "-<n>";

    private static final Pattern OPTION = Pattern.compile("(?<![\\w<>.=/:*$-])"
            + "(?:--(?<negatable>[\\[(]no-?[\\])]-?)?(?<long>[A-Za-z0-9][\\w-]*+(?:\\.[\\w-]++)*+)(?:\\[(?<ending>[a-z-]+)])?"
            + "|-(?<number><(?:n|num|number|count)>)|-(?<short>[A-Za-z0-9?][\\w-]*+|\\?))");
    private static final Pattern CHOICE = Pattern.compile("(--[\\w-]+-)\\(([\\w|-]+)\\)(=?)");
    private static final Pattern REQUIRED = Pattern.compile("=| ?[<(\"'{]| [A-Z][A-Z_-]+\\b");

    public enum Value {
        NONE,
        /** It may have one, in the same word. */
        OPTIONAL,
        /** It has one, in the same word or the next. */
        REQUIRED
    }

    /** The options that a term or a synopsis names. {@code --[no-]x} is two, and so is {@code --x-(a|b)}. */
    public static List<DocumentedOption> in(String spelled) {
        String text = CHOICE.matcher(spelled)
                .replaceAll(choice -> Stream.of(choice.group(2).split("\\|", -1))
                        .map(ending -> choice.group(1) + ending + choice.group(3))
                        .collect(Collectors.joining(" ")));
        List<DocumentedOption> options = new ArrayList<>();
        Matcher match = OPTION.matcher(text);
        while (match.find()) {
            Value value = valueAt(text, match.end());
            String name = match.group("long");
            if (name == null) {
                options.add(new DocumentedOption(match.group("number") == null ? match.group() : NUMBER, value));
                continue;
            }
            options.add(new DocumentedOption("--" + name, value));
            if (match.group("ending") != null) {
                options.add(new DocumentedOption("--" + name + match.group("ending"), value));
            }
            if (match.group("negatable") != null) {
                options.add(new DocumentedOption("--no-" + name, Value.NONE));
            }
        }
        return options;
    }

    private static Value valueAt(String text, int at) {
        if (REQUIRED.matcher(text).region(at, text.length()).lookingAt()) {
            return Value.REQUIRED;
        }
        return text.startsWith("[", at) || text.startsWith(" [<", at) ? Value.OPTIONAL : Value.NONE;
    }
}
