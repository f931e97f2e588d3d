package org.manwright.internal.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.testing.Needs;
import org.manwright.testing.Sample;

/** The recorded transcripts pass, and stop passing at exactly the command whose output or status is changed. */
class TranscriptMutationTest {
    private static final Pattern STATUS = Pattern.compile("(\\[source,console,.*status=)(\\d+)]");
    private static final long SEED = 1;
    private static final String FENCE = "--------";

    private static List<Path> transcripts() throws IOException {
        Verify.needsSandbox();
        Needs.program("git");
        try (Stream<Path> files = Files.list(Needs.shared("transcripts"))) {
            List<Path> pages = files.filter(file -> file.toString().endsWith(".adoc"))
                    .sorted()
                    .toList();
            assertThat(pages).isNotEmpty();
            return pages;
        }
    }

    /** This share of the commands is changed, and every command that was left alone has to pass. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4})
    void failsExactlyWhereAPageWasChanged(double share, @TempDir Path folder) throws IOException {
        Random random = new Random(SEED);
        Sample sample = new Sample(folder);
        Set<String> changed = new TreeSet<>();
        int commands = 0;
        for (Path page : transcripts()) {
            List<String> lines = new ArrayList<>(Files.readAllLines(page));
            for (int at = 0; at < lines.size(); at++) {
                if (STATUS.matcher(lines.get(at)).matches()) {
                    commands++;
                    if (random.nextDouble() < share) {
                        mutate(lines, at, random);
                        changed.add(page.getFileName() + ":" + (at + 3));
                    }
                }
            }
            sample.file(page.getFileName().toString(), String.join("\n", lines) + "\n");
        }
        List<Verify.Entry> results = Verify.of(sample, "--engine", "system").commands();
        assertThat(results)
                .hasSize(commands)
                .allSatisfy(result -> assertThat(result.verdict())
                        .as("%s", result)
                        .isEqualTo(changed.contains(result.file() + ":" + result.line()) ? "failed" : "passed"));
    }

    private static void mutate(List<String> lines, int header, Random random) {
        int first = header + 3;
        while (lines.get(first).matches(">( .*)?")) {
            first++;
        }
        List<Integer> output = IntStream.range(
                        first, first + lines.subList(first, lines.size()).indexOf(FENCE))
                .filter(line -> !lines.get(line).isEmpty())
                .boxed()
                .toList();
        if (output.isEmpty() || random.nextInt(4) == 0) {
            lines.set(
                    header,
                    STATUS.matcher(lines.get(header))
                            .replaceFirst(status ->
                                    "$1" + (status.group(2).equals("0") ? 1 + random.nextInt(255) : 0) + "]"));
            return;
        }
        int line = output.get(random.nextInt(output.size()));
        StringBuilder text = new StringBuilder(lines.get(line));
        int column = random.nextInt(text.length());
        text.setCharAt(column, text.charAt(column) == 'a' ? 'b' : 'a');
        lines.set(line, text.toString());
    }
}
