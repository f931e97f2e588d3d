package org.manwright.internal.git.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.shell.process.UnsupportedException;

/** A parsed command line. An option is asked for by any of its spellings; one that is not declared was not given. */
public final class Arguments {
    /**
     * One use of an option.
     *
     * @param position how many operands came before it
     * @param word the word in which it was typed
     */
    public record Given(Option option, @Nullable String value, boolean negated, int position, String word) {
        public boolean is(String spelling) {
            return option.spellings().contains(spelling);
        }

        /** The option's last spelling, which is its long one, for use in a {@code switch}. */
        public String name() {
            return option.spellings().get(option.spellings().size() - 1);
        }

        /** This use as one word that can be parsed again. */
        public String spelled() {
            return negated
                    ? ("--no-" + name().substring(2)).replace("no-no-", "")
                    : name() + (value == null ? "" : (name().startsWith("--") ? "=" : "") + value);
        }

        public String valueOr(String fallback) {
            return value == null ? fallback : value;
        }
    }

    private final String command;
    private final String subcommand;
    private final Options options;
    private final List<Given> given;
    private final List<String> leading;
    private final @Nullable List<String> trailing;
    private final List<String> typed;

    Arguments(
            String command,
            String subcommand,
            Options options,
            List<Given> given,
            List<String> leading,
            @Nullable List<String> trailing,
            List<String> typed) {
        this.typed = List.copyOf(typed);
        this.command = command;
        this.subcommand = subcommand;
        this.options = options;
        this.given = List.copyOf(given);
        this.leading = List.copyOf(leading);
        this.trailing = trailing;
    }

    /** The command's name and its words as typed, as some reflog messages give them. */
    public String line() {
        return Stream.concat(Stream.of(command), typed.stream()).collect(Collectors.joining(" "));
    }

    /** The words after the name of the command. */
    public List<String> words() {
        return typed;
    }

    /** Every option, in the order typed. */
    public List<Given> given() {
        return given;
    }

    /** The last use of any of these options. */
    public Optional<Given> last(String... spellings) {
        for (int index = given.size() - 1; index >= 0; index--) {
            for (String spelling : spellings) {
                if (given.get(index).is(spelling)) {
                    return Optional.of(given.get(index));
                }
            }
        }
        return Optional.empty();
    }

    public boolean has(String spelling) {
        return flag(spelling, false);
    }

    public boolean hasAny(String... spellings) {
        return Stream.of(spellings).anyMatch(this::has);
    }

    /** True for {@code --x}, false for {@code --no-x}, and the fallback for neither. */
    public boolean flag(String spelling, boolean fallback) {
        return last(spelling).map(use -> !use.negated()).orElse(fallback);
    }

    public Optional<String> value(String spelling) {
        return last(spelling).map(Given::value);
    }

    public int number(String spelling, int fallback) {
        String text = value(spelling).orElse(null);
        if (text != null && !text.matches("-?\\d{1,9}")) {
            throw GitException.usage(spelling + " " + text);
        }
        return text == null ? fallback : Integer.parseInt(text);
    }

    /** The values of every use since the last negation. */
    public List<String> values(String spelling) {
        List<String> values = new ArrayList<>();
        for (Given use : given) {
            if (use.is(spelling) && use.negated()) {
                values.clear();
            } else if (use.is(spelling)) {
                values.add(use.valueOr(""));
            }
        }
        return values;
    }

    public int count(String spelling) {
        return values(spelling).size();
    }

    public boolean declares(String spelling) {
        return options.find(spelling) != null;
    }

    /** The operands on both sides of {@code --}. */
    public List<String> operands() {
        return Stream.concat(leading.stream(), afterDashes().stream()).toList();
    }

    public List<String> beforeDashes() {
        return leading;
    }

    public List<String> afterDashes() {
        return trailing == null ? List.of() : trailing;
    }

    public boolean hasDashes() {
        return trailing != null;
    }

    public Optional<String> operand(int index) {
        return operands().stream().skip(index).findFirst();
    }

    /** The operands, which must be this many. */
    public List<String> operandsBetween(int least, int most) {
        List<String> operands = operands();
        if (operands.size() < least || operands.size() > most) {
            throw GitException.usage("git " + command + " with " + Quoting.plural(operands.size(), "argument"));
        }
        return operands;
    }

    /** These arguments with paths after a {@code --}. */
    public Arguments withPaths(List<String> paths) {
        return new Arguments(command, subcommand, options, given, leading, paths, typed);
    }

    /** These arguments as those of a subcommand. */
    public Arguments under(String name) {
        return new Arguments(command, name, options, given, leading, trailing, typed);
    }

    /** The subcommand, or nothing. */
    public String subcommand() {
        return subcommand;
    }

    /** Dies if two of these options were given, naming the first two as they are spelled here. */
    public void exclusive(String... spellings) {
        List<String> used = Stream.of(spellings)
                .filter(spelling -> has(spelling.replaceFirst("/.*", "")))
                .toList();
        if (used.size() > 1) {
            throw GitException.together(used.get(0), used.get(1));
        }
    }

    /** Refuses any other value of an option than these. */
    public void allowValues(String spelling, String... known) {
        value(spelling).filter(text -> !List.of(known).contains(text)).ifPresent(text -> {
            throw new UnsupportedException("git " + command + " " + spelling + "=" + text);
        });
    }

    /** Refuses two options of which Git lets one undo the other. */
    public void refuseBoth(String one, String other) {
        if (has(one) && has(other)) {
            throw new UnsupportedException("the options " + one + " and " + other + " together");
        }
    }
}
