package org.manwright.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.examples.SessionPlan;
import org.manwright.internal.examples.manual.ManualExamples;
import org.manwright.internal.examples.report.Baseline;
import org.manwright.internal.examples.report.Findings;
import org.manwright.internal.examples.report.ReportKind;
import org.manwright.internal.examples.report.TerminalReport;
import org.manwright.internal.examples.run.Selection;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Run the shell examples of a manual, and compare what they print.")
final class VerifyCommand implements Callable<Integer> {

    private static final Pattern SHARD = Pattern.compile("([1-9]\\d{0,5})/([1-9]\\d{0,5})");

    private final Console console;

    @Parameters(
            paramLabel = "SOURCE",
            description = "A folder or files (default: Documentation, docs or the current folder).")
    List<String> sources = new ArrayList<>();

    @Option(names = "--update", description = "Rewrite shown output that differs from the real one.")
    boolean update;

    @Option(
            names = "--report",
            paramLabel = "KIND=FILE",
            description = "Write a json, junit, tap or github report; the file - is stdout.")
    List<String> reports = new ArrayList<>();

    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description = "Fail only on faults that this file does not list; record it if it does not exist.")
    String baseline = "";

    @Option(names = "--update-baseline", description = "Record today's faults in the baseline.")
    boolean updateBaseline;

    @Option(names = "--only", paramLabel = "PATTERN", description = "Take only these pages or sessions.")
    List<String> only = new ArrayList<>();

    @Option(names = "--shard", paramLabel = "I/N", description = "Take the I-th of N shares of the sessions.")
    String shard = "1/1";

    @Option(names = "--list", description = "List the commands, and run nothing.")
    boolean list;

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    VerifyCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        List<ReportRequest<ReportKind>> asked = ReportRequest.parse(reports, ReportKind.class);
        Selection selection = selection();
        Project project = common.open(console, sources);
        Optional<Path> baselineFile = baselineFile(project);
        Manual manual = project.load();
        ManualExamples examples = engine.examples(console, manual);
        // A page that lost content may have lost examples. Warnings are left to build and lint.
        List<Diagnostic> diagnostics = Stream.concat(
                        manual.diagnostics().stream().filter(Diagnostic::isError), examples.diagnostics().stream())
                .toList();
        common.print(console, diagnostics);
        List<SessionPlan> matching = selection.matching(examples.plans());
        List<SessionPlan> plans = selection.share(matching);
        boolean failed = false;
        if (list) {
            TerminalReport.list(console.out(), plans, console.workingDirectory());
        } else if (!matching.isEmpty()) {
            failed = verify(manual, examples, plans, baselineFile, asked);
        } else {
            write(asked, new Findings(List.of(), Set.of(), console.workingDirectory()));
        }
        if (matching.isEmpty()) {
            console.err()
                    .println(
                            examples.plans().isEmpty()
                                    ? Verification.noExample(console, project)
                                    : "manwright: no example matches --only. See the pages that have some with --list.");
        }
        return failed || matching.isEmpty() ? ExitStatus.FAULTS : ExitStatus.of(diagnostics, false);
    }

    private boolean verify(
            Manual manual,
            ManualExamples examples,
            List<SessionPlan> plans,
            Optional<Path> baselineFile,
            List<ReportRequest<ReportKind>> asked) {
        Optional<Baseline> known =
                baselineFile.map(file -> new Baseline(file, manual.project().root(), examples.plans()));
        Verification verification =
                new Verification(console, common, engine.run(console, common, manual, examples, plans));
        if (update) {
            verification.update();
        }
        if (known.isPresent() && (updateBaseline || !Files.exists(baselineFile.orElseThrow()))) {
            verification.record(known.get(), baselineFile.orElseThrow());
        } else {
            known.ifPresent(verification::compare);
        }
        boolean outIsTaken = asked.stream().anyMatch(ReportRequest::isStandardOutput);
        verification.print(outIsTaken ? console.err() : console.out());
        write(asked, verification.findings());
        return verification.fails();
    }

    private void write(List<ReportRequest<ReportKind>> asked, Findings findings) {
        asked.forEach(report -> report.write(console, report.kind().render(findings)));
    }

    private Optional<Path> baselineFile(Project project) {
        Optional<Path> file = baseline.isEmpty()
                ? Verification.configuredBaseline(console, project, updateBaseline)
                : Optional.of(console.path(baseline));
        if (updateBaseline && file.isEmpty()) {
            throw new UsageException("there is no baseline to update. Name its file with --baseline.");
        }
        return file;
    }

    private Selection selection() {
        Matcher parts = SHARD.matcher(shard);
        if (!parts.matches() || Integer.parseInt(parts.group(1)) > Integer.parseInt(parts.group(2))) {
            throw new UsageException("--shard is '" + shard + "'. Write it as I/N with I from 1 to N, such as 2/4.");
        }
        return new Selection(only, Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }
}
