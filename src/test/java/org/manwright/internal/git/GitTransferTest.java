package org.manwright.internal.git;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.internal.engine.Outcome;
import org.manwright.internal.engine.Session;
import org.manwright.internal.engine.embedded.EmbeddedEngine;
import org.manwright.testing.Transcripts;

/** Confinement of the commands that name other repositories and paths, and what is newer than the recorded Git. */
class GitTransferTest {
    private static final String START = "git init -q r; cd r; echo a > a; git add a; git commit -qm A; ";

    private static Outcome run(String script) throws IOException {
        try (Session session = new EmbeddedEngine().open()) {
            return session.run(START + script, Transcripts.clock(1), Duration.ofSeconds(30));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "git clone https://example.invalid/r.git",
                "git clone git@example.invalid:r.git",
                "git fetch ssh://example.invalid/r",
                "git ls-remote git://example.invalid/r",
                "git pull file://example.invalid/r",
                "git push ext::true master",
                "git remote add -f o http://example.invalid/r",
                "git -c url.https://example.invalid/.insteadOf=/home push /home/user/r master"
            })
    void refusesNetworkUrls(String script) throws IOException {
        Outcome outcome = run(script);
        assertThat(outcome.ending()).isEqualTo(Outcome.Ending.UNSUPPORTED);
        assertThat(outcome.detail()).contains("network URL");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s", "file://%s", "../../../../../../../../..%s"})
    void findsNoRepositoryOfTheHost(String url, @TempDir Path host) throws IOException {
        Files.createDirectories(host.resolve("objects"));
        Files.createDirectories(host.resolve("refs"));
        Files.writeString(host.resolve("HEAD"), "ref: refs/heads/master\n");
        Outcome outcome = run(
                "u=" + url.formatted(host)
                        + "; for c in \"push $u master\" \"fetch $u\" \"ls-remote $u\" \"clone $u copy\"; do git $c 2>/dev/null; echo $?; done");
        assertThat(outcome.output()).isEqualTo("128\n".repeat(4));
        assertThat(host.resolve("objects")).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "git checkout-index -a -f --prefix=%s/",
                "git --work-tree=%s checkout -f",
                "git --work-tree=%s clean -fdx",
                "git clone -q . %s/copy",
                "git init -q --separate-git-dir %s/git new",
                "git update-index --add --cacheinfo 120000,$(printf %s | git hash-object -w --stdin),out; git checkout-index out; git checkout-index -f --prefix=out/ a"
            })
    void leavesTheHostsFoldersAlone(String script, @TempDir Path host) throws IOException {
        Path kept = Files.writeString(host.resolve("kept"), "kept");
        run(script.formatted(host));
        assertThat(host.toFile().list()).containsExactly("kept");
        assertThat(kept).hasContent("kept");
    }

    @ParameterizedTest
    @ValueSource(strings = {"..", ".git"})
    void checksOutNoTreeThatClimbs(String name) throws IOException {
        Outcome outcome = run("t=$(printf '040000 tree %s\\t" + name
                + "\\n' $(git write-tree) | git mktree); git reset -q --hard $(git commit-tree -m B $t); test -e "
                + name + "/a; echo $?");
        assertThat(outcome.output()).contains("invalid path '" + name + "/a'").endsWith("1\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
cat .git/info/exclude | info/exclude
head -1 .git/hooks/update.sample | sample hook update
touch .git/hooks/reference-transaction; git tag v1 | reference-transaction
git tag -s -m A v1 | git tag -s
""")
    void namesWhatItDoesNotKnow(String script, String name) throws IOException {
        Outcome outcome = run(script);
        assertThat(outcome.ending()).isEqualTo(Outcome.Ending.UNSUPPORTED);
        assertThat(outcome.detail()).contains(name);
    }

    @Test
    void fetchCreatesTheRemoteHeadUnlessToldNotTo() throws IOException {
        assertThat(
                        run("git remote add a .; git remote add b .; git config remote.b.followRemoteHEAD never; git fetch -q --all; git branch -r")
                                .output())
                .isEqualTo("  a/HEAD -> a/master\n  a/master\n  b/master\n");
    }

    @Test
    void gcPacksUnreachableObjectsUntilTheyArePruned() throws IOException {
        assertThat(
                        run("id=$(echo lost | git hash-object -w --stdin); git gc; git count-objects; git cat-file -p $id; git gc --prune=now; git cat-file -e $id; echo $?")
                                .output())
                .isEqualTo("0 objects, 0 kilobytes\nlost\n1\n");
    }
}
