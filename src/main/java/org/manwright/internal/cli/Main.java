package org.manwright.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.manwright.internal.diagnostic.EnvironmentException;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.shell.process.LimitException;
import org.manwright.internal.shell.process.UnsupportedException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Picks the subcommand, and turns whatever it throws into a message and an exit status. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Console console = Console.of(
                Path.of("").toAbsolutePath(),
                System.getenv(),
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                isTerminal());
        System.exit(run(console, List.of(arguments)));
    }

    public static int run(Console console, List<String> arguments) {
        CommandLine line = commandLine(console, arguments.isEmpty() ? "" : arguments.get(0));
        CommonOptions common = new CommonOptions();
        try {
            CommandLine.ParseResult parsed = line.parseArgs(arguments.toArray(String[]::new));
            if (CommandLine.printHelpIfRequested(parsed)) {
                return ExitStatus.SUCCESS;
            }
            if (!parsed.hasSubcommand()) {
                line.usage(console.err());
                return ExitStatus.USAGE;
            }
            CommandSpec command = parsed.subcommand().commandSpec();
            common = command.mixins().values().stream()
                    .map(CommandSpec::userObject)
                    .filter(CommonOptions.class::isInstance)
                    .map(CommonOptions.class::cast)
                    .findFirst()
                    .orElse(common);
            return (Integer) ((Callable<?>) command.userObject()).call();
        } catch (Exception | VirtualMachineError | LinkageError e) {
            return report(e, console, common);
        } finally {
            console.out().flush();
            console.err().flush();
        }
    }

    /** Reading a command's annotations takes time, so only the one that was asked for is read. */
    public static CommandLine commandLine(Console console, String asked) {
        Map<String, Supplier<Callable<Integer>>> commands = new LinkedHashMap<>();
        commands.put("build", () -> new BuildCommand(console));
        commands.put("verify", () -> new VerifyCommand(console));
        commands.put("serve", () -> new ServeCommand(console));
        commands.put("diff", () -> new DiffCommand(console));
        commands.put("lint", () -> new LintCommand(console));
        commands.put("init", () -> new InitCommand(console));
        CommandSpec top = CommandSpec.create().name("manwright").version("manwright " + version());
        top.addOption(CommandLine.Model.OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Print this help.")
                .build());
        top.addOption(CommandLine.Model.OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version.")
                .build());
        top.usageMessage().description("Builds the manual of a command-line project, and verifies its examples.");
        CommandLine line = new CommandLine(top);
        commands.forEach((name, command) -> {
            if (name.equals(asked) || !commands.containsKey(asked)) {
                line.addSubcommand(name, command.get());
            }
        });
        return line.setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    }

    private static int report(Throwable failure, Console console, CommonOptions common) {
        PrintWriter err = console.err();
        if (failure instanceof UnsupportedException unsupported) {
            throw unsupported;
        }
        if (failure instanceof LimitException limit) {
            throw limit;
        }
        if (failure instanceof CommandLine.ParameterException wrong) {
            err.println("manwright: " + wrong.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(wrong, err);
            err.println("See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return ExitStatus.USAGE;
        }
        if (failure instanceof UsageException usage) {
            if (usage.diagnostics().isEmpty()) {
                err.println("manwright: " + usage.getMessage());
            }
            common.print(console, usage.diagnostics());
            return ExitStatus.USAGE;
        }
        if (failure instanceof RefusalException refusal) {
            common.print(console, List.of(refusal.diagnostic()));
            return ExitStatus.FAULTS;
        }
        if (failure instanceof EnvironmentException) {
            err.println("manwright: " + failure.getMessage());
        } else if (failure instanceof OutOfMemoryError) {
            err.println("manwright: out of memory. Use fewer jobs with -j, or raise the limit: MANWRIGHT_OPTS=-Xmx4g.");
        } else {
            err.println("manwright: internal error: " + failure
                    + (common.verbose ? "" : ". Run again with -v, and report the stack trace."));
        }
        if (common.verbose) {
            failure.printStackTrace(err);
        }
        return ExitStatus.ENVIRONMENT;
    }

    /** From Java 22 there may be a console without a terminal, and a method that tells them apart. */
    private static boolean isTerminal() {
        Optional<Object> console = Optional.ofNullable(System.console());
        try {
            return console.isPresent()
                    && (Boolean) Class.forName("java.io.Console")
                            .getMethod("isTerminal")
                            .invoke(console.get());
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    private static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unreleased)");
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, UTF_8);
    }
}
