package org.manwright.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.lint.Lint;
import org.manwright.internal.lint.LintReport;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "lint", description = "Find markup that does not do what its author meant.")
final class LintCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "SOURCE",
            description = "A folder or files (default: Documentation, docs or the current folder).")
    List<String> sources = new ArrayList<>();

    @Option(names = "--strict", description = "Exit with 1 on a warning too.")
    boolean strict;

    @Option(
            names = "--report",
            paramLabel = "KIND=FILE",
            description = "Write a json, sarif or github report; the file - is stdout.")
    List<String> reports = new ArrayList<>();

    @Mixin
    CommonOptions common = new CommonOptions();

    LintCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        List<ReportRequest<LintReport>> asked = ReportRequest.parse(reports, LintReport.class);
        Project project = common.open(console, sources);
        Manual manual = project.load();
        List<Diagnostic> found = project.options().timings().time("lint", () -> Lint.check(manual));
        common.print(console, found);
        asked.forEach(report -> report.write(console, report.kind().render(found, console.workingDirectory())));
        if (!common.quiet && asked.stream().noneMatch(ReportRequest::isStandardOutput)) {
            console.out().println("Checked " + Counts.of(manual.pages().size(), "page") + Counts.faults(found) + ".");
        }
        return ExitStatus.of(found, strict || project.config().lint().strict());
    }
}
