package org.manwright.internal.shell.tools;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The options that a command implements. Any other is unsupported.
 *
 * <p>A declaration lists options between spaces, with spellings joined by {@code |}: {@code -n|--lines= -q}. A final
 * {@code =} takes a value, and {@code =?} takes one only when it is attached.
 */
public final class Options {
    /** Whether an option takes a value. */
    public enum Value {
        NONE,
        REQUIRED,
        OPTIONAL
    }

    /** One option. Its first spelling is the name by which the command asks for it. */
    public record Option(List<String> spellings, Value value) {
        String name() {
            return spellings.get(0);
        }
    }

    private final String command;
    private final List<Option> declared = new ArrayList<>();

    public Options(String command, String declaration) {
        this.command = command;
        for (String option : declaration.split(" ", -1)) {
            if (!option.isEmpty()) {
                Value value =
                        option.endsWith("=?") ? Value.OPTIONAL : option.endsWith("=") ? Value.REQUIRED : Value.NONE;
                String names = value == Value.NONE ? option : option.substring(0, option.lastIndexOf('='));
                declared.add(new Option(List.of(names.split("\\|", -1)), value));
            }
        }
    }

    public String command() {
        return command;
    }

    public List<Option> declared() {
        return List.copyOf(declared);
    }

    /** Reads options wherever they stand, as GNU's tools do. */
    public Arguments parse(List<String> words) {
        return parse(words, true);
    }

    /** Reads options up to the first operand. */
    public Arguments parseLeading(List<String> words) {
        return parse(words, false);
    }

    private Arguments parse(List<String> words, boolean anywhere) {
        List<Arguments.Given> given = new ArrayList<>();
        List<String> operands = new ArrayList<>();
        Deque<String> rest = new ArrayDeque<>(words);
        while (!rest.isEmpty()) {
            String word = rest.pop();
            if (word.equals("--")) {
                break;
            } else if (word.startsWith("--")) {
                int equals = word.indexOf('=');
                Option option = find(equals < 0 ? word : word.substring(0, equals));
                if (equals >= 0 && option.value() == Value.NONE) {
                    throw new UnsupportedException(command + " " + word);
                }
                given.add(new Arguments.Given(
                        option.name(), equals < 0 ? value(option, rest) : word.substring(equals + 1)));
            } else if (word.startsWith("-") && word.length() > 1) {
                cluster(word, rest, given);
            } else {
                operands.add(word);
                if (!anywhere) {
                    break;
                }
            }
        }
        operands.addAll(rest);
        return new Arguments(given, operands);
    }

    private void cluster(String word, Deque<String> rest, List<Arguments.Given> given) {
        for (int index = 1; index < word.length(); index++) {
            Option option = find("-" + word.charAt(index));
            if (option.value() != Value.NONE && index + 1 < word.length()) {
                given.add(new Arguments.Given(option.name(), word.substring(index + 1)));
                return;
            }
            given.add(new Arguments.Given(option.name(), value(option, rest)));
        }
    }

    /** Takes the value that an option requires off the front of the remaining words. */
    String value(Option option, Deque<String> rest) {
        if (option.value() != Value.REQUIRED) {
            return "";
        }
        if (rest.isEmpty()) {
            throw new UnsupportedException(command + " " + option.name() + " without its value");
        }
        return rest.pop();
    }

    /** The option with a spelling, which must be declared. */
    Option find(String spelling) {
        for (Option option : declared) {
            if (option.spellings().contains(spelling)) {
                return option;
            }
        }
        throw new UnsupportedException(command + " " + spelling);
    }
}
