package org.manwright.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.manwright.testing.Sample;

class CommandLineTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "biuld|Did you mean: manwright build",
                "build --strcit|Possible solutions: --strict",
                "build -f epub|there is no format 'epub'. Choose from html, man, docbook",
                "build nowhere|there is no file or folder 'nowhere'.",
                "build -I nowhere|there is no folder 'nowhere'.",
                "build -j 0|Give it a number from 1 up.",
                "build -o - -f html frob.adoc|-o - prints one man page."
            })
    void badUsageExitsWithTwo(String arguments, String message) {
        Sample.Run run = new Sample(folder).manPage("frob", "Text.").run(arguments.split(" "));
        assertThat(run.err()).contains(message);
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void unknownKeyNamesItsLineAndTheNearestKey() {
        Sample.Run run = new Sample(folder)
                .manPage("frob", "Text.")
                .file("manwright.toml", "[manual]\nverison = '1'\n")
                .run("build");
        assertThat(run).isEqualTo(new Sample.Run(2, "", """
                manwright.toml:2: error: unknown key 'manual.verison' [config-key]
                  | verison = '1'
                  The nearest valid key is 'manual.version'.
                """));
    }

    @Test
    void strictFailsOnAWarning() {
        Sample sample = new Sample(folder).manPage("frob", "<<nowhere>>");
        assertThat(sample.run("build").succeeds().out()).isEqualTo("Built 1 page in _build, with 1 warning.\n");
        assertThat(sample.run("build", "--strict").status()).isEqualTo(1);
    }

    @Test
    void outputThatCannotBeWrittenExitsWithThree() {
        Sample.Run run =
                new Sample(folder).manPage("frob", "Text.").file("taken", "").run("build", "-o", "taken");
        assertThat(run.err()).contains("cannot write").doesNotContain("\tat ");
        assertThat(run.status()).isEqualTo(3);
    }

    @Test
    void initWritesAManualThatVerifiesAndOverwritesNothing() {
        Sample sample = new Sample(folder);
        sample.run("init", "My Frob/docs").isClean();
        sample.run("build", "--strict", "My Frob/docs").isClean();
        assertThat(sample.path("_build/man/man1/my-frob.1")).exists();
        sample.file("My Frob/docs/my-frob.adoc", "mine");
        assertThat(sample.run("init", "My Frob/docs").status()).isEqualTo(2);
        assertThat(sample.read("My Frob/docs/my-frob.adoc")).isEqualTo("mine");
    }

    @Test
    void dependencyFileNamesIncludes() {
        Sample sample =
                new Sample(folder).manPage("frob", "include::a $b.adoc[]").file("a $b.adoc", "Text.");
        sample.run("build", "-f", "man", "--depfile", "frob.d").isClean();
        assertThat(sample.read("frob.d"))
                .isEqualTo("_build/man/man1/frob.1: \\\n  frob.adoc \\\n  a\\ $$b.adoc\na\\ $$b.adoc:\nfrob.adoc:\n");
    }
}
