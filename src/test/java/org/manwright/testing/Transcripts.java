package org.manwright.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.manwright.internal.engine.Engine;
import org.manwright.internal.engine.Outcome;
import org.manwright.internal.engine.Session;
import org.manwright.internal.engine.embedded.EmbeddedEngine;

/**
 * Replays transcripts that were recorded from real bash and git on the embedded engine, and compares exactly.
 *
 * <p>A transcript has one listing block for each command, with its status in the attributes. As a program this takes
 * files and folders, and prints each difference and the totals.
 */
public final class Transcripts {
    private static final long EPOCH = 1704067200;
    private static final Pattern BLOCK = Pattern.compile("\\[source,console.*status=(\\d+).*]");
    private static final String FENCE = "--------";

    /** One command, with what it printed and returned. */
    public record Step(int line, String command, List<String> output, int status) {}

    /** The result of a replay. Commands after an unsupported one are not run, and count as unsupported. */
    public record Tally(int passed, int wrong, int unsupported, String report) {
        Tally plus(Tally other) {
            return new Tally(
                    passed + other.passed, wrong + other.wrong, unsupported + other.unsupported, report + other.report);
        }
    }

    private Transcripts() {}

    /** One test for each page of a folder under {@code src/test/resources/transcripts}. */
    public static Stream<DynamicTest> tests(String folder) throws IOException {
        return tests(Path.of("src/test/resources/transcripts", folder));
    }

    public static Stream<DynamicTest> tests(Path folder) throws IOException {
        List<Path> pages = pages(folder);
        assertThat(pages).as("transcripts in %s", folder).isNotEmpty();
        return pages.stream()
                .map(page -> dynamicTest(page.getFileName().toString(), () -> {
                    Tally tally = replay(page);
                    assertThat(tally.report()).isEmpty();
                    assertThat(tally.passed()).isPositive();
                }));
    }

    public static List<Path> pages(Path fileOrFolder) throws IOException {
        try (Stream<Path> files = Files.walk(fileOrFolder)) {
            return files.filter(file -> file.toString().endsWith(".adoc"))
                    .sorted()
                    .toList();
        }
    }

    public static List<Step> read(Path page) throws IOException {
        List<String> lines = List.of(Files.readString(page).split("\n", -1));
        List<Step> steps = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            Matcher block = BLOCK.matcher(lines.get(index));
            if (block.matches()) {
                int first = index + 2;
                int end = first + lines.subList(first, lines.size()).indexOf(FENCE);
                StringBuilder command = new StringBuilder(lines.get(first).substring(2));
                int next = first + 1;
                while (lines.get(next).equals(">") || lines.get(next).startsWith("> ")) {
                    command.append('\n').append(lines.get(next++).replaceFirst("> ?", ""));
                }
                steps.add(new Step(
                        first + 1, command.toString(), lines.subList(next, end), Integer.parseInt(block.group(1))));
                index = end;
            }
        }
        return steps;
    }

    /** The date of a session's n-th command, counting from 1. */
    public static long clock(int number) {
        return EPOCH + 60L * number;
    }

    /** The lines left on a screen, without Git's hints. */
    public static List<String> displayed(String output) {
        String shown = Arrays.stream(output.split("\n", -1))
                .map(line -> line.replaceFirst("\r+$", ""))
                .map(line -> line.substring(line.lastIndexOf('\r') + 1))
                .filter(line -> !line.startsWith("hint:"))
                .map(String::stripTrailing)
                .collect(Collectors.joining("\n"));
        return shown.isBlank() ? List.of() : List.of(shown.stripTrailing().split("\n", -1));
    }

    public static Tally replay(Path page) throws IOException {
        return replay(page.toString(), read(page), new EmbeddedEngine());
    }

    public static Tally replay(String name, List<Step> steps, Engine engine) throws IOException {
        Tally tally = new Tally(0, 0, 0, "");
        try (Session session = engine.open()) {
            for (int index = 0; index < steps.size(); index++) {
                Step step = steps.get(index);
                String place = name + ":" + step.line() + ": $ " + step.command() + "\n";
                int remaining = steps.size() - index;
                Outcome outcome = session.run(step.command(), clock(index + 1), Duration.ofSeconds(30));
                if (outcome.ending() == Outcome.Ending.UNSUPPORTED || outcome.ending() == Outcome.Ending.STOPPED) {
                    return tally.plus(new Tally(
                            0, 0, remaining, outcome.ending() + " " + place + "  " + outcome.detail() + "\n"));
                }
                String difference = difference(step, outcome);
                tally = tally.plus(
                        difference.isEmpty()
                                ? new Tally(1, 0, 0, "")
                                : new Tally(0, 1, 0, "WRONG " + place + difference));
            }
        }
        return tally;
    }

    private static String difference(Step step, Outcome outcome) {
        List<String> diff = UnifiedDiffUtils.generateUnifiedDiff(
                "real", "embedded", step.output(), DiffUtils.diff(step.output(), displayed(outcome.output())), 2);
        String status = outcome.status() == step.status()
                ? ""
                : "  status " + outcome.status() + ", not " + step.status() + "\n";
        return status + diff.stream().skip(2).map(line -> "  " + line + "\n").collect(Collectors.joining());
    }

    public static void main(String[] arguments) throws IOException {
        Tally total = new Tally(0, 0, 0, "");
        for (String argument : arguments) {
            for (Path page : pages(Path.of(argument))) {
                total = total.plus(replay(page));
            }
        }
        PrintStream out = new PrintStream(System.out, true, UTF_8);
        out.print(total.report());
        out.printf("%d passed, %d wrong, %d unsupported%n", total.passed(), total.wrong(), total.unsupported());
        System.exit(total.report().isEmpty() ? 0 : 1);
    }
}
