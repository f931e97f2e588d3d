package org.manwright;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.build.Build;
import org.manwright.internal.config.Attribute;
import org.manwright.internal.config.Format;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.EnvironmentException;
import org.manwright.internal.diagnostic.RefusalException;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.engine.embedded.EmbeddedEngine;
import org.manwright.internal.examples.Result;
import org.manwright.internal.examples.manual.ManualExamples;
import org.manwright.internal.examples.run.EngineMode;
import org.manwright.internal.examples.run.Engines;
import org.manwright.internal.examples.run.Verifier;
import org.manwright.internal.lint.Lint;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Project;
import org.manwright.internal.project.ProjectOptions;
import org.manwright.internal.work.Timings;
import org.manwright.internal.work.Workers;

/**
 * Builds, verifies and lints a manual, as the commands of those names do. An instance is immutable and may be shared.
 * Each call reads the sources anew, prints nothing, and throws {@link ManwrightException} if it cannot do its work.
 */
public final class Manwright {
    private final List<Path> sources;
    private final List<Attribute> attributes;
    private final List<Path> includeFolders;

    private record Outcome(List<Finding> findings, List<Path> files, List<Example> examples, boolean succeeded)
            implements Report {}

    private Manwright(List<Path> sources, List<Attribute> attributes, List<Path> includeFolders) {
        this.sources = sources;
        this.attributes = attributes;
        this.includeFolders = includeFolders;
    }

    /** The manual in a folder, or in these files. */
    public static Manwright of(Path source, Path... more) {
        return new Manwright(
                Stream.concat(Stream.of(source), Stream.of(more))
                        .map(Manwright::absolute)
                        .toList(),
                List.of(),
                List.of());
    }

    /** As {@code -a NAME=VALUE}. */
    public Manwright withAttribute(String name, String value) {
        return new Manwright(
                sources, plus(attributes, guarded(() -> Attribute.parse(name + "=" + value))), includeFolders);
    }

    /** As {@code -I DIR}. */
    public Manwright withIncludeFolder(Path folder) {
        return new Manwright(sources, attributes, plus(includeFolders, absolute(folder)));
    }

    /** The formats are any of {@code html}, {@code man}, {@code docbook} and {@code pdf}; none means the default ones. */
    public Report build(Path output, String... formats) {
        return guarded(() -> {
            List<Format> asked =
                    Stream.of(formats).map(Format::require).distinct().toList();
            Project project = open(absolute(output), true);
            Build.Result result = Build.exclusively(
                    project.options(),
                    () -> {},
                    () -> new Build(project.load())
                            .run(asked.isEmpty() ? project.config().build().formats() : asked));
            return report(
                    result.diagnostics(),
                    result.files().stream().map(absolute(output)::resolve).toList(),
                    List.of(),
                    true);
        });
    }

    public Report lint() {
        return guarded(() -> report(Lint.check(load()), List.of(), List.of(), true));
    }

    /** Uses the {@code auto} engine, always with its sandbox. No baseline applies. */
    public Report verify() {
        return guarded(() -> {
            Manual manual = load();
            ManualExamples examples = new ManualExamples(manual, List.of());
            Engines engines = Engines.of(
                    new EmbeddedEngine(),
                    manual.project().config().verify(),
                    true,
                    System.getenv().getOrDefault("PATH", ""));
            List<Result> results = new Verifier(engines, examples.options(examples.plans(), EngineMode.AUTO, false))
                    .run(examples.plans(), session -> {}).stream()
                            .flatMap(session -> session.results().stream())
                            .toList();
            return report(
                    Stream.concat(manual.diagnostics().stream(), examples.diagnostics().stream())
                            .toList(),
                    List.of(),
                    Result.distinct(results).stream().map(Manwright::example).toList(),
                    !results.isEmpty()
                            && results.stream()
                                    .noneMatch(result -> result.verdict().isFault()));
        });
    }

    private Manual load() {
        return open(absolute(Path.of("_build")), false).load();
    }

    private Project open(Path output, boolean cached) {
        Project project = new Project(new ProjectOptions(
                absolute(Path.of("")),
                sources,
                output,
                cached,
                attributes,
                includeFolders,
                List.of(),
                System.getenv(),
                Objects.requireNonNull(sources.get(0).getRoot()),
                path -> {},
                new Workers(Runtime.getRuntime().availableProcessors()),
                Timings.SILENT));
        project.requirePages(project.root().toString());
        return project;
    }

    private static Report report(
            List<Diagnostic> diagnostics, List<Path> files, List<Example> examples, boolean passed) {
        List<Finding> findings = new TreeSet<>(diagnostics)
                .stream()
                        .map(fault -> new Finding(
                                fault.position().file(),
                                fault.position().line(),
                                fault.isError(),
                                fault.rule(),
                                fault.message(),
                                fault.remedy()))
                        .toList();
        return new Outcome(
                findings, files, examples, passed && findings.stream().noneMatch(Finding::error));
    }

    private static Example example(Result result) {
        return new Example(
                result.position().file(),
                result.position().line(),
                result.command(),
                Example.Verdict.valueOf(result.verdict().name()),
                result.reason());
    }

    private static <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (UsageException e) {
            throw new ManwrightException(
                    e.diagnostics().isEmpty() ? String.valueOf(e.getMessage()) : describe(e.diagnostics()), e);
        } catch (RefusalException e) {
            throw new ManwrightException(describe(List.of(e.diagnostic())), e);
        } catch (EnvironmentException e) {
            throw new ManwrightException(String.valueOf(e.getMessage()), e);
        }
    }

    private static String describe(List<Diagnostic> faults) {
        return faults.stream()
                .map(fault -> fault.position().file() + ":" + fault.position().line() + ": " + fault.message() + ". "
                        + fault.remedy())
                .collect(Collectors.joining("\n"));
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
