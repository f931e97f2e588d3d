package org.manwright.internal.git.command.everyday;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.Context;

/** {@code git config}, with an action named by a flag or by a subcommand. */
final class ConfigCommand implements GitCommand {
    private static final Options OPTIONS = Options.of("""
--global --system --local --worktree -f|--file= --includes --get --get-all --get-regexp --get-color --get-colorbool --get-urlmatch --blob= --replace-all --add
--unset --unset-all --rename-section --remove-section -l|--list -e|--edit --fixed-value -t|--type= --bool --int
--bool-or-int --bool-or-str --expiry-date --path -z|--null --name-only --show-origin --show-scope --default= --all --regexp --value=
--append --show-names
""");
    private static final Set<String> SUBCOMMANDS =
            Set.of("list", "get", "set", "unset", "rename-section", "remove-section", "edit");
    private static final String[] ACTIONS = {
        "--get",
        "--get-all",
        "--get-regexp",
        "--get-color",
        "--get-colorbool",
        "--get-urlmatch",
        "--replace-all",
        "--add",
        "--unset",
        "--unset-all",
        "--rename-section",
        "--remove-section",
        "--list",
        "--edit"
    };

    @Override
    public String name() {
        return "config";
    }

    @Override
    public Options options() {
        return OPTIONS;
    }

    /** Options end at the key, so that a value may start with a dash. */
    @Override
    public Arguments parse(List<String> words) {
        if (words.isEmpty() || !SUBCOMMANDS.contains(words.get(0))) {
            return OptionParser.parseLeading(name(), OPTIONS, words);
        }
        return OptionParser.parseLeading(name(), OPTIONS, words.subList(1, words.size()))
                .under(words.get(0));
    }

    @Override
    public int run(Context context, Arguments arguments) throws IOException {
        // A fault in any scope stops the command, whichever file it is to work on.
        context.config();
        ConfigRequest request = new ConfigRequest(context, arguments);
        if (Stream.of("--bool", "--int", "--bool-or-int", "--path")
                        .filter(arguments::has)
                        .count()
                > 1) {
            throw new GitException(129, "error: only one type at a time");
        }
        long actions = Stream.of(ACTIONS).filter(arguments::has).count();
        boolean flagForm = arguments.subcommand().isEmpty();
        if (flagForm
                ? actions > 1 || arguments.hasAny("--all", "--regexp", "--value", "--append", "--show-names")
                : actions > 0) {
            throw GitException.usage("git config");
        }
        return flagForm ? runFlagForm(request, arguments) : runSubcommand(request, arguments);
    }

    private static int runSubcommand(ConfigRequest request, Arguments arguments) throws IOException {
        String pattern = arguments.value("--value").orElse(null);
        boolean all = arguments.has("--all");
        return switch (arguments.subcommand()) {
            case "get" ->
                request.get(
                        arguments.operandsBetween(1, 1).get(0),
                        arguments.has("--regexp"),
                        pattern,
                        all,
                        arguments.has("--show-names"));
            case "set" -> {
                List<String> operands = arguments.operandsBetween(2, 2);
                yield arguments.has("--append")
                        ? request.add(operands.get(0), operands.get(1))
                        : request.set(operands.get(0), operands.get(1), pattern, all);
            }
            case "unset" -> request.unset(arguments.operandsBetween(1, 1).get(0), pattern, all);
            default -> runOnFile(request, arguments, "--" + arguments.subcommand());
        };
    }

    private static int runFlagForm(ConfigRequest request, Arguments arguments) throws IOException {
        String action = arguments
                .last(ACTIONS)
                .map(Arguments.Given::name)
                .orElse(arguments.operands().size() == 1 ? "--get" : "--set");
        if (!arguments.hasAny(ACTIONS)
                && action.equals("--get")
                && arguments.operands().get(0).matches("(?s)[\\w-]+\\.([^=]*\\.)?[\\w-]+=[^.]*")) {
            throw new GitException(
                    129,
                    "error: missing value to set to the variable '"
                            + arguments.operands().get(0) + "'");
        }
        boolean reads = action.matches("--get(-all|-regexp)?|--list");
        if ((arguments.has("--name-only") && !action.matches("--list|--get-regexp"))
                || (arguments.has("--default") && !action.equals("--get"))
                || (arguments.has("--show-origin") && !reads)) {
            throw GitException.usage("git config " + action + " with these options");
        }
        return switch (action) {
            case "--get", "--get-all", "--get-regexp" -> {
                boolean regexp = action.equals("--get-regexp");
                yield request.get(
                        arguments.operandsBetween(1, 2).get(0),
                        regexp,
                        arguments.operand(1).orElse(null),
                        !action.equals("--get"),
                        regexp);
            }
            case "--set", "--replace-all" ->
                request.set(
                        arguments.operandsBetween(2, 3).get(0),
                        arguments.operands().get(1),
                        arguments.operand(2).orElse(null),
                        !action.equals("--set"));
            case "--get-color" ->
                request.getColour(
                        arguments.operandsBetween(1, 2).get(0),
                        arguments.operand(1).orElse(""));
            case "--get-colorbool" ->
                request.getColourSwitch(
                        arguments.operandsBetween(1, 2).get(0),
                        arguments.operand(1).orElse(null));
            case "--get-urlmatch" ->
                request.getForUrl(
                        arguments.operandsBetween(2, 2).get(0),
                        arguments.operands().get(1));
            case "--add" ->
                request.add(
                        arguments.operandsBetween(2, 2).get(0),
                        arguments.operands().get(1));
            case "--unset", "--unset-all" ->
                request.unset(
                        arguments.operandsBetween(1, 2).get(0),
                        arguments.operand(1).orElse(null),
                        action.equals("--unset-all"));
            default -> runOnFile(request, arguments, action);
        };
    }

    private static int runOnFile(ConfigRequest request, Arguments arguments, String action) throws IOException {
        if (action.endsWith("-section")) {
            int count = action.equals("--rename-section") ? 2 : 1;
            return request.renameSection(
                    arguments.operandsBetween(count, count).get(0),
                    arguments.operand(1).orElse(null));
        }
        arguments.operandsBetween(0, 0);
        return action.equals("--list") ? request.list() : request.edit();
    }
}
