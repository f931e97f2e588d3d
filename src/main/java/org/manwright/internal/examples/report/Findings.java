package org.manwright.internal.examples.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.examples.Result;
import org.manwright.internal.examples.match.Edit;

/**
 * All that a report may tell.
 *
 * @param results one for each distinct result of a command
 * @param known the commands whose faults the baseline lists
 * @param workingDirectory what paths are shown from
 */
public record Findings(List<Result> results, Set<Position> known, Path workingDirectory) {
    private static final int CONTEXT = 3;
    private static final int MOST_LINES = 60;
    private static final int LONGEST_LINE = 400;

    public Findings {
        results = Result.distinct(results);
    }

    /** Whether the result fails the run. */
    public boolean isNew(Result result) {
        return result.verdict().isFault() && !known.contains(result.position());
    }

    public boolean hasNewFaults() {
        return results.stream().anyMatch(this::isNew);
    }

    boolean isKnown(Result result) {
        return result.verdict().isFault() && !isNew(result);
    }

    String file(Result result) {
        return result.position().displayFile(workingDirectory);
    }

    /** {@code file:line: command}, on one line. */
    String title(Result result) {
        return title(result.position(), result.command(), workingDirectory);
    }

    static String title(Position position, String command, Path workingDirectory) {
        return printable(position.display(workingDirectory) + ": " + firstLine(command));
    }

    /** The reason of a result that does not fail the run and did not pass. */
    String excuse(Result result) {
        return (isKnown(result) ? "known failure" : result.verdict().label()) + ": " + result.reason();
    }

    static String firstLine(String command) {
        return command.lines().findFirst().orElse("") + (command.contains("\n") ? " ..." : "");
    }

    /** The changed lines and a few around them, each after {@code -}, {@code +} or a space. */
    static List<String> difference(Result result) {
        List<Edit> edits = result.evidence().difference();
        List<String> lines = new ArrayList<>();
        List<String> added = new ArrayList<>();
        boolean elided = false;
        for (int index = 0; index < edits.size(); index++) {
            Edit edit = edits.get(index);
            if (edit.isChange()) {
                Optional.ofNullable(edit.before()).ifPresent(line -> lines.add("-" + line));
                Optional.ofNullable(edit.after()).ifPresent(line -> added.add("+" + line));
                continue;
            }
            lines.addAll(added);
            added.clear();
            boolean near =
                    edits.subList(Math.max(0, index - CONTEXT), Math.min(edits.size(), index + CONTEXT + 1)).stream()
                            .anyMatch(Edit::isChange);
            if (near || !elided) {
                lines.add(near ? " " + edit.before() : "@@");
            }
            elided = !near;
        }
        lines.addAll(added);
        Stream<String> more = lines.size() > MOST_LINES
                ? Stream.of("@@ and " + (lines.size() - MOST_LINES) + " more lines")
                : Stream.empty();
        return Stream.concat(lines.stream().limit(MOST_LINES).map(Findings::printable), more)
                .toList();
    }

    /** What a command printed must neither drive a terminal nor break an XML parser. */
    static String printable(String text) {
        String cut = text.length() > LONGEST_LINE ? text.substring(0, LONGEST_LINE) + "..." : text;
        return cut.replace("\033", "^[").replace('\n', ' ').replaceAll("[\\p{Cc}\\p{Cs}\\ufffe\\uffff&&[^\\t]]", "?");
    }
}
