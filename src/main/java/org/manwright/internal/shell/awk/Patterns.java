package org.manwright.internal.shell.awk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.process.World;
import org.manwright.internal.shell.text.Regex;

/** Compiles awk's regular expressions, and splits text with them. */
final class Patterns {
    private static final int CACHE_SIZE = 256;
    private static final Pattern PIECE =
            Pattern.compile("\\[\\^?+]?+(?:\\[:\\w++:]|\\\\.|[^]])*+]|\\\\.|\\{\\d?", Pattern.DOTALL);
    private static final Pattern ESCAPE = Pattern.compile("\\\\.", Pattern.DOTALL);
    private static final Pattern WORD = Pattern.compile("[^ \\t\\n]++");

    private final World world;
    private final Map<String, Regex> compiled = new HashMap<>();

    Patterns(World world) {
        this.world = world;
    }

    Regex compile(String source) {
        if (compiled.size() > CACHE_SIZE) {
            compiled.clear();
        }
        return compiled.computeIfAbsent(
                source,
                unused -> Regex.posix(
                        PIECE.matcher(source).replaceAll(piece -> Matcher.quoteReplacement(posix(piece.group()))),
                        true,
                        false,
                        world));
    }

    /** Awk has escapes inside brackets too. Its releases differ on intervals and on GNU's escapes. */
    private static String posix(String piece) {
        if (piece.startsWith("[")) {
            return ESCAPE.matcher(piece)
                    .replaceAll(escape -> Matcher.quoteReplacement(
                            escaped(escape.group(), "[\\w\\]^-]", escape.group().substring(1))));
        }
        return piece.equals("{") ? "\\{" : escaped(piece, "[\\w<>`']", piece);
    }

    private static String escaped(String escape, String uncertain, String otherwise) {
        String letter = escape.substring(1);
        if (letter.matches("[afnrtv]")) {
            return Strings.unescaped(escape);
        }
        if (letter.matches(uncertain)) {
            throw new UnsupportedException("awk with " + escape + " in a regular expression");
        }
        return otherwise;
    }

    /** A blank splits at runs of blanks, any other single character at itself, and a longer separator is a pattern. */
    List<String> split(String text, String separator) {
        if (separator.equals(" ")) {
            List<String> words = WORD.matcher(text)
                    .results()
                    .map(MatchResult::group)
                    .limit(Memory.COUNT_LIMIT + 1L)
                    .toList();
            Memory.checkCount(words.size());
            return words;
        } else if (separator.isEmpty()) {
            Memory.checkCount(text.length());
            return text.chars().mapToObj(Character::toString).toList();
        }
        return split(
                text,
                separator.length() == 1
                        ? new Regex(Regex.literal(separator.charAt(0)), false, false, world)
                        : compile(separator));
    }

    static List<String> split(String text, Regex separator) {
        List<String> parts = new ArrayList<>();
        int done = 0;
        MatchResult match = separator.find(text, 0);
        while (match != null) {
            if (match.end() > match.start()) {
                parts.add(text.substring(done, match.start()));
                Memory.checkCount(parts.size());
                done = match.end();
            }
            match = separator.find(text, Math.max(match.end(), match.start() + 1));
        }
        if (!text.isEmpty()) {
            parts.add(text.substring(done));
        }
        return parts;
    }
}
