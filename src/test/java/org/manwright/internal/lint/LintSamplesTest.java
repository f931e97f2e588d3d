package org.manwright.internal.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.testing.Sample;

/**
 * Each file holds page bodies, each below a line {@code @@ compat}, {@code @@ modern} or {@code @@ both}. A line
 * that must be reported ends with {@code @rule}, and no other line may be.
 */
class LintSamplesTest {
    private static final Path SAMPLES = Path.of("src/test/resources/lint");
    private static final Pattern MARK = Pattern.compile(" @([a-z-]+)(?=( @[a-z-]+)*$)");
    private static final int FIRST_BODY_LINE = 9;

    @TempDir
    Path folder;

    static Stream<Arguments> samples() throws IOException {
        try (Stream<Path> files = Files.list(SAMPLES)) {
            return files.sorted().toList().stream()
                    .flatMap(file -> Stream.of("compat", "modern").map(mode -> Arguments.of(file, mode)));
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void reportsTheMarkedLinesAndNoOthers(Path file, String mode) throws IOException {
        Sample sample = new Sample(folder).manPage("frob", "Text.");
        Set<String> expected = new TreeSet<>();
        String[] bodies = Files.readString(file).split("(?m)^@@ ", -1);
        for (int number = 1; number < bodies.length; number++) {
            List<String> lines = bodies[number].lines().toList();
            if (lines.get(0).equals("both") || lines.get(0).equals(mode)) {
                StringBuilder body = new StringBuilder();
                for (int at = 1; at < lines.size(); at++) {
                    String place = "frob-" + number + ".adoc:" + (FIRST_BODY_LINE + at - 1);
                    MARK.matcher(lines.get(at)).results().forEach(mark -> expected.add(place + " " + mark.group(1)));
                    body.append(MARK.matcher(lines.get(at)).replaceAll("")).append('\n');
                }
                sample.manPage("frob-" + number, body.toString());
            }
        }

        List<Diagnostic> found =
                Lint.check(sample.load(mode.equals("compat") ? "compat-mode" : "compat-mode!", "tabsize=8"));

        assertThat(expected).isNotEmpty();
        Set<String> reported = found.stream()
                .map(fault -> fault.position().display(folder) + " " + fault.rule())
                .collect(Collectors.toSet());
        assertThat(Stream.concat(
                        expected.stream()
                                .filter(place -> !reported.contains(place))
                                .map(place -> "missed " + place),
                        reported.stream()
                                .filter(place -> !expected.contains(place))
                                .map(place -> "unexpected " + place)))
                .isEmpty();
    }
}
