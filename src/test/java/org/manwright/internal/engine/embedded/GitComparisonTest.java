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

/**
 * Runs generated sequences on the embedded Git and on the real one, and compares output, status and object ids. The
 * properties {@code seed} and {@code sequences} choose others than the usual ones.
 */
class GitComparisonTest {
    private static final long SEED = Long.getLong("seed", 1);
    private static final int SEQUENCES = Integer.getInteger("sequences", 12);
    private static final int STEPS = 30;

    /** The largest share of commands that may go uncompared, because they or an earlier one were unsupported. */
    private static final double UNSUPPORTED_SHARE = 0.05;

    private static final String FSCK =
            "cd ~/ours && for r in r p o.git; do git -C $r fsck --strict --no-dangling --no-progress || exit; done";

    private final List<String> unsupported = new ArrayList<>();
    private int uncompared;

    @TestFactory
    Stream<DynamicTest> agreesWithGit() throws IOException {
        Needs.program("git");
        Needs.program("bwrap");
        SystemEngine system = SystemEngine.sandboxed(ProjectFolders.NONE, System.getenv("PATH"));
        system.obstacle().ifPresent(Needs::missing);
        GitWording wording = new GitWording(Path.of("src/test/resources/git-wording.txt"));
        return Stream.concat(
                Stream.iterate(SEED, seed -> seed + 1)
                        .limit(SEQUENCES)
                        .map(seed -> dynamicTest("seed " + seed, () -> compare(seed, system, wording))),
                Stream.of(dynamicTest(
                        "little is unsupported",
                        () -> assertThat(uncompared)
                                .as(String.join("\n", unsupported))
                                .isLessThanOrEqualTo((int) (UNSUPPORTED_SHARE * SEQUENCES * STEPS)))));
    }

    private static List<String> sequence(long seed) throws IOException {
        // Neighbouring seeds would start Random alike.
        CommandGenerator generator =
                new CommandGenerator(Path.of("src/test/resources/git-grammar.txt"), seed * 0x9E3779B97F4A7C15L);
        String topic = generator.generate("topic");
        List<String> commands = new ArrayList<>(List.of(generator.generate("start")));
        while (commands.size() < STEPS - 1) {
            commands.add(generator.generate(topic));
        }
        commands.add(generator.generate("state"));
        return commands;
    }

    private void compare(long seed, Engine system, GitWording wording) throws IOException {
        List<String> commands = sequence(seed);
        try (Session ours = new EmbeddedEngine().open();
                Session real = system.open()) {
            for (int number = 1; number <= STEPS; number++) {
                String command = commands.get(number - 1);
                Outcome actual = ours.run(command, Transcripts.clock(number), Runs.PATIENT);
                String script = "$ " + String.join("\n$ ", commands.subList(0, number));
                if (actual.ending() == Outcome.Ending.UNSUPPORTED) {
                    assertThat(actual.detail()).as(script).doesNotStartWith("a fault in");
                    unsupported.add("seed " + seed + ": " + actual.detail());
                    uncompared += STEPS - number + 1;
                    return;
                }
                Outcome expected = real.run(command, Transcripts.clock(number), Runs.PATIENT);
                assertThat(wording.common(actual)).as(script).isEqualTo(wording.common(expected));
            }
            copy(ours.home(), real.home().resolve("ours"));
            assertThat(real.run(FSCK, 0, Runs.PATIENT))
                    .extracting(Outcome::ending, Outcome::status)
                    .as("fsck")
                    .containsExactly(Outcome.Ending.COMPLETED, 0);
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file)));
            }
        }
    }
}
