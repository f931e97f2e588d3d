package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Patterns;
import org.manwright.internal.git.repo.Repo;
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
        String configured = switch (repo.config().get("grep.patternType").orElse("default")) {
            case "extended" -> "--extended-regexp";
            case "fixed" -> "--fixed-strings";
            case "perl" -> "--perl-regexp";
            case "basic" -> "";
            default -> repo.config().flag("grep.extendedRegexp", false) ? "--extended-regexp" : "";
        };
        this.syntax = arguments
                .last("-G", "-E", "-F", "-P")
                .map(Arguments.Given::name)
                .orElse(configured);
        arguments.given().stream()
                .filter(use -> use.name().matches("-[ef()]|--(and|or|not)"))
                .forEach(tokens::add);
        this.alternatives = operand == null ? query() : compile(operand);
        if (!tokens.isEmpty()) {
            throw malformed();
        }
    }

    private static UnsupportedException malformed() {
        return new UnsupportedException("git grep's report of a malformed expression");
    }

    private List<Predicate<String>> query() throws IOException {
        List<Predicate<String>> found = new ArrayList<>();
        do {
            accept("--or");
            Predicate<String> both = term();
            while (accept("--and")) {
                both = both.and(term());
            }
            found.add(both);
        } while (!tokens.isEmpty() && !tokens.element().is("-)"));
        return found;
    }

    private Predicate<String> term() throws IOException {
        if (accept("--not")) {
            return term().negate();
        }
        if (accept("-(")) {
            Predicate<String> inner = anyOf(query());
            if (!accept("-)")) {
                throw malformed();
            }
            return inner;
        }
        Arguments.Given token = tokens.poll();
        if (token == null || token.value() == null) {
            throw malformed();
        }
        String text = token.valueOr("");
        return anyOf(compile(
                token.is("-e")
                        ? text
                        : repo.disk()
                                .text(repo.context().absolute(text))
                                .orElseThrow(() -> new UnsupportedException("git grep -f " + text))
                                .replaceAll("(?m)^\n|\n\\z", "")));
    }

    private boolean accept(String name) {
        return !tokens.isEmpty() && tokens.element().is(name) && tokens.poll() != null;
    }

    private static Predicate<String> anyOf(List<Predicate<String>> tests) {
        return line -> tests.stream().anyMatch(test -> test.test(line));
    }

    private List<Predicate<String>> compile(String lines) {
        List<Predicate<String>> tests = new ArrayList<>();
        for (String source : lines.split("\n", -1)) {
            Pattern pattern = Patterns.of(syntax, source, arguments.has("--ignore-case"));
            pattern = arguments.has("--word-regexp")
                    ? Pattern.compile("(?<!\\w)(?:" + pattern.pattern() + ")(?!\\w)", pattern.flags())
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
        if (arguments.hasAny("--invert-match", "--not")) {
            throw new UnsupportedException("git grep's columns or parts of lines that do not match");
        }
        List<MatchResult> parts = new ArrayList<>();
        patterns.stream()
                .flatMap(pattern -> pattern.matcher(line).results())
                .filter(part -> part.end() > part.start())
                .sorted(Comparator.comparingInt((MatchResult part) -> part.start())
                        .thenComparingInt(part -> -part.end()))
                .forEachOrdered(part -> {
                    if (parts.isEmpty()
                            || part.start() >= parts.get(parts.size() - 1).end()) {
                        parts.add(part);
                    }
                });
        return parts;
    }
}
