package org.manwright.internal.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.manwright.testing.Judges;
import org.manwright.testing.Needs;
import org.manwright.testing.Sample;

/** Real manuals, unmodified and with no configuration. */
class CorpusTest {
    @TempDir
    Path folder;

    private void assertSameText(Path reference, String... limits) {
        Needs.program("groff");
        List<String> command = new ArrayList<>(List.of(
                Needs.program("python3").toString(),
                Needs.shared("tools/same-text").toString(),
                reference.toString(),
                "_build/man"));
        command.addAll(List.of(limits));
        Judges.Result result = Judges.run(folder, command);
        assertThat(result.status()).as(result.output()).isZero();
    }

    @Test
    void buildsGit() {
        Path corpus = Needs.shared("corpus/git-2.55");
        new Sample(folder)
                .run("build", corpus.resolve("Documentation").toString())
                .succeeds();
        assertThat(Judges.files(folder.resolve("_build/man"))).hasSize(207);
        assertThat(Judges.xpath(folder.resolve("_build/docbook/user-manual.xml"), "/book/info/title"))
                .isEqualTo("Git User Manual");
        assertThat(folder.resolve("_build/html/howto/maintain-git.html")).exists();
        assertSameText(corpus.resolve("expected"), "--at-least", "99.9", "--added-at-most", "0.6");
        Judges.assertValidDocBook(folder.resolve("_build/docbook"));
        Judges.assertCleanRoff(folder.resolve("_build/man"));
    }

    @Test
    void buildsGitLfsAsAsciidoctorDoes() {
        Path sources = Needs.shared("corpus/git-lfs-3.7/docs/man");
        List<String> command =
                new ArrayList<>(List.of(Needs.program("asciidoctor").toString(), "-b", "manpage", "-D", "reference"));
        Judges.files(sources).stream()
                .map(Path::toString)
                .filter(name -> name.endsWith(".adoc"))
                .forEach(command::add);
        assertThat(Judges.run(folder, command).status()).isZero();
        new Sample(folder).run("build", sources.toString()).succeeds();
        assertSameText(folder.resolve("reference"), "--at-least", "99.5");
        Judges.assertValidDocBook(folder.resolve("_build/docbook"));
        Judges.assertCleanRoff(folder.resolve("_build/man"));
    }
}
