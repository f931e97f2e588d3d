package org.manwright.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.manwright.internal.config.Attribute;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.DiagnosticPrinter;
import org.manwright.internal.diagnostic.Palette;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.project.Project;
import org.manwright.internal.project.ProjectOptions;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.source.SourceFiles;
import org.manwright.internal.work.Timings;
import org.manwright.internal.work.Workers;
import picocli.CommandLine.Option;

/** The options that every subcommand takes. */
final class CommonOptions {
    static final String DEFAULT_OUTPUT = "_build";

    enum Color {
        AUTO,
        ALWAYS,
        NEVER
    }

    @Option(
            names = {"-a", "--attribute"},
            paramLabel = "NAME[=VALUE]",
            description = "Set an AsciiDoc attribute; NAME! unsets it.")
    List<String> attributes = new ArrayList<>();

    @Option(
            names = {"-I", "--include-dir"},
            paramLabel = "DIR",
            description = "Look for includes in this folder too.")
    List<String> includeFolders = new ArrayList<>();

    @Option(
            names = {"-r", "--require"},
            paramLabel = "FILE",
            description = "Load a Ruby extension of Asciidoctor.")
    List<String> rubyExtensions = new ArrayList<>();

    @Option(
            names = {"-j", "--jobs"},
            paramLabel = "JOBS",
            description = "Work on this many things at once (default: one for each core).")
    int jobs = Runtime.getRuntime().availableProcessors();

    @Option(
            names = {"-q", "--quiet"},
            description = "Print only errors and warnings.")
    boolean quiet;

    @Option(
            names = {"-v", "--verbose"},
            description = "Print the time of each stage, and stack traces.")
    boolean verbose;

    @Option(names = "--color", paramLabel = "WHEN", description = "Use colour: auto, always or never.")
    Color color = Color.AUTO;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Print this help.")
    boolean help;

    /** Opens the sources for a command that writes no output folder. */
    Project open(Console console, List<String> sources) {
        return open(console, options(console, sources, DEFAULT_OUTPUT, false));
    }

    /** Throws {@link UsageException} if the sources hold no page. */
    Project open(Console console, ProjectOptions options) {
        Project.prepare(options);
        Project project = options.timings().time("find sources", () -> new Project(options));
        project.requirePages(console.display(project.root()));
        return project;
    }

    ProjectOptions options(Console console, List<String> sources, String output, boolean cached) {
        if (jobs < 1) {
            throw new UsageException("-j is " + jobs + ". Give it a number from 1 up.");
        }
        List<Path> folders = new ArrayList<>(
                includeFolders.stream().map(name -> folder(console, "-I", name)).toList());
        List<Attribute> parsed = new ArrayList<>();
        for (String text : attributes) {
            Attribute attribute = Attribute.parse(text);
            String value = attribute.value();
            // On the command line it is a path from the working directory, and so a folder that may be read.
            if (attribute.name().equals("build_dir") && value != null && Files.isDirectory(console.path(value))) {
                folders.add(console.path(value));
                attribute = new Attribute("build_dir", console.path(value).toString(), attribute.soft());
            }
            parsed.add(attribute);
        }
        return new ProjectOptions(
                console.workingDirectory(),
                sources.stream().map(console::path).toList(),
                console.path(output),
                // Parsed pages hold paths of the host.
                cached && !console.confined(),
                parsed,
                folders,
                rubyExtensions.stream()
                        .map(name -> rubyExtension(console, name))
                        .toList(),
                console.environment(),
                console.top(),
                console::requireVisible,
                new Workers(console.confined() ? 1 : jobs),
                verbose ? new Timings(console.err()::println) : Timings.SILENT);
    }

    private static Path folder(Console console, String option, String name) {
        if (!Files.isDirectory(console.path(name))) {
            throw new UsageException("there is no folder '" + name + "'. Give " + option + " one that exists.");
        }
        return console.path(name);
    }

    private static String rubyExtension(Console console, String name) {
        if (console.confined()) {
            throw new UnsupportedException("manwright -r");
        }
        return Stream.of(name, name + ".rb")
                .map(console::path)
                .filter(Files::isRegularFile)
                .map(Path::toString)
                .findFirst()
                .orElse(name);
    }

    Palette palette(Console console) {
        boolean wanted = console.terminal()
                && console.environment().getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(console.environment().get("TERM"));
        return new Palette(color == Color.ALWAYS || (color == Color.AUTO && wanted));
    }

    /** Prints to stderr, each with its source line. */
    void print(Console console, Collection<Diagnostic> diagnostics) {
        new DiagnosticPrinter(console.err(), console.workingDirectory(), palette(console), new SourceFiles()::line)
                .print(diagnostics);
    }
}
