package org.manwright.internal.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.testing.Needs;
import org.manwright.testing.Sample;

class CompanionTest {
    private Sample sample;

    @BeforeEach
    void start(@TempDir Path folder) {
        sample = new Sample(folder);
    }

    @Test
    void givesAnUneditedPageItsContext() {
        sample.file("manwright.toml", "[verify.env]\nNAME = \"it's me\"\n")
                .file("guide.adoc", """
                        = Guide

                         $ echo $NAME; cat notes
                         it's me
                         first

                        == Next steps

                         $ edit notes
                         $ cat notes
                         second
                         edited
                         $ cat notes # again
                         third
                         $ print a/b
                        """)
                .file("guide.verify.toml", """
                        format = 1
                        commands.edit = 'echo edited >>"$1"'
                        [[setup]]
                        run = 'echo first >notes'
                        [[setup]]
                        section = "Next*"
                        run = 'echo second >notes'
                        [[setup]]
                        command = "cat notes"
                        occurrence = 2
                        run = 'echo third >notes'
                        [[example]]
                        command = "print *"
                        skip = "needs a printer"
                        """);
        assertThat(Verify.of(sample, "--engine", "embedded").verdicts())
                .containsExactly("passed", "passed", "passed", "passed", "skipped");
    }

    @Test
    void aSetupThatFailsBlocksItsSession() {
        sample.file("docs/page.adoc", Verify.page("$ true"))
                .file("extra/page.verify.toml", "[[setup]]\nrun = '''\ncat absent\ntrue\n'''\n");
        Verify verify = Verify.of(sample, "--engine", "embedded", "--companions", "extra");
        assertThat(verify.verdicts()).containsExactly("blocked");
        assertThat(verify.commands().get(0).reason())
                .contains("page.verify.toml:2", "'cat absent' exited with status 1");
    }

    @Test
    void theOutputOfASetupBindsAnIdOfThePage() {
        sample.file("page.adoc", Verify.page("$ test 1a1a1a1 = 2b2b2b2"))
                .file("page.verify.toml", "[[setup]]\nrun = 'echo 2b2b2b2ff'\noutput = '1a1a1a1ee'\n");
        assertThat(Verify.of(sample, "--engine", "embedded").verdicts()).containsExactly("passed");
        sample.file("page.verify.toml", "[[setup]]\nrun = 'echo other'\noutput = '1a1a1a1ee'\n");
        assertThat(Verify.of(sample, "--engine", "embedded").verdicts()).containsExactly("blocked");
    }

    @Test
    void anEntryThatPicksNothingIsAnError() {
        sample.file("page.adoc", Verify.page("$ true"))
                .file("page.verify.toml", "[[example]]\nsection = 'Renamed'\nskip = 'old'\n");
        Sample.Run run = sample.run("verify", "--engine", "embedded");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("page.verify.toml:2: error: this entry picks no command of page");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "format = 2",
                "[[setup]]\nsection = 'x'",
                "[[example]]\nskpi = 'x'",
                "env.'a b' = 'x'",
                "[[remote]]\nurl = 'x'",
                "no-sandbox = true"
            })
    void refusesAWrongFile(String content) {
        Sample.Run run = sample.file("page.adoc", Verify.page("$ true"))
                .file("page.verify.toml", content)
                .run("verify");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("page.verify.toml:");
    }

    /** What still fails is wrong in the pages. */
    @Test
    void gitsTutorialsVerifyUnedited() {
        Verify.needsSandbox();
        Needs.program("git");
        Path manual = Needs.shared("corpus/git-2.55/Documentation");
        Verify verify = Verify.of(
                sample,
                "--engine=system",
                "--companions=" + Path.of("companions/git").toAbsolutePath(),
                manual.resolve("gittutorial.adoc").toString(),
                manual.resolve("gittutorial-2.adoc").toString());
        assertThat(Collections.frequency(verify.verdicts(), "passed")
                        * 100
                        / verify.commands().size())
                .isGreaterThanOrEqualTo(85);
        assertThat(verify.commands())
                .filteredOn(command -> command.verdict().matches("failed|blocked"))
                .map(Verify.Entry::command)
                .containsExactlyInAnyOrder(
                        "git init", "git diff", "git diff", "git status", "git status", "git branch -r");
    }

    @Test
    void mapsAUrlToAFixture() {
        Verify.needsSandbox();
        Needs.program("git");
        sample.file("fixture/README", "welcome\n")
                .file("page.adoc", Verify.page("""
                        $ git clone -q https://example.com/tool.git
                        $ cd tool; cat README
                        welcome
                        $ git config remote.origin.url
                        https://example.com/tool.git
                        $ git fetch origin master
                        From https://example.com/tool
                         * branch            master     -> FETCH_HEAD
                        $ git clone https://example.com/tool.git.old"""))
                .file("manwright.toml", """
                        [[verify.remote]]
                        url = "https://example.com/tool.git"
                        folder = "fixture"
                        run = "git init -q && git add . && git commit -qm First"
                        """);
        Verify verify = Verify.of(sample);
        assertThat(verify.verdicts())
                .as(verify.run().err())
                .containsExactly("passed", "passed", "passed", "passed", "checked");
        assertThat(sample.path("fixture/.git")).doesNotExist();
    }
}
