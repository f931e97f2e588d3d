package org.manwright.internal.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.manwright.testing.Needs;
import org.manwright.testing.Sample;

/** Each fixture page says in comments what verdict each of its commands gets. */
class VerdictsTest {
    private static final Pattern EXPECTED =
            Pattern.compile("(?m)^// (passed|failed|checked|skipped|blocked)(?:: (.*))?$");

    @TempDir
    Path folder;

    static List<Path> pages() throws IOException {
        return Verify.fixtures("verdicts");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void onTheSystem(Path page) throws IOException {
        Verify.needsSandbox();
        Needs.program("git");
        check(page, "system");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void onWhicheverEngineCan(Path page) throws IOException {
        Verify.needsSandbox();
        Needs.program("git");
        check(page, "auto");
    }

    private void check(Path page, String engine) throws IOException {
        String text = Files.readString(page);
        Sample sample = new Sample(folder).file(page.getFileName().toString(), text);
        Verify verify = Verify.of(sample, "--engine", engine);
        List<Verify.Entry> commands = new ArrayList<>(verify.commands());
        commands.sort(Comparator.comparingInt(Verify.Entry::line));
        Matcher expected = EXPECTED.matcher(text);
        for (Verify.Entry command : commands) {
            assertThat(expected.find()).as("a comment for %s", command).isTrue();
            assertThat(command.verdict())
                    .as("%s%n%s", command, verify.run().err())
                    .isEqualTo(expected.group(1));
            assertThat(command.reason()).as("%s", command).contains(Objects.toString(expected.group(2), ""));
            assertThat(command.reason().isEmpty()).isEqualTo(command.verdict().equals("passed"));
            assertThat(text.lines().toList().get(command.line() - 1) + "\n" + command.command())
                    .as("the line of %s", command)
                    .matches(
                            command.command().startsWith("file=")
                                            || command.command().contains("hello")
                                    ? "(?s).*"
                                    : "(?s).*"
                                            + Pattern.quote(command.command()
                                                    .lines()
                                                    .findFirst()
                                                    .orElseThrow()) + "[^\n]*\n" + Pattern.quote(command.command()));
        }
        assertThat(expected.find()).as("a comment with no command").isFalse();
        assertThat(verify.run().status()).isEqualTo(text.contains("// failed") ? 1 : 0);
    }
}
