package org.manwright.internal.git.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * Reads a command line by the rules of gitcli(7).
 *
 * <pre>
 * line = {"--" long ["=" value] | "-" {short} [value] | "-" digits | operand} ["--" {operand}]
 * long = ["no-"] name-or-unique-prefix
 * </pre>
 */
public final class OptionParser {
    private final String command;
    private final Options options;
    private final Deque<String> words;
    private final List<Arguments.Given> given = new ArrayList<>();
    private final List<String> operands = new ArrayList<>();
    private Predicate<String> foreign = word -> false;
    private String current = "";

    private OptionParser(String command, Options options, List<String> words) {
        this.command = command;
        this.options = options;
        this.words = new ArrayDeque<>(words);
    }

    public static Arguments parse(String command, Options options, List<String> words) {
        return new OptionParser(command, options, words).read(false);
    }

    /** Parses a line on which the undeclared options that pass a test are given as {@link Option#FOREIGN}. */
    public static Arguments parseKeeping(
            String command, Options options, List<String> words, Predicate<String> foreign) {
        OptionParser parser = new OptionParser(command, options, words);
        parser.foreign = foreign;
        return parser.read(false);
    }

    /** Parses a line on which the first operand ends the options. */
    public static Arguments parseLeading(String command, Options options, List<String> words) {
        return new OptionParser(command, options, words).read(true);
    }

    private Arguments read(boolean stopAtOperand) {
        List<String> typed = List.copyOf(words);
        while (!words.isEmpty()) {
            String word = words.remove();
            if (word.equals("--")) {
                return new Arguments(command, "", options, given, operands, List.copyOf(words), typed);
            }
            Option number = options.find(Option.NUMBER);
            current = word;
            if (word.equals("--end-of-options") && options.find(word) != null) {
                readLong(word);
                while (!words.isEmpty() && !words.element().equals("--")) {
                    operands.add(words.remove());
                }
            } else if (word.matches("-.+")
                    && foreign.test(word)
                    && options.find(word.replaceFirst("=.*", "")) == null) {
                add(Option.FOREIGN, null, false);
            } else if (word.startsWith("--")) {
                readLong(word);
            } else if (number != null && word.matches("-\\d+")) {
                add(number, word.substring(1), false);
            } else if (word.startsWith("-") && word.length() > 1) {
                readShort(word);
            } else {
                operands.add(word);
                if (stopAtOperand) {
                    operands.addAll(words);
                    words.clear();
                }
            }
        }
        return new Arguments(command, "", options, given, operands, null, typed);
    }

    private void readLong(String word) {
        int equals = word.indexOf('=');
        String name = expand(equals < 0 ? word : word.substring(0, equals));
        String value = equals < 0 ? null : word.substring(equals + 1);
        Option option = options.find(name);
        boolean negated = option == null;
        if (negated && !options.isExact()) {
            option = options.find(opposite(name));
        }
        if (option == null) {
            throw new UnsupportedException("git " + command + " " + name);
        }
        if (value != null && (negated || option.value() == Option.Value.NONE)) {
            throw new UnsupportedException("git " + command + " " + word);
        }
        if (value == null && !negated && option.value() == Option.Value.REQUIRED) {
            value = next("option `" + name.substring(2) + "'");
        }
        add(option, value, negated);
    }

    private String expand(String name) {
        if (options.isExact() || options.find(name) != null || options.find(opposite(name)) != null) {
            return name;
        }
        List<String> candidates = Stream.concat(options.spellings().stream(), options.refused().stream())
                .filter(spelling -> spelling.startsWith("--"))
                .flatMap(spelling -> Stream.of(spelling, opposite(spelling)))
                .filter(spelling -> spelling.startsWith(name))
                .distinct()
                .toList();
        return candidates.size() == 1 ? candidates.get(0) : name;
    }

    private static String opposite(String name) {
        return name.startsWith("--no-") ? "--" + name.substring(5) : "--no-" + name.substring(2);
    }

    /** Letters that begin a long option are taken for a slip, unless the first of them has the rest as its value. */
    private void rejectMissingDash(String word) {
        Option first = options.find(word.substring(0, 2));
        if (!options.isExact()
                && word.length() > 3
                && (first == null || first.value() == Option.Value.NONE)
                && (word.startsWith("-no-")
                        || Stream.concat(options.spellings().stream(), options.refused().stream())
                                .anyMatch(spelling -> spelling.startsWith("-" + word)))) {
            throw new GitException(129, "error: did you mean `-" + word + "` (with two dashes)?");
        }
    }

    private void readShort(String word) {
        rejectMissingDash(word);
        for (int at = 1; at < word.length(); at++) {
            Option option = options.find("-" + word.charAt(at));
            if (option == null) {
                throw new UnsupportedException("git " + command + " -" + word.charAt(at));
            }
            if (option.value() == Option.Value.NONE) {
                add(option, null, false);
            } else {
                String value = at + 1 < word.length() ? word.substring(at + 1) : null;
                boolean missing = value == null && option.value() == Option.Value.REQUIRED;
                add(option, missing ? next("switch `" + word.charAt(at) + "'") : value, false);
                return;
            }
        }
    }

    private String next(String what) {
        if (words.isEmpty()) {
            if (options.isExact()) {
                throw GitException.usage("git " + command + ": " + what + " without a value");
            }
            throw new GitException(129, "error: " + what + " requires a value");
        }
        return words.remove();
    }

    private void add(Option option, @Nullable String value, boolean negated) {
        given.add(new Arguments.Given(option, value, negated, operands.size(), current));
    }

    /** Takes every word as an operand, for a command that passes them on. */
    public static Arguments verbatim(String command, List<String> words) {
        return new Arguments(command, "", Options.exact(""), List.of(), words, null, words);
    }
}
