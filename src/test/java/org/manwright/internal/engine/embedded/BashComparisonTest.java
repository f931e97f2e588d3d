package org.manwright.internal.engine.embedded;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.manwright.internal.engine.Engine;
import org.manwright.internal.engine.Outcome;
import org.manwright.internal.engine.Session;
import org.manwright.internal.engine.system.ProjectFolders;
import org.manwright.internal.engine.system.SystemEngine;
import org.manwright.testing.Needs;
import org.manwright.testing.Transcripts;

/** Runs generated commands on the embedded shell and on real bash. Unsupported is allowed now and then; wrong never is. */
class BashComparisonTest {
    private static final long SEED = Long.getLong("seed", 20240101);
    private static final int COMMANDS = Integer.getInteger("commands", 50);

    /** Opens a grammar's comment that lists programs which a system may lack. */
    private static final String NEEDS = "# needs: ";

    @TestFactory
    Stream<DynamicTest> agreesWithBash() throws IOException {
        Needs.program("bwrap");
        SystemEngine system = SystemEngine.sandboxed(ProjectFolders.NONE, System.getenv("PATH"));
        system.obstacle().ifPresent(Needs::missing);
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/shell-grammars"))) {
            List<Path> grammars = files.filter(file -> file.toString().contains(System.getProperty("grammar", "")))
                    .sorted()
                    .toList();
            assertThat(grammars).isNotEmpty();
            return grammars.stream()
                    .map(grammar -> dynamicTest(grammar.getFileName().toString(), () -> compare(grammar, system)));
        }
    }

    private static void compare(Path grammar, Engine system) throws IOException {
        Files.readAllLines(grammar).stream()
                .filter(line -> line.startsWith(NEEDS))
                .flatMap(line -> Stream.of(line.substring(NEEDS.length()).split(" ")))
                .forEach(Needs::program);
        CommandGenerator generator = new CommandGenerator(grammar, SEED);
        List<String> differences = new ArrayList<>();
        List<String> unsupported = new ArrayList<>();
        try (Session real = system.open()) {
            for (int number = 0; number < COMMANDS; number++) {
                String command = "(mkdir ~/" + number + "; cd ~/" + number + "; " + generator.generate("command") + ")";
                Outcome actual = Runs.of(command);
                if (actual.ending() == Outcome.Ending.UNSUPPORTED) {
                    assertThat(actual.detail()).as(command).doesNotStartWith("a fault in");
                    unsupported.add(actual.detail());
                    continue;
                }
                Outcome expected = real.run(command, Transcripts.clock(1), Runs.PATIENT);
                if (!actual.equals(expected)) {
                    differences.add("\n$ " + command + "\n" + mismatch(expected, actual));
                }
            }
        }
        assertThat(differences).isEmpty();
        assertThat(unsupported).hasSizeLessThan(COMMANDS / 4);
    }

    private static String mismatch(Outcome expected, Outcome actual) {
        return "  bash " + expected.status() + ": " + expected.output().replace("\n", "⏎") + "\n  ours "
                + actual.status() + ": " + actual.output().replace("\n", "⏎");
    }
}
