package org.manwright.internal.examples.report;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.manwright.internal.diagnostic.Palette;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.examples.Result;
import org.manwright.internal.examples.SessionPlan;
import org.manwright.internal.examples.Verdict;

/** The report for people: each fault in the form of a diagnostic, with its diff, and then a summary. */
public final class TerminalReport {
    private static final int MOST_COMMAND_LINES = 8;

    private final PrintWriter out;
    private final Palette palette;
    private final Findings findings;

    public TerminalReport(PrintWriter out, Palette palette, Findings findings) {
        this.out = out;
        this.palette = palette;
        this.findings = findings;
    }

    /** One line for each command, and for a fragment's command one in all. */
    public static void list(PrintWriter out, List<SessionPlan> plans, Path workingDirectory) {
        plans.stream()
                .flatMap(plan -> plan.examples().stream())
                .map(example -> Findings.title(example.position(), example.text(), workingDirectory))
                .distinct()
                .forEach(out::println);
    }

    /** The commands that one cause blocks are told as one. */
    public void printFaults() {
        List<Result> faults =
                findings.results().stream().filter(findings::isNew).toList();
        Map<Position, Long> variants =
                findings.results().stream().collect(Collectors.groupingBy(Result::position, Collectors.counting()));
        int index = 0;
        while (index < faults.size()) {
            Result result = faults.get(index);
            int end = index + 1;
            while (end < faults.size() && isBlockedAlike(result, faults.get(end))) {
                end++;
            }
            printFault(result, end - index - 1, variants.getOrDefault(result.position(), 1L) > 1);
            index = end;
        }
        out.flush();
    }

    private static boolean isBlockedAlike(Result first, Result second) {
        return first.verdict() == Verdict.BLOCKED
                && second.verdict() == Verdict.BLOCKED
                && first.page().equals(second.page())
                && first.reason().equals(second.reason());
    }

    private void printFault(Result result, int alike, boolean namesPage) {
        out.println(palette.bold(Findings.printable(result.position().display(findings.workingDirectory())) + ":") + " "
                + palette.red("error:") + " "
                + Findings.printable(result.reason())
                + (namesPage ? ", in the page " + Findings.printable(result.page()) : "") + " "
                + palette.faint("[example-" + result.verdict().label() + "]"));
        List<String> command = result.command().lines().toList();
        for (int line = 0; line < Math.min(command.size(), MOST_COMMAND_LINES); line++) {
            out.println(palette.faint("  | ") + (line == 0 ? "$ " : "> ") + Findings.printable(command.get(line)));
        }
        for (String line : Findings.difference(result)) {
            out.println("  "
                    + (line.startsWith("-")
                            ? palette.red(line)
                            : line.startsWith("+") ? palette.green(line) : palette.faint(line)));
        }
        if (alike > 0) {
            out.println("  The same blocks " + counted(alike, "more command") + ".");
        }
        remedy(result).ifPresent(remedy -> out.println("  " + remedy));
    }

    private static Optional<String> remedy(Result result) {
        String reason = result.reason();
        if (result.verdict() == Verdict.BLOCKED) {
            return Optional.of("Run with --engine auto, or skip the command with skip=\"REASON\".")
                    .filter(remedy -> reason.startsWith("the embedded") && !reason.contains("--no-sandbox"));
        }
        if (result.evidence().correctable() && !reason.contains("not updated")) {
            return Optional.of("If the real output (+) is right, run with --update.");
        }
        if (reason.startsWith("the program")) {
            return Optional.of(
                    "Add its folder to verify.path, define it in verify.commands, or give the block requires=.");
        }
        if (reason.startsWith("timed out")) {
            return Optional.of("If it needs longer, give the block timeout=SECONDS.");
        }
        return Optional.of(
                        "Correct the example or give it setup. If it is meant to fail, show its output or set status=.")
                .filter(remedy -> reason.startsWith("it exited"));
    }

    /** One line for each result that is no new fault. */
    public void printOthers() {
        findings.results().stream()
                .filter(result -> !findings.isNew(result))
                .forEach(result -> out.println(findings.title(result)
                        + palette.faint(" ["
                                + (result.verdict() == Verdict.PASSED
                                        ? "passed on " + result.engine()
                                        : Findings.printable(findings.excuse(result)))
                                + "]")));
    }

    public void printBaseline(Baseline.Comparison comparison) {
        for (Result result : comparison.mended()) {
            out.println(findings.title(result)
                    + palette.green(" [in the baseline, and now "
                            + (result.verdict() == Verdict.PASSED
                                    ? "passes"
                                    : result.verdict().label()) + "]"));
        }
        for (Baseline.Entry entry : comparison.gone()) {
            out.println(Findings.printable(entry.file() + ": " + Findings.firstLine(entry.command()))
                    + palette.faint(" [in the baseline, and since changed or removed]"));
        }
        if (!comparison.mended().isEmpty() || !comparison.gone().isEmpty()) {
            out.println("Run with --update-baseline to drop these entries.");
        }
    }

    /** Such as {@code 12 commands: 9 passed, 1 failed, 2 checked, 0 skipped, 0 blocked}. */
    public void printSummary() {
        List<String> parts = new ArrayList<>();
        for (Verdict verdict : Verdict.values()) {
            List<Result> alike = findings.results().stream()
                    .filter(result -> result.verdict() == verdict)
                    .toList();
            String part = alike.size() + " " + verdict.label();
            boolean good = verdict == Verdict.PASSED && !alike.isEmpty();
            parts.add(alike.stream().anyMatch(findings::isNew) ? palette.red(part) : good ? palette.green(part) : part);
        }
        long known = findings.results().stream().filter(findings::isKnown).count();
        out.println(counted(findings.results().size(), "command") + ": " + String.join(", ", parts)
                + (known > 0 ? " (" + known + " known from the baseline)" : ""));
        out.flush();
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
