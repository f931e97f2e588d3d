package org.manwright.internal.git.command.history;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.cli.TextWidth;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.shell.process.UnsupportedException;

/**
 * The options of a script, as {@code git rev-parse --parseopt} reads them.
 *
 * <pre>
 * spec   = {usage-line} "--" {option | heading}
 * option = (letter | [letter ","] name) {"=" | "?" | "*" | "!"} [hint] " " help
 * </pre>
 */
final class OptionSpec {
    static final Options OPTIONS = Options.of("--keep-dashdash --stop-at-non-option --stuck-long");

    private static final Pattern OPTION =
            Pattern.compile("(?:(\\w)(?:,|(?=[=?*!\\s])))?([\\w-]*)([=?*!]*)(\\S*)\\s+(.*)");
    private static final int HELP_COLUMN = 26;

    private final List<String> declarations = new ArrayList<>();
    private final Set<String> unnegatable = new HashSet<>();
    private final StringBuilder usage = new StringBuilder();

    private OptionSpec(String text) {
        List<String> lines = text.lines().toList();
        int end = lines.indexOf("--");
        if (end < 1) {
            throw GitException.fatal(
                    end < 0 ? "premature end of input" : "no usage string given before the `--' separator");
        }
        String lead = "usage: ";
        for (String line : lines.subList(0, end)) {
            usage.append(line.isEmpty() ? "" : lead + line).append('\n');
            lead = line.isEmpty() || lead.isBlank() ? "    " : "   or: ";
        }
        List<String> entries =
                lines.stream().skip(end + 1L).filter(line -> !line.isEmpty()).toList();
        usage.append(entries.isEmpty() || !isOption(entries.get(0)) ? "" : "\n");
        entries.forEach(this::add);
    }

    private static boolean isOption(String line) {
        return line.matches("\\S+\\s.*");
    }

    private void add(String line) {
        Matcher parts = OPTION.matcher(line);
        if (!isOption(line)) {
            usage.append(line.isBlank() ? "\n" : "\n" + line.stripLeading() + "\n");
            return;
        }
        if (!parts.matches() || parts.group(2).startsWith("no-")) {
            throw new UnsupportedException("the option specification " + line);
        }
        List<String> spellings = Stream.of(
                        parts.group(1) == null ? "" : "-" + parts.group(1),
                        parts.group(2).replaceFirst("^.", "--$0"))
                .filter(spelling -> !spelling.isEmpty())
                .toList();
        String flags = parts.group(3);
        declarations.add(String.join("|", spellings) + (flags.contains("?") ? "[=]" : flags.contains("=") ? "=" : ""));
        unnegatable.addAll(flags.contains("!") ? spellings : List.of());
        String hint = parts.group(4).isEmpty()
                ? "..."
                : parts.group(4).matches(".*[()<>\\[\\]|].*") ? parts.group(4) : "<" + parts.group(4) + ">";
        String names = "    " + String.join(", ", spellings).replaceFirst("--", flags.contains("!") ? "--" : "--[no-]")
                + (flags.contains("?")
                        ? (parts.group(2).isEmpty() ? "[" : "[=") + hint + "]"
                        : flags.contains("=") ? " " + hint : "");
        if (!flags.contains("*")) {
            usage.append(
                            names.length() < HELP_COLUMN
                                    ? TextWidth.padded(names, HELP_COLUMN)
                                    : names + "\n" + " ".repeat(HELP_COLUMN))
                    .append(parts.group(5))
                    .append('\n');
        }
    }

    /** Prints a shell command that sets a script's arguments in their normal form, or shows its usage. */
    static int run(Context context, Arguments arguments) throws IOException {
        if (!arguments.hasDashes() || !arguments.beforeDashes().isEmpty()) {
            throw GitException.usage("git rev-parse --parseopt without --");
        }
        OptionSpec spec = new OptionSpec(new String(context.stdin().readAllBytes(), StandardCharsets.UTF_8));
        List<String> words = arguments.afterDashes();
        if (words.equals(List.of("-h")) || words.equals(List.of("--help"))) {
            context.console().println("cat <<\\EOF\n" + spec.usage + "\nEOF");
            return 129;
        }
        Options options = Options.of(String.join(" ", spec.declarations));
        Arguments given = arguments.has("--stop-at-non-option")
                ? OptionParser.parseLeading("rev-parse --parseopt", options, words)
                : OptionParser.parse("rev-parse --parseopt", options, words);
        StringBuilder line = new StringBuilder("set --");
        given.given().forEach(option -> line.append(' ').append(spec.spell(option, arguments.has("--stuck-long"))));
        List<String> rest = new ArrayList<>(given.operands());
        if (given.hasDashes() && arguments.has("--keep-dashdash")) {
            rest.add(given.beforeDashes().size(), "--");
        }
        context.console()
                .println(line + " --"
                        + rest.stream().map(word -> " " + Quoting.shell(word)).collect(Collectors.joining()));
        return 0;
    }

    private String spell(Arguments.Given option, boolean stuck) {
        if (option.negated() && unnegatable.contains(option.name())) {
            throw GitException.usage(option.word());
        }
        String name = option.negated()
                ? "--no-" + option.name().substring(2)
                : stuck ? option.name() : option.option().spellings().get(0);
        return option.value() == null
                ? name
                : name + (!stuck ? " " : name.startsWith("--") ? "=" : "") + Quoting.shell(option.valueOr(""));
    }
}
