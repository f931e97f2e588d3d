package org.manwright.internal.examples.report;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.diagnostic.Severity;
import org.manwright.internal.diagnostic.WorkflowCommand;
import org.manwright.internal.examples.Result;

/** Workflow commands, which GitHub Actions shows as annotations on the lines concerned. */
final class GithubReport {
    private GithubReport() {}

    static String of(Findings findings) {
        StringBuilder commands = new StringBuilder();
        for (Result result : findings.results()) {
            if (findings.isNew(result)) {
                String message = Stream.concat(Stream.of(result.reason()), Findings.difference(result).stream())
                        .collect(Collectors.joining("\n"));
                commands.append(WorkflowCommand.annotation(
                        Severity.ERROR,
                        findings.file(result),
                        result.position().line(),
                        result.verdict().label() + ": " + Findings.firstLine(result.command()),
                        message));
            }
        }
        return commands.toString();
    }
}
