package org.manwright.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.examples.Result;
import org.manwright.internal.examples.manual.ManualExamples;
import org.manwright.internal.examples.report.Baseline;
import org.manwright.internal.examples.report.Findings;
import org.manwright.internal.examples.report.TerminalReport;
import org.manwright.internal.examples.run.SessionResult;
import org.manwright.internal.examples.update.Updater;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Project;

/** The results of a run, as they are updated, held against a baseline and told. */
final class Verification {
    private final Console console;
    private final CommonOptions common;
    private final List<SessionResult> sessions;
    private final List<String> notes = new ArrayList<>();
    private List<Result> results;
    private Baseline.Comparison comparison = Baseline.Comparison.NONE;

    Verification(Console console, CommonOptions common, List<SessionResult> sessions) {
        this.console = console;
        this.common = common;
        this.sessions = sessions;
        results =
                sessions.stream().flatMap(session -> session.results().stream()).toList();
    }

    /** Verifies all of a manual for {@code build --verify}, against the baseline that its configuration names. */
    static Verification ofBuild(Console console, CommonOptions common, EngineOptions engine, Manual manual) {
        ManualExamples examples = engine.examples(console, manual);
        if (examples.diagnostics().stream().anyMatch(Diagnostic::isError)) {
            throw new UsageException(examples.diagnostics());
        }
        Optional<Baseline> baseline = configuredBaseline(console, manual.project(), false)
                .map(file -> new Baseline(file, manual.project().root(), examples.plans()));
        Verification verification =
                new Verification(console, common, engine.run(console, common, manual, examples, examples.plans()));
        baseline.ifPresent(verification::compare);
        return verification;
    }

    /** Only a baseline on the command line is created unasked, so one that went missing cannot turn CI green. */
    static Optional<Path> configuredBaseline(Console console, Project project, boolean recording) {
        Optional<Path> configured = project.config().verify().baseline();
        configured.ifPresent(file -> {
            if (!recording && !Files.exists(file)) {
                throw new UsageException("the baseline '" + console.display(file) + "' does not exist."
                        + " Record it with 'manwright verify --update-baseline'.");
            }
            Path existing = Files.exists(file, LinkOption.NOFOLLOW_LINKS) ? file : file.getParent();
            if (existing == null || !project.boundary().contains(existing)) {
                throw new UsageException("the baseline '" + console.display(file) + "' is in no folder of the project."
                        + " Move it, or name it with --baseline.");
            }
        });
        return configured;
    }

    /** One for each command of each page. */
    List<Result> results() {
        return results;
    }

    Findings findings() {
        return new Findings(results, comparison.known(), console.workingDirectory());
    }

    void update() {
        Updater.Update update = Updater.update(results);
        results = update.results();
        Map<Path, Long> files = update.corrected().stream()
                .collect(Collectors.groupingBy(Position::file, TreeMap::new, Collectors.counting()));
        files.forEach((file, count) -> notes.add(
                "Updated the output of " + Counts.of(count, "command") + " in " + console.display(file) + "."));
    }

    void record(Baseline baseline, Path file) {
        baseline.record(results);
        compare(baseline);
        notes.add("Recorded " + Counts.of(comparison.known().size(), "failure") + " in " + console.display(file) + ".");
    }

    void compare(Baseline baseline) {
        comparison = baseline.compare(results);
    }

    /** Faults go to stderr, as diagnostics do. */
    void print(PrintWriter out) {
        Findings findings = findings();
        new TerminalReport(console.err(), common.palette(console), findings).printFaults();
        TerminalReport report = new TerminalReport(out, common.palette(console), findings);
        for (SessionResult session : sessions) {
            session.kept()
                    .forEach(home ->
                            out.println("Kept the files of " + session.plan().label() + " in " + home));
        }
        if (common.verbose) {
            report.printOthers();
        }
        report.printBaseline(comparison);
        if (!common.quiet) {
            notes.forEach(out::println);
            report.printSummary();
        }
    }

    void printAfterBuild(Project project) {
        if (results.isEmpty()) {
            console.err().println(noExample(console, project));
        } else {
            print(console.out());
        }
    }

    static String noExample(Console console, Project project) {
        return "manwright: found no example in '" + console.display(project.root())
                + "'. An example is a listing with '$ ' prompts, or a [source,sh] block.";
    }

    boolean fails() {
        return findings().hasNewFaults();
    }
}
