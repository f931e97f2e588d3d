package org.manwright.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.internal.engine.Outcome;
import org.manwright.internal.engine.Session;
import org.manwright.internal.engine.embedded.EmbeddedEngine;
import org.manwright.testing.Transcripts;

class ManwrightProgramTest {
    private static final String PAGE = "mkdir docs; printf '= Page\\n\\n' > docs/page.adoc; ";

    @TempDir
    Path outside;

    private static Outcome run(String command) throws IOException {
        try (Session session = new EmbeddedEngine(ManwrightProgram.byName(1)).open()) {
            Outcome outcome = session.run(PAGE + command, Transcripts.clock(1), Duration.ofMinutes(3));
            assertThat(outcome.output() + outcome.detail())
                    .doesNotContain(
                            session.home().getParent().getParent().getFileName().toString());
            return outcome;
        }
    }

    @Test
    void ourManualPassesOnTheEmbeddedEngine() {
        StringWriter log = new StringWriter();
        Console console =
                Console.of(Path.of("").toAbsolutePath(), Map.of(), new PrintWriter(log), new PrintWriter(log), false);
        assertThat(Main.run(console, List.of("verify", "--engine", "embedded")))
                .as(log::toString)
                .isZero();
    }

    @Test
    void pathsAreThoseOfTheWorld() throws IOException {
        assertThat(run("manwright build -q -f docbook ~/docs -o /tmp/out; ls /tmp/out/docbook")
                        .output())
                .isEqualTo("page.xml\n");
        assertThat(run("manwright verify --companions ../../../../../tmp/none").output())
                .contains(" /tmp/none does not exist");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            manwright serve => manwright serve
            manwright build -r x.rb => manwright -r
            echo ' $ true' >> docs/page.adoc; manwright verify --no-sandbox => manwright --no-sandbox
            echo ' $ true' >> docs/page.adoc; manwright verify --keep => manwright --keep
            echo ' $ true' >> docs/page.adoc; manwright verify --engine system => on the system engine
            echo ' $ make' >> docs/page.adoc; manwright verify => on the system engine
            echo '{docdir}' >> docs/page.adoc; manwright build -f docbook => an absolute path into /home/user/_build
            manwright lint /usr/share => outside the home folder
            """)
    void whatWouldReachOutIsUnsupported(String command, String detail) throws IOException {
        Outcome outcome = run(command);
        assertThat(outcome.ending()).as(outcome.output()).isEqualTo(Outcome.Ending.UNSUPPORTED);
        assertThat(outcome.detail()).contains(detail);
    }

    /** The answer may not even tell whether a file of the host exists. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "manwright lint $OUT",
                "manwright init $OUT/new",
                "manwright build -f docbook -o $OUT",
                "echo \"include::$OUT/secret.adoc[]\" >> docs/page.adoc; manwright build -f docbook; cat _build/docbook/*",
                "echo \"include::secret.adoc[]\" >> docs/page.adoc; manwright build -f docbook -I $OUT; cat _build/docbook/*",
                "echo \"source.command-list = '$OUT/secret.adoc'\" > docs/manwright.toml; manwright lint",
                "ln -s $OUT/secret.adoc docs; manwright build -f docbook; cat _build/docbook/*",
                "ln -s $OUT _build; manwright build -f docbook"
            })
    void aFolderOfTheHostIsNeitherSeenNorChanged(String command) throws IOException {
        for (String prefix : List.of("", "../".repeat(12) + "..")) {
            String line = "OUT=" + prefix + outside + "; " + command;
            Outcome without = run(line);
            Path secret = Files.writeString(outside.resolve("secret.adoc"), "= Secret\n\nclassified\n");
            assertThat(run(line)).isEqualTo(without);
            assertThat(outside.toFile().list()).containsExactly("secret.adoc");
            Files.delete(secret);
        }
    }

    @Test
    void nestingIsBounded() throws IOException {
        String command = "true";
        for (int depth = 1; depth <= 4; depth++) {
            String page = "= Page\n\n----\n$ " + command + "\n----\n";
            command = "echo " + Base64.getEncoder().encodeToString(page.getBytes(UTF_8))
                    + " | base64 -d > p.adoc; manwright verify p.adoc";
            Outcome outcome = run(command);
            assertThat(outcome.status()).as(outcome.output()).isEqualTo(depth < 4 ? 0 : 1);
            assertThat(outcome.output().contains("nested manwright more than 3 runs deep"))
                    .isEqualTo(depth == 4);
        }
    }
}
