package org.manwright.internal.index;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.manwright.internal.model.Page;

/** The options, config keys, environment variables and terms of a whole manual. Safe for several threads. */
public final class DefinitionIndex {
    private final Map<String, PageDefinitions> pages = new HashMap<>();
    private final Map<String, List<Definition>> keys = new HashMap<>();
    private final Map<String, List<Definition>> variables = new HashMap<>();

    public DefinitionIndex(ManualIndex manual) {
        for (Page page : manual.pages()) {
            pages.put(
                    page.path(),
                    manual.derived(
                            page,
                            PageDefinitions.class,
                            same -> new PageDefinitions(
                                    page, manual.anchors(page).keySet())));
        }
        gather(manual, Definition.Kind.CONFIG_KEY, keys, DefinitionIndex::identity);
        gather(manual, Definition.Kind.ENVIRONMENT, variables, name -> name);
    }

    /** The page that defines most of a kind is the home of that kind, so its definition comes first. */
    private void gather(
            ManualIndex manual, Definition.Kind kind, Map<String, List<Definition>> into, UnaryOperator<String> key) {
        manual.pages().stream()
                .map(page -> of(page).all().stream()
                        .filter(each -> each.kind() == kind)
                        .toList())
                .sorted(Comparator.comparingInt(definitions -> -definitions.size()))
                .flatMap(List::stream)
                .forEach(each -> into.computeIfAbsent(key.apply(each.name()), name -> new ArrayList<>())
                        .add(each));
    }

    public PageDefinitions of(Page page) {
        return Objects.requireNonNull(pages.get(page.path()));
    }

    /** For each config key, in alphabetical order, every definition of it. The main one comes first. */
    public List<List<Definition>> keys() {
        return List.copyOf(new TreeMap<>(keys).values());
    }

    /** As {@link #keys}, for environment variables. */
    public List<List<Definition>> variables() {
        return List.copyOf(new TreeMap<>(variables).values());
    }

    /**
     * The definitions of a key, the main one first; empty if there are none. Case does not count, and {@code
     * branch.main.remote} is a {@code branch.<name>.remote}.
     */
    public List<Definition> key(String name) {
        String identity = identity(name);
        List<Definition> found = keys.get(identity);
        int first = identity.indexOf('.');
        int last = identity.lastIndexOf('.');
        if (found == null && first < last) {
            found = keys.get(identity.substring(0, first) + ".*" + identity.substring(last));
        }
        // A family such as "alias.*" would claim file names too, so only a longer one takes any last part.
        if (found == null && first < last) {
            found = keys.get(identity.substring(0, last) + ".*");
        }
        return found == null ? List.of() : found;
    }

    /** The definitions of the key or variable that a piece of code names, alone or as {@code name=value}. */
    public List<Definition> named(String code) {
        int end = 0;
        boolean dotted = false;
        for (; end < code.length() && code.charAt(end) != '='; end++) {
            if (code.charAt(end) <= ' ') {
                return List.of();
            }
            dotted |= code.charAt(end) == '.';
        }
        String name = code.substring(0, end);
        if (name.isEmpty() || name.charAt(0) == '-') {
            return List.of();
        }
        List<Definition> variable = variables.get(name.charAt(0) == '$' ? name.substring(1) : name);
        if (variable != null) {
            return variable;
        }
        // A plain word is too often just a word.
        return dotted || !Character.isLetter(name.charAt(0)) ? key(name) : List.of();
    }

    /** Equal for two spellings of one key: in lower case, with a star for each placeholder. */
    public static String identity(String key) {
        String identity = key.toLowerCase(Locale.ROOT);
        for (int open = identity.indexOf('<');
                open >= 0 && identity.indexOf('>', open) > 0;
                open = identity.indexOf('<')) {
            identity = identity.substring(0, open) + "*" + identity.substring(identity.indexOf('>', open) + 1);
        }
        return identity;
    }
}
