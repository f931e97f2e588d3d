package org.manwright.internal.examples.match;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which real object id each id of the page stands for. Immutable, so that a failed match leaves no trace. */
public final class Bindings {
    public static final Bindings NONE = new Bindings(List.of());

    /** An id is a word of its own, or follows the {@code -g} of {@code git describe}. */
    static final Pattern ID = Pattern.compile("(?:(?<!\\w)|(?<=-g))[0-9a-f]{7,64}+(?!\\w)");

    /** Each side is the longest spelling seen so far. */
    private record Pair(String shown, String real) {}

    private final List<Pair> pairs;

    private Bindings(List<Pair> pairs) {
        this.pairs = pairs;
    }

    /** Null if either id already stands with another: the relation is one to one. */
    @Nullable
    Bindings bind(String shown, String real) {
        Pair known = null;
        for (Pair pair : pairs) {
            boolean sameShown = agree(pair.shown(), shown);
            if (sameShown != agree(pair.real(), real)) {
                return null;
            }
            known = sameShown ? pair : known;
        }
        Pair merged = known == null
                ? new Pair(shown, real)
                : new Pair(longer(known.shown(), shown), longer(known.real(), real));
        if (merged.equals(known)) {
            return this;
        }
        List<Pair> extended = new ArrayList<>(pairs);
        extended.remove(known);
        extended.add(merged);
        return new Bindings(extended);
    }

    /** A command of the page, with the real ids in place of the page's. */
    public String toReal(String text) {
        return translate(text, Pair::shown, Pair::real);
    }

    /** Real output, with the page's ids in place of the real ones. */
    String toShown(String text) {
        return translate(text, Pair::real, Pair::shown);
    }

    private String translate(String text, Function<Pair, String> from, Function<Pair, String> to) {
        return ID.matcher(text).replaceAll(match -> {
            String id = match.group();
            List<Pair> found =
                    pairs.stream().filter(pair -> agree(from.apply(pair), id)).toList();
            if (found.size() != 1 || agree(found.get(0).shown(), found.get(0).real())) {
                return id;
            }
            String other = to.apply(found.get(0));
            boolean abbreviated = id.length() < from.apply(found.get(0)).length() || id.length() < 40;
            return abbreviated ? other.substring(0, Math.min(id.length(), other.length())) : other;
        });
    }

    static boolean agree(String first, String second) {
        return first.startsWith(second) || second.startsWith(first);
    }

    private static String longer(String first, String second) {
        return second.length() > first.length() ? second : first;
    }
}
