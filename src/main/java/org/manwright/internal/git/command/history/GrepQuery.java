package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.repo.Repo;
import org.manwright.internal.git.revision.CommitFilter;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The patterns of {@code git grep}.
 *
 * <pre>
 * query = both {["--or"] both}
 * both  = term {"--and" term}
 * term  = "-e" pattern | "--not" term | "(" query ")"
 * </pre>
 */
final class GrepQuery {
    static final Options OPTIONS = Options.of("""
            -e= -f= --and --or --not -( -) --all-match -i|--ignore-case -w|--word-regexp -v|--invert-match -G|--basic-regexp
            -E|--extended-regexp -F|--fixed-strings -P|--perl-regexp
            """);

    private final Arguments arguments;
    private final String syntax;
    private final Deque<Arguments.Given> tokens = new ArrayDeque<>();
    private final List<Pattern> patterns = new ArrayList<>();
    private final List<Predicate<String>> alternatives;
    private final Repo repo;

    /** Takes the pattern that was given without {@code -e}, if any. */
    GrepQuery(Repo repo, Arguments arguments, @Nullable String operand) throws IOException {
        this.repo = repo;
        this.arguments = arguments;
        this.syntax = CommitFilter.patternSyntax(repo.config(), arguments);
        arguments.given().stream()
                .filter(use -> use.name().matches("-[ef()]|--(and|not)"))
                .forEach(tokens::add);
        this.alternatives = operand == null ? query() : compile(operand, "command line");
        if (!tokens.isEmpty()) {
            throw GitException.fatal("incomplete pattern expression group: )");
        }
    }

    private static UnsupportedException malformed() {
        return new UnsupportedException("git grep's report of a malformed expression");
    }

    private List<Predicate<String>> query() throws IOException {
        List<Predicate<String>> found = new ArrayList<>();
        do {

            Predicate<String> both = term();
            while (accept("--and")) {
                requireTerm("--and");
                both = both.and(term());
            }
            found.add(both);
        } while (!tokens.isEmpty() && !tokens.element().is("-)"));
        return found;
    }

    private Predicate<String> term() throws IOException {
        if (accept("--and")) {
            throw GitException.fatal("--and not preceded by pattern expression");
        }
        if (accept("--not")) {
            requireTerm("--not");
            return term().negate();
        }
        if (accept("-(")) {
            Predicate<String> inner = tokens.isEmpty() ? null : anyOf(query());
            if (inner == null || !accept("-)")) {
                throw GitException.fatal("unmatched ( for expression group");
            }
            return inner;
        }
        Arguments.Given token = tokens.poll();
        if (token == null || token.value() == null) {
            throw malformed();
        }
        String text = token.valueOr("");
        if (token.is("-e")) {
            return anyOf(compile(text, "-e option"));
        }
        List<String> lines = repo.context()
                .inputFile(text)
                .orElseThrow(() -> GitException.fatal("cannot open '" + text + "': No such file or directory"))
                .lines()
                .toList();
        List<Predicate<String>> tests = new ArrayList<>();
        for (int number = 1; number <= lines.size(); number++) {
            if (!lines.get(number - 1).isEmpty()) {
                tests.addAll(compile(lines.get(number - 1), "In '" + text + "' at " + number));
            }
        }
        if (tests.isEmpty()) {
            throw malformed();
        }
        return anyOf(tests);
    }

    private void requireTerm(String operator) {
        if (tokens.isEmpty()) {
            throw GitException.fatal(operator + " not followed by pattern expression");
        }
    }

    private boolean accept(String name) {
        return !tokens.isEmpty() && tokens.element().is(name) && tokens.poll() != null;
    }

    private static Predicate<String> anyOf(List<Predicate<String>> tests) {
        return line -> tests.stream().anyMatch(test -> test.test(line));
    }

    private List<Predicate<String>> compile(String lines, String origin) {
        List<Predicate<String>> tests = new ArrayList<>();
        for (String source : lines.split("\n", -1)) {
            Pattern pattern =
                    Patterns.checked(syntax, source, arguments.has("--ignore-case"), origin + ", '" + source + "'");
            pattern = arguments.has("--word-regexp")
                    ? Pattern.compile("(?<![A-Za-z0-9_])(?:" + pattern.pattern() + ")(?![A-Za-z0-9_])", pattern.flags())
                    : pattern;
            patterns.add(pattern);
            tests.add(pattern.asPredicate());
        }
        return tests;
    }

    boolean selects(String line) {
        return anyOf(alternatives).test(line) != arguments.has("--invert-match");
    }

    /** Whether a file passes {@code --all-match}. */
    boolean admits(List<String> lines) {
        return !arguments.has("--all-match")
                || alternatives.stream().allMatch(test -> lines.stream().anyMatch(test));
    }

    /** Whether Git searches the whole text for the next match. Otherwise it tries one line after another. */
    boolean skipsAhead() {
        return !syntax.equals("--perl-regexp")
                && !arguments.hasAny("--invert-match", "--not", "--and", "-(", "--all-match");
    }

    /** The parts of a line that match: the first and longest, and so on after it. */
    List<MatchResult> parts(String line) {
        if (arguments.has("--not")) {
            throw new UnsupportedException("git grep's columns or parts of lines that do not match");
        }
        List<MatchResult> parts = new ArrayList<>();
        for (int at = 0; at < line.length(); at = parts.get(parts.size() - 1).end()) {
            int from = at;
            MatchResult part = patterns.stream()
                    .flatMap(pattern -> next(pattern, line, from).stream())
                    .min(Comparator.comparingInt((MatchResult each) -> each.start())
                            .thenComparingInt(each -> -each.end()))
                    .orElse(null);
            if (part == null || part.end() == part.start()) {
                break;
            }
            parts.add(part);
        }
        return parts;
    }

    /** Of the matches that start first, Perl takes the first alternative and POSIX the longest. */
    private Optional<MatchResult> next(Pattern pattern, String line, int from) {
        Matcher matcher = pattern.matcher(line).useAnchoringBounds(false).useTransparentBounds(true);
        if (!matcher.find(from)) {
            return Optional.empty();
        }
        MatchResult first = matcher.toMatchResult();
        for (int end = line.length(); end > first.end() && !syntax.equals("--perl-regexp"); end--) {
            if (matcher.region(first.start(), end).matches()) {
                return Optional.of(matcher.toMatchResult());
            }
        }
        return Optional.of(first);
    }
}
