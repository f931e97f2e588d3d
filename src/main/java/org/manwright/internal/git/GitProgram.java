package org.manwright.internal.git;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.git.cli.Arguments;
import org.manwright.internal.git.cli.Console;
import org.manwright.internal.git.cli.Disk;
import org.manwright.internal.git.cli.GitException;
import org.manwright.internal.git.cli.OptionParser;
import org.manwright.internal.git.cli.Options;
import org.manwright.internal.git.cli.Quoting;
import org.manwright.internal.git.command.GitCommand;
import org.manwright.internal.git.repo.ConfigScopes;
import org.manwright.internal.git.repo.Context;
import org.manwright.internal.git.worktree.Pathspec;
import org.manwright.internal.shell.process.Invocation;
import org.manwright.internal.shell.process.Program;
import org.manwright.internal.shell.process.UnsupportedException;

/** The embedded {@code git}: reads the global options, expands aliases and runs a command. */
public final class GitProgram implements Program {
    private static final String DASHED = "git-";
    private static final Options GLOBAL = Options.exact(
            "-C= -c= --git-dir= --work-tree= --bare -P|--no-pager -p|--paginate --no-advice --no-optional-locks --literal-pathspecs --no-replace-objects --config-env= --glob-pathspecs --noglob-pathspecs --icase-pathspecs -v|--version");

    /** The options that may come before the command. */
    public static Options globalOptions() {
        return GLOBAL;
    }

    /** Whether a program name is {@code git} or the old spelling of one of its commands, such as {@code git-cat-file}. */
    public boolean handles(String name) {
        return name.equals("git")
                || (name.startsWith(DASHED) && KnownCommands.contains(name.substring(DASHED.length())));
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        Console console = new Console(invocation.out(), invocation.err());
        List<String> words = new ArrayList<>(invocation.arguments());
        String called = invocation.name().substring(invocation.name().lastIndexOf('/') + 1);
        if (called.startsWith(DASHED)) {
            words.add(0, called.substring(DASHED.length()));
        }
        int status;
        try {
            String directory = new Disk(invocation.world()).realPath(invocation.directory());
            status = dispatch(
                    new Context(invocation, console, directory, invocation.environment()), words, new Aliases());
        } catch (GitException ending) {
            if (!ending.text().isEmpty()) {
                console.report(ending.text());
            }
            status = ending.status();
        } catch (MissingObjectException | IncorrectObjectTypeException | CorruptObjectException damage) {
            throw new UnsupportedException("git's report of this fault: " + damage.getMessage());
        } catch (FileSystemException refused) {
            // The exception's message would show the host's path.
            throw new UnsupportedException("git's report of a file that cannot be read or written");
        }
        console.flush();
        return status;
    }

    private static int dispatch(Context outer, List<String> line, Aliases aliases) throws IOException {
        Arguments global = OptionParser.parseLeading("(global option)", GLOBAL, line);
        Context context = outer;
        for (Arguments.Given option : global.given()) {
            aliases.check(option);
            context = apply(context, option);
        }
        List<String> words = global.has("--version") ? List.of("version") : global.operands();
        if (words.isEmpty()) {
            throw GitException.usage("git");
        }
        String name = words.get(0).equals("stage") ? "add" : words.get(0);
        List<String> rest = words.subList(1, words.size());
        GitCommand command = Commands.named(name).orElse(null);
        if (command != null) {
            Arguments arguments = command.parse(rest);
            Context own = name.matches("init|init-db|clone") ? context.outsideRepository() : context;
            Surroundings.check(own, name);
            return command.run(own, Pathspec.withListed(own, arguments));
        }
        if (name.equals("help") && rest.size() == 1 && !KnownCommands.contains(rest.get(0))) {
            String definition = Aliases.definition(context.config(), rest.get(0))
                    .orElseThrow(() -> new UnsupportedException("git help"));
            context.console().println("'" + rest.get(0) + "' is aliased to '" + definition + "'");
            return 0;
        }
        if (KnownCommands.contains(name)) {
            throw new UnsupportedException("git " + name);
        }
        for (String folder : context.variable("PATH").orElse("").split(":", -1)) {
            String script = context.absolute(folder + "/" + DASHED + name);
            if (context.disk().isFile(script)) {
                return context.launch(
                        Stream.concat(Stream.of(script), rest.stream()).toList(),
                        context.directory(),
                        Map.of(),
                        context.stdin(),
                        false);
            }
        }
        String alias = Aliases.definition(context.config(), name).orElse(null);
        if (alias != null && rest.equals(List.of("-h"))) {
            throw GitException.usage("the alias " + name);
        }
        if (alias != null && alias.startsWith("!") && !rest.contains("--help")) {
            return Aliases.runInShell(context, alias.substring(1), rest);
        }
        if (alias == null) {
            aliases.refuseUnknown(name);
        }
        if (rest.contains("--help")) {
            throw new UnsupportedException("git help");
        }
        List<String> meant =
                alias == null ? List.of(KnownCommands.correct(name, context)) : aliases.expand(name, alias);
        return dispatch(context, Stream.concat(meant.stream(), rest.stream()).toList(), aliases);
    }

    private static Context withSetting(Context context, String key, @Nullable String value) {
        String setting = Quoting.shell(key) + "=" + (value == null ? "" : Quoting.shell(value));
        return context.with(
                ConfigScopes.PARAMETERS,
                context.variable(ConfigScopes.PARAMETERS)
                                .map(earlier -> earlier + " ")
                                .orElse("")
                        + setting);
    }

    private static Context apply(Context context, Arguments.Given option) throws IOException {
        String value = option.valueOr("");
        return switch (option.name()) {
            case "-C" -> {
                String folder = value.startsWith("/") ? value : context.directory() + "/" + value;
                if (!context.disk().isDirectory(folder)) {
                    throw GitException.fatal("cannot change to '" + value + "': "
                            + (context.disk().isFile(context.absolute(value))
                                    ? "Not a directory"
                                    : "No such file or directory"));
                }
                yield context.movedTo(context.disk().realPath(folder));
            }
            case "-c" -> {
                String[] parts = value.split("=", 2);
                yield withSetting(context, parts[0], parts.length > 1 ? parts[1] : null);
            }
            case "--config-env" -> {
                int equals = value.lastIndexOf('=');
                if (equals < 1 || value.endsWith("=")) {
                    throw GitException.usage("git --config-env=" + value);
                }
                String key = value.substring(0, equals);
                String variable = value.substring(equals + 1);
                yield withSetting(
                        context,
                        key,
                        context.variable(variable)
                                .orElseThrow(() -> GitException.fatal("missing environment variable '" + variable
                                        + "' for configuration '" + key + "'")));
            }
            case "--git-dir" -> context.with("GIT_DIR", value);
            case "--work-tree" -> context.with("GIT_WORK_TREE", value);
            case "--bare" -> context.with("GIT_DIR", context.variable("GIT_DIR").orElse(context.directory()));
            case "--no-advice" -> context.with("GIT_ADVICE", "0");
            case "--literal-pathspecs", "--glob-pathspecs", "--noglob-pathspecs", "--icase-pathspecs" ->
                context.with(
                        "GIT" + option.name().substring(1).replace('-', '_').toUpperCase(Locale.ROOT), "1");
            // There is no terminal to page on, no lock to spare and no replacement object.
            default -> context;
        };
    }
}
