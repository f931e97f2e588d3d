package org.manwright.internal.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.stream.Collectors;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.lib.PersonIdent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.manwright.testing.Sample;

class ImprintTest {
    @TempDir
    Path folder;

    private static String head(Sample sample) {
        return sample.run("build", "-o", "-", "docs/frob.adoc")
                .isClean()
                .out()
                .lines()
                .filter(line -> line.startsWith(".TH") || line.startsWith("Dated"))
                .collect(Collectors.joining(" "));
    }

    @Test
    void withoutARepositoryThePagesNameTheProject() {
        Sample sample = new Sample(folder)
                .manPage("frob-net", "A.")
                .manPage("frob-net-up", "B.")
                .manPage("frob-gc", "C.");
        assertThat(sample.load().project().imprint().manual()).isEqualTo("Frob-net Manual");
    }

    @Test
    void configWinsOverTheEnvironmentAndThatOverTheRepository() throws Exception {
        Sample sample = new Sample(folder.resolve("widgets")).manPage("docs/frob", "Dated {docyear}.");
        try (Git git = Git.init().setDirectory(sample.path("").toFile()).call()) {
            PersonIdent ada = new PersonIdent(
                    "Ada", "ada@example.com", Instant.parse("2020-05-06T23:00:00Z"), ZoneOffset.ofHours(9));
            git.commit()
                    .setMessage("Start")
                    .setAuthor(ada)
                    .setCommitter(ada)
                    .setSign(false)
                    .call();
            git.tag().setName("v2.5").setTagger(ada).setSigned(false).call();
        }
        assertThat(head(sample)).endsWith("2026-01-01 \"Widgets 2.5\" \"Widgets Manual\" Dated 2026.");
        assertThat(head(sample.environment("SOURCE_DATE_EPOCH", null)))
                .endsWith("2020-05-06 \"Widgets 2.5\" \"Widgets Manual\" Dated 2020.");
        sample.file(
                "docs/manwright.toml",
                "[manual]\nproject = 'Frob'\nname = 'Handbook'\nversion = '3'\ndate = 2021-02-03");
        assertThat(head(sample.environment("SOURCE_DATE_EPOCH", "0")))
                .endsWith("2021-02-03 \"Frob 3\" \"Handbook\" Dated 2021.");
    }
}
