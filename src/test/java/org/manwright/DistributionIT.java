package org.manwright;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.manwright.testing.Judges;
import org.manwright.testing.Needs;
import org.manwright.testing.Sample;

/** The archive that {@code mvn package} made, used as a user would use it. */
class DistributionIT {
    @TempDir
    Path folder;

    private Judges.Result shell(String script) {
        return Judges.run(
                folder,
                List.of(Needs.program("bash").toString(), "-ec", "export MANWRIGHT_CACHE=$PWD/cache; " + script));
    }

    private String succeeds(String script) {
        Judges.Result result = shell(script);
        assertThat(result.status()).as(result.output()).isZero();
        return result.output();
    }

    @Test
    void unpackedArchiveBuildsAndVerifiesAManualElsewhere() {
        succeeds("mkdir 'in stall' links $'fr\\303\\263b'; tar -xzf '"
                + Path.of("target").toAbsolutePath() + "'/manwright-*.tar.gz -C 'in stall' --strip-components=1;"
                + " chmod -R a-w 'in stall'; ln -s '../in stall/bin/manwright' links/mw");
        try {
            assertThat(
                            succeeds(
                                    "cd fr*b; export LC_ALL=C; ../links/mw init -q; ../links/mw build --verify --strict -f html,man,pdf"))
                    .contains("Built 2 pages", "2 passed");
            assertThat(succeeds("ls fr*b/_build/man/man1")).isEqualTo("frób.1\n");
            assertThat(Judges.files(folder.resolve("cache")))
                    .as("the class-data archive")
                    .singleElement()
                    .matches(file -> file.toFile().length() > 0);
            assertThat(folder.resolve("in stall/THIRD-PARTY.txt")).content().contains("asciidoctorj", "JGit");
            assertThat(folder.resolve("in stall/share/man/man1/manwright-build.1"))
                    .exists();
            assertThat(folder.resolve("in stall/bin/manwright.cmd")).exists();
            assertThat(succeeds(". 'in stall/share/bash-completion/completions/manwright'; complete -p manwright"))
                    .contains("manwright");
            buildTakesOverFromOneThatWasKilled();
        } finally {
            shell("chmod -R u+w .");
        }
    }

    private void buildTakesOverFromOneThatWasKilled() {
        Sample sample = new Sample(folder);
        for (int page = 0; page < 200; page++) {
            sample.manPage("many/frob" + page, "Some *text*.\n\n".repeat(20));
        }
        assertThat(succeeds("""
                links/mw build -q many -o killed & first=$!
                until [ -d killed/.cache/pages ]; do sleep 0.02; done
                links/mw build -q many -o killed & second=$!
                until [ -d killed/html ]; do sleep 0.01; done
                kill -9 $first 2>/dev/null || true
                wait $second 2>/dev/null
                links/mw build -q many -o clean --no-cache
                diff -r -x .cache killed clean
                """)).doesNotContain("differ", "Only in");
    }
}
