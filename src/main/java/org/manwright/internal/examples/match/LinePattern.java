package org.manwright.internal.examples.match;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One line of expected output.
 *
 * <pre>
 * line  = piece ("..." piece)*
 * piece = (date | id | literal)*
 * </pre>
 */
final class LinePattern {
    private static final String WILDCARD = "...";

    private record Way(int at, Bindings bindings) {}

    private final String text;
    private final Rules rules;
    private final List<List<Token>> pieces;
    private final List<List<Token>> expandedPieces;

    LinePattern(String text, Rules rules) {
        this.text = text;
        this.rules = rules;
        pieces = pieces(text);
        expandedPieces = text.indexOf('\t') < 0 ? pieces : pieces(Screen.expandTabs(text));
    }

    private List<List<Token>> pieces(String line) {
        if (rules.exact()) {
            return List.of(List.of(new Token.Literal(line)));
        }
        return Stream.of(line.split(Pattern.quote(WILDCARD), -1))
                .map(piece -> Tokens.of(piece, rules.fromGit()))
                .toList();
    }

    String text() {
        return text;
    }

    /** Whether it stands for any number of lines. */
    boolean isGap() {
        return !rules.exact() && text.strip().equals(WILDCARD);
    }

    boolean hasIds() {
        return pieces.stream().anyMatch(LinePattern::hasIds);
    }

    boolean hasWildcard() {
        return pieces.size() > 1;
    }

    /** Whether it could match, were every id free. */
    boolean fits(String line, Effort effort) {
        return !match(line, null, effort).isEmpty();
    }

    /** The bindings under which it matches, earliest first. Without bindings to start from, ids are not bound. */
    List<Bindings> match(String line, @Nullable Bindings bindings, Effort effort) {
        List<Bindings> found = match(pieces, line, bindings, effort);
        boolean tabs = !rules.exact() && (text.indexOf('\t') >= 0 || line.indexOf('\t') >= 0);
        return found.isEmpty() && tabs ? match(expandedPieces, Screen.expandTabs(line), bindings, effort) : found;
    }

    private List<Bindings> match(List<List<Token>> parts, String line, @Nullable Bindings bindings, Effort effort) {
        boolean binding = bindings != null;
        Way start = step(parts.get(0), line, new Way(0, bindings == null ? Bindings.NONE : bindings), binding);
        if (!effort.spend(1) || start == null) {
            return List.of();
        }
        if (parts.size() == 1) {
            return start.at() == line.length() ? List.of(start.bindings()) : List.of();
        }
        List<Way> ways = List.of(start);
        for (int index = 1; index < parts.size(); index++) {
            List<Way> next = new ArrayList<>();
            for (Way way : ways) {
                search(parts.get(index), index == parts.size() - 1, line, way, binding, next, effort);
            }
            ways = next;
        }
        return ways.stream().map(Way::bindings).toList();
    }

    /** Places a piece after a wildcard. The earliest place is the best, unless a later one binds differently. */
    private void search(
            List<Token> piece, boolean last, String line, Way from, boolean binding, List<Way> found, Effort effort) {
        if (piece.isEmpty()) {
            found.add(from);
            return;
        }
        String opening = piece.get(0) instanceof Token.Literal literal ? literal.text() : "";
        int at = last && piece.size() == 1 && !opening.isEmpty()
                ? Math.max(from.at(), line.length() - opening.length())
                : from.at();
        for (; at < line.length() && found.size() < Effort.WAYS && effort.spend(1); at++) {
            at = line.indexOf(opening, at);
            if (at < 0) {
                return;
            }
            Way end = step(piece, line, new Way(at, from.bindings()), binding);
            if (end != null && (!last || end.at() == line.length())) {
                found.add(end);
                if (!binding || !hasIds(piece)) {
                    return;
                }
            }
        }
    }

    private @Nullable Way step(List<Token> piece, String line, Way from, boolean binding) {
        int at = from.at();
        Bindings bindings = from.bindings();
        for (Token token : piece) {
            if (token instanceof Token.Literal literal) {
                if (!line.startsWith(literal.text(), at)) {
                    return null;
                }
                at += literal.text().length();
                continue;
            }
            Matcher real = (token instanceof Token.Date date ? date.format() : Bindings.ID)
                    .matcher(line)
                    .region(at, line.length())
                    .useTransparentBounds(true);
            if (!real.lookingAt()) {
                return null;
            }
            at = real.end();
            if (token instanceof Token.Id id) {
                if (!canStandFor(id.digits(), real.group())) {
                    return null;
                }
                bindings = binding && !isNull(id.digits()) ? bindings.bind(id.digits(), real.group()) : bindings;
                if (bindings == null) {
                    return null;
                }
            }
        }
        return new Way(at, bindings);
    }

    /** {@code 1048576} and {@code defaced} are made of hex digits too, and a wrong number must not pass as an id. */
    private boolean canStandFor(String shown, String real) {
        if (isNull(shown) || isNull(real)) {
            return isNull(shown) && isNull(real);
        }
        return shown.equals(real)
                || isMixed(shown)
                || isMixed(real)
                || rules.isObject().test(real);
    }

    private static boolean isNull(String id) {
        return id.chars().allMatch(digit -> digit == '0');
    }

    private static boolean isMixed(String id) {
        return id.chars().anyMatch(Character::isDigit) && id.chars().anyMatch(Character::isLetter);
    }

    private static boolean hasIds(List<Token> piece) {
        return piece.stream().anyMatch(Token.Id.class::isInstance);
    }
}
