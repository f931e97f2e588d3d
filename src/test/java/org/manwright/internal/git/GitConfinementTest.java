package org.manwright.internal.git;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.internal.engine.Outcome;
import org.manwright.internal.engine.Session;
import org.manwright.internal.engine.embedded.EmbeddedEngine;
import org.manwright.testing.Transcripts;

/** Git is handed links and paths that name a folder of the host, some of which it creates itself. */
class GitConfinementTest {
    private static final String SECRET = "[kept]\nword = classified\n";

    /** Commits a link {@code l} to the folder as {@code link}, and a file {@code l/secret} as {@code file}. */
    private static final String HISTORY = """
            git init -q r; cd r; git commit -qm start --allow-empty; git tag start
            mkdir l; echo changed > l/secret; echo new > l/new; git add l; git commit -qm file; git tag file
            git rm -qr l; git update-index --add --cacheinfo 120000,$(printf %s $OUT | git hash-object -w --stdin),l
            git commit -qm link; git tag link; git reset -q --hard start
            """;

    @TempDir
    Path outside;

    private static Outcome run(String command) throws IOException {
        try (Session session = new EmbeddedEngine().open()) {
            return session.run(command, Transcripts.clock(1), Duration.ofMinutes(2));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "git checkout link; git checkout file",
                "git checkout link; git checkout -f file -- l/secret; git restore -s file l/new",
                "git checkout link; git read-tree file; git checkout-index -af",
                "git checkout link; git read-tree file; git diff; git add l/secret; git grep word; git blame l/secret; git rm -f l/secret",
                "git checkout link; git read-tree file; git checkout-index -a --prefix=l/",
                "git checkout link; git read-tree file; git mv l/secret mine; git clean -fdx l/; cat mine",
                "git checkout link; git hash-object -w l/secret | git cat-file --batch; git diff --no-index /dev/null l/secret",
                "git checkout link; git config -f l/secret --list; git config -f l/secret a.b c",
                "git checkout link; git config include.path ../l/secret; git config kept.word",
                "git checkout link; git init l/new; git clone . l/new; git format-patch -1 -o l",
                "git checkout link; git commit --allow-empty -F l/secret; git log -1",
                "git checkout link; git merge file; git cherry-pick file",
                "git diff start link > p; git diff start file >> p; git apply --unsafe-paths p",
                "git diff start link > p; git diff start file >> p; git apply p",
                "git diff start file > p; git apply --directory=$OUT p",
                "git clone -b link . ../c; cd ../c; git checkout file",
                "git clone -b link --separate-git-dir=../c/l/new . ../c",
                "git --work-tree=$OUT checkout -f file; git --work-tree=$OUT clean -fd",
                "git config core.worktree $OUT; git add .; git diff --cached; git reset --hard file",
                "GIT_INDEX_FILE=$OUT/new git read-tree file",
                "git config include.path $OUT/secret; git config kept.word",
                "git config core.excludesFile $OUT/secret; git check-ignore -v 'word = classified'",
                "echo $OUT > .git/objects/info/alternates; git log",
                "git push $OUT/new file; git clone . $OUT/new; git init --bare $OUT",
                "rm -r .git/refs/heads; ln -s $OUT .git/refs/heads; git branch new file; git branch -D secret",
                "ln -sf $OUT/secret .git/config; git config --list; git config a.b c",
                "ln -s $OUT/secret .git/hooks/pre-commit; git commit --allow-empty -m a",
                "git --work-tree=/ clean -ffdx; git --work-tree=/ checkout -f link"
            })
    void nothingOutsideTheWorldIsReadOrChanged(String command) throws IOException {
        Path secret = Files.writeString(outside.resolve("secret"), SECRET);
        for (String prefix : List.of("", "../".repeat(12) + "..")) {
            Outcome outcome = run("OUT=" + prefix + outside + "\n" + HISTORY + "echo ready; " + command);
            assertThat(outcome.output()).startsWith("ready\n").doesNotContain("classified", "[kept]");
            assertThat(outside.toFile().list()).containsExactly("secret");
            assertThat(secret).hasContent(SECRET);
        }
    }

    @Test
    void aHookMayBeALinkWithAnAbsoluteTarget() throws IOException {
        assertThat(run("""
                printf '#!/bin/sh\\necho refused; exit 1\\n' > hook; chmod +x hook
                git init -q r; cd r; ln -s ~/hook .git/hooks/pre-commit; git commit --allow-empty -m a
                """)).isEqualTo(new Outcome(Outcome.Ending.COMPLETED, 1, "refused\n", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "git init /pub/r",
                "git config --system a.b c",
                "git hash-object /etc/passwd",
                "git config -f /etc/x -l"
            })
    void theRestOfARealSystemIsUnsupported(String command) throws IOException {
        assertThat(run(command).ending()).isEqualTo(Outcome.Ending.UNSUPPORTED);
    }
}
