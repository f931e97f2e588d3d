package org.manwright.internal.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the term of a description list for the options, config keys and variables that it names. */
final class TermNames {
    private static final String PART = "(?:[\\w:/-]|<[\\w -]+>|\\*)++";
    private static final Pattern DOTTED = Pattern.compile("[a-zA-Z][\\w-]*+(?:\\." + PART + "){1,8}");
    private static final Pattern SIGIL = Pattern.compile("[$@%][a-zA-Z_]\\w{2,}");
    private static final Pattern WORD = Pattern.compile("[a-zA-Z][\\w-]+");
    private static final Pattern VARIABLE = Pattern.compile("\\$?[A-Z][A-Z0-9]++(?:_|[A-Z0-9]|<\\w+>)*+");
    private static final Pattern SEPARATOR = Pattern.compile("\\s*,\\s*|\\s+(?:/|or|and)\\s+|\\s+(?![^<]*>)");

    /** A remark or a value after the name: "(deprecated)", "= <n>". */
    private static final Pattern TRAILER = Pattern.compile("\\s+\\([^()]*\\)|\\s*[= ]\\s*<[^<>]*>$");

    private static final Set<String> FILE_TYPES = Set.of(
            "adoc", "c", "cfg", "cgi", "com", "conf", "css", "exe", "gz", "h", "html", "idx", "ini", "java", "js",
            "json", "md", "org", "perl", "pl", "png", "py", "rb", "rc", "sh", "so", "tar", "toml", "txt", "xml", "yaml",
            "yml", "zip");

    /**
     * What the place of a term says about it.
     *
     * @param variablePrefix how the project's own environment variables begin
     * @param family the {@code advice.} of an enclosing {@code advice.*}, or empty
     */
    record Setting(boolean configuration, boolean environment, boolean files, String variablePrefix, String family) {}

    record Name(Definition.Kind kind, String name) {}

    private TermNames() {}

    /** Empty for a term that is none of the three. */
    static List<Name> of(String term, Setting setting) {
        if (term.startsWith("-")) {
            return options(term);
        }
        if (!setting.family().isEmpty() && isWord(term)) {
            return List.of(new Name(Definition.Kind.CONFIG_KEY, setting.family() + term));
        }
        if (term.length() > 200 || !(setting.environment() || mayName(term, setting))) {
            return List.of();
        }
        List<Name> names = new ArrayList<>();
        for (String word : SEPARATOR.split(TRAILER.matcher(term).replaceAll(""), -1)) {
            if (isKey(word, setting)) {
                names.add(new Name(Definition.Kind.CONFIG_KEY, word));
            } else if (isVariable(word, setting)) {
                names.add(new Name(Definition.Kind.ENVIRONMENT, word.substring(word.startsWith("$") ? 1 : 0)));
            } else {
                return List.of();
            }
        }
        return names;
    }

    static boolean isWord(String term) {
        return WORD.matcher(term).matches();
    }

    private static boolean mayName(String term, Setting setting) {
        return term.indexOf('.') > 0
                || (!term.isEmpty() && "$@%".indexOf(term.charAt(0)) >= 0)
                || term.startsWith(setting.variablePrefix());
    }

    private static boolean isKey(String word, Setting setting) {
        if (SIGIL.matcher(word).matches()) {
            return setting.configuration() && !setting.environment();
        }
        return !setting.files()
                && DOTTED.matcher(word).matches()
                && !Character.isDigit(word.charAt(word.indexOf('.') + 1))
                && ((setting.configuration() && Character.isLowerCase(word.charAt(0)))
                        || !FILE_TYPES.contains(word.substring(word.lastIndexOf('.') + 1)));
    }

    private static boolean isVariable(String word, Setting setting) {
        return VARIABLE.matcher(word).matches()
                && (setting.environment()
                        || word.startsWith("$")
                        || (word.startsWith(setting.variablePrefix()) && word.contains("_")));
    }

    private static List<Name> options(String term) {
        // Most terms are one bare option, and need no parsing.
        if (term.startsWith("--") && isWord(term.substring(2))) {
            return List.of(new Name(Definition.Kind.OPTION, term));
        }
        return DocumentedOption.in(term).stream()
                .map(option -> new Name(Definition.Kind.OPTION, option.name()))
                .distinct()
                .toList();
    }
}
