package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jgit.diff.RawText;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.diff.Hunks;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The lines that {@code -L} options choose.
 *
 * <pre>
 * range = [place] ["," [place | ("+" | "-") count]] | ":" function-regex
 * place = number | "/" regex "/"
 * </pre>
 */
final class LineRanges {
    private static final Pattern RANGE =
            Pattern.compile("(\\d{0,9}|\\^?/(?:[^/\\\\]|\\\\.)*/)(?:,([-+]?\\d{1,9}|/.*/|))?");

    private LineRanges() {}

    /** The indexes of the lines. No range means all of them. Each search starts where the last range ended. */
    static BitSet parse(Repo repo, List<String> ranges, RawText text, String path) throws IOException {
        BitSet lines = new BitSet();
        lines.set(0, ranges.isEmpty() ? text.size() : 0);
        int end = 0;
        for (String range : ranges) {
            Matcher parts = RANGE.matcher(range);
            int start;
            if (range.matches("\\^?:.+")) {
                if (!repo.attributes().get(path, "diff").matches("|set|unset")) {
                    throw new UnsupportedException("the functions of a diff driver");
                }
                start = search(
                        text,
                        range.startsWith("^") ? 0 : end,
                        range.substring(range.indexOf(':') + 1),
                        Hunks::startsFunction,
                        "no match");
                end = IntStream.range(start + 1, text.size())
                        .filter(line -> Hunks.startsFunction(text.getString(line)))
                        .findFirst()
                        .orElse(text.size());
            } else if (parts.matches()) {
                int first = parts.group(1).isEmpty()
                        ? 1
                        : place(text, parts.group(1).replaceFirst("^\\^", ""), range.startsWith("^") ? 0 : end);
                String tail = Objects.requireNonNullElse(parts.group(2), "");
                if (tail.matches("[-+]0+")) {
                    throw GitException.fatal("-L invalid empty range");
                }
                int last = tail.isEmpty()
                        ? Math.max(first, text.size())
                        : tail.matches("[-+].*")
                                ? Math.max(1, first + Integer.parseInt(tail) - Integer.signum(Integer.parseInt(tail)))
                                : place(text, tail, first);
                start = Math.min(first, last) - 1;
                end = Math.min(text.size(), Math.max(first, last));
            } else {
                throw GitException.usage("-L " + range);
            }
            if (start >= text.size()) {
                throw GitException.fatal("file " + path + " has only " + Quoting.plural(text.size(), "line"));
            }
            lines.set(start, end);
        }
        return lines;
    }

    private static int place(RawText text, String place, int from) {
        if (place.startsWith("/")) {
            return search(text, from, place.substring(1, place.length() - 1), line -> true, "No match") + 1;
        }
        if (Integer.parseInt(place) == 0) {
            throw GitException.fatal("-L invalid line number: 0");
        }
        return Integer.parseInt(place);
    }

    private static int search(RawText text, int from, String regex, Predicate<String> kind, String failure) {
        Predicate<String> test = kind.and(Patterns.checked(
                        "",
                        regex,
                        false,
                        "-L parameter '" + regex
                                + (failure.equals("no match") ? "'" : "' starting at line " + (from + 1)))
                .asPredicate());
        return IntStream.range(from, text.size())
                .filter(line -> test.test(text.getString(line)))
                .findFirst()
                .orElseThrow(() -> GitException.fatal(
                        "-L parameter '" + regex + "' starting at line " + (from + 1) + ": " + failure));
    }
}
