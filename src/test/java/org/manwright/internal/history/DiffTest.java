package org.manwright.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.manwright.internal.repository.SampleRepository;
import org.manwright.testing.Sample;

class DiffTest {
    private Sample sample;
    private SampleRepository git;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        sample = new Sample(folder.resolve("frob"))
                .manPage("docs/frob", "It frobs. It is quick.\n\n== OPTIONS\n\ninclude::options.adoc[]")
                .file("docs/options.adoc", "`--force`::\nOverwrite files. Ask nobody.\n\n`--quiet`::\nSay less.\n");
        git = new SampleRepository(sample);
        git.commit("Start");
        git.mark("tags/v1");
    }

    @AfterEach
    void close() {
        git.close();
    }

    @Test
    void anIncludedChangeShowsUnderItsOption() {
        sample.file("docs/options.adoc", "`--force`::\nOverwrite\nfiles. Ask *once*.\n\n`--quiet`::\nSay less.\n");
        assertThat(sample.run("diff", "HEAD").isClean().out()).isEqualTo("""
                changed frob
                @@ OPTIONS > --force
                  `--force`
                      Overwrite files.
                -     Ask nobody.
                +     Ask *once*.

                  `--quiet`

                1 page changed.
                """);
        assertThat(sample.run("diff", "HEAD", "--color", "always").out())
                .contains("\033[7m*once*.")
                .doesNotContain("\033[7mAsk");
        assertThat(sample.run("diff", "HEAD", "--exit-code").status()).isEqualTo(1);
        assertThat(sample.path("_build")).doesNotExist();
    }

    @Test
    void whatReadersCannotSeeIsNoChange() throws IOException {
        Files.delete(sample.path("docs/options.adoc"));
        sample.manPage(
                "docs/frob",
                ":verb: frobs\n// A comment.\nIt {verb}.\nIt is\nquick.\n\n[role=setup]\n----\n$ true\n----\n\n"
                        + "== OPTIONS\n\n`--force`:: Overwrite files. Ask nobody.\n`--quiet`:: Say less.");
        assertThat(sample.run("diff", "v1", "--exit-code").isClean().out()).isEqualTo("No page changed.\n");
    }

    @Test
    void twoRevisionsAreComparedWhateverTheWorkTreeHolds() throws IOException {
        Files.move(sample.path("docs"), sample.path("Documentation"));
        Files.delete(sample.path("Documentation/frob.adoc"));
        sample.file(
                "Documentation/guide.adoc",
                "= Guide\n\n. One\n* inner\n\n|===\n|a |b\n|===\n\n----\nkeep  this\n----\n");
        git.commit("Move");
        sample.manPage("Documentation/uncommitted", "Text.");
        assertThat(sample.run("diff", "v1..", "--name-status").isClean().out())
                .isEqualTo("removed frob\nadded guide\n");
        assertThat(sample.run("diff", "v1", "main", "-p", "g*").isClean().out()).isEqualTo("""
                added guide
                @@
                + = Guide
                +
                + 1. One
                +
                +    • inner
                +
                + | a | b |
                +
                + | keep  this

                1 page added.
                """);
    }

    @Test
    void anOldRevisionBringsWhatItNamesAboveItsFolder() throws IOException {
        sample.manPage(
                        "docs/frob",
                        ":samples: ../samples\ninclude::{samples}/a.txt[]\n\ninclude::../notes/first.adoc[]\n\ninclude::b.txt[]\n\ninclude::link.inc[]")
                .file("samples/a.txt", "Alpha.\n")
                .file("notes/first.adoc", "include::second.adoc[]\n")
                .file("notes/second.adoc", "Gamma.\n")
                .file("extra/b.txt", "Beta.\n")
                .file("NEWS", "Delta.\n")
                .file("docs/manwright.toml", "[source]\ninclude-dirs = ['../extra']\n");
        Files.createSymbolicLink(sample.path("docs/link.inc"), Path.of("../NEWS"));
        git.commit("Spread");
        assertThat(sample.run("diff", "HEAD").isClean().out()).isEqualTo("No page changed.\n");
    }

    @Test
    void anOldRevisionReadsNothingOutside() throws IOException {
        Path secret =
                sample.file("../secret.txt", "SECRET\n").path("../secret.txt").normalize();
        sample.manPage("docs/frob", "include::link.inc[]\n\ninclude::" + secret + "[]\n\ninclude::../../secret.txt[]");
        Files.createSymbolicLink(sample.path("docs/link.inc"), secret);
        git.commit("Reach out");
        Sample.Run run = sample.run("diff", "v1", "HEAD");
        assertThat(run.out()).startsWith("changed frob").doesNotContain("SECRET");
        assertThat(run.err()).startsWith("In HEAD:\ndocs/frob.adoc:9: error:").contains("[outside-source]");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void badUsageIsExplained(@TempDir Path tarball) {
        assertThat(sample.run("diff", "v9"))
                .isEqualTo(new Sample.Run(
                        2, "", "manwright: there is no commit 'v9'. Name a tag, a branch or a commit.\n"));
        assertThat(sample.run("diff", "HEAD^{tree}").status()).isEqualTo(2);
        assertThat(sample.run("diff", "v1", "-p", "nope").err()).contains("no page matches nope");
        assertThat(new Sample(tarball)
                        .manPage("frob", "Text.")
                        .run("diff", "HEAD")
                        .err())
                .contains("'.' is not in a Git repository");
    }
}
