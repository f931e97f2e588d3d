package org.manwright.internal.examples.report;

import org.manwright.internal.examples.Result;
import org.manwright.internal.examples.Verdict;

/** The Test Anything Protocol, version 13. A known failure is a {@code TODO}. */
final class TapReport {
    private TapReport() {}

    static String of(Findings findings) {
        StringBuilder tap =
                new StringBuilder("TAP version 13\n1.." + findings.results().size() + "\n");
        int number = 0;
        for (Result result : findings.results()) {
            number++;
            // A # in the description would start a directive.
            String description = findings.title(result).replace("\\", "\\\\").replace("#", "\\#");
            tap.append(result.verdict().isFault() ? "not ok " : "ok ")
                    .append(number)
                    .append(" - ")
                    .append(description);
            if (result.verdict() != Verdict.PASSED && !findings.isNew(result)) {
                tap.append(findings.isKnown(result) ? " # TODO " : " # SKIP ")
                        .append(Findings.printable(findings.excuse(result)));
            }
            tap.append('\n');
            if (findings.isNew(result)) {
                tap.append("# ").append(Findings.printable(result.reason())).append('\n');
                Findings.difference(result)
                        .forEach(line -> tap.append("# ").append(line).append('\n'));
            }
        }
        return tap.toString();
    }
}
