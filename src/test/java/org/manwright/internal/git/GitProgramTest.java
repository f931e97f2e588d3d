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
import org.manwright.internal.engine.Outcome;
import org.manwright.internal.engine.Session;
import org.manwright.internal.engine.embedded.EmbeddedEngine;
import org.manwright.testing.Transcripts;

/** What no recording can show: refusals, confinement, and commands newer than the recorded Git. */
class GitProgramTest {
    private static final String START = "git init -q r; cd r; echo a > a; git add a; git commit -qm A; ";

    private static Outcome run(String script) throws IOException {
        try (Session session = new EmbeddedEngine().open()) {
            return session.run(START + script, Transcripts.clock(1), Duration.ofSeconds(30));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
git add --interactive | git add --interactive
git worktree list | git worktree
git clone -q -v . ../c | -q and -v together
seq 2000 > a; git commit -qam B; git gc -q; git count-objects -v | size of git's packs
git -c core.sparseCheckout=true status | core.sparseCheckout
git -c color.ui=always status | color.ui
git -c commit.gpgSign=true commit -m B | signing
echo a ident > .gitattributes; git add . | ident
GIT_OBJECT_DIRECTORY=/tmp git status | GIT_OBJECT_DIRECTORY
echo /usr > .git/objects/info/alternates; git log 1234567 | alternate
git config include.path config; git status | includes nested
""")
    void namesWhatItDoesNotImplement(String script, String name) throws IOException {
        Outcome outcome = run(script);
        assertThat(outcome.ending()).isEqualTo(Outcome.Ending.UNSUPPORTED);
        assertThat(outcome.detail()).contains(name);
    }

    @Test
    void neitherReadsNorWritesTheHostsFiles(@TempDir Path host) throws IOException {
        Path config = Files.writeString(host.resolve("config"), "[user]\nname = Host\n");
        String climb = "../".repeat(20) + config;
        Outcome outcome = run("git config include.path " + config + "; git config --add include.path " + climb
                + "; git config user.name; git init -q " + host + "/new; git config -f " + climb + " a.b c");
        assertThat(outcome.output()).isEqualTo("Ada Example\n");
        assertThat(config).hasContent("[user]\nname = Host\n");
        assertThat(host.resolve("new")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
get a.b | --get a.b
get --all --show-names --regexp ^a | --get-regexp ^a
get --value=1 a.b | --get a.b 1
get --default=x a.none | --default=x --get a.none
set --global --type=bool c.d yes | --global --type=bool c.d yes
set --append a.b 3 | --add a.b 3
set --all a.b 3 | --replace-all a.b 3
unset a.b | --unset a.b
unset --all a.b | --unset-all a.b
rename-section a z | --rename-section a z
remove-section a | --remove-section a
list --local | --list --local
""")
    void configSubcommandsDoWhatTheirFlagsDo(String subcommand, String flags) throws IOException {
        String script = "git config a.b 1; git config --add a.b 2; git config %s; echo $?; git config -l";
        Outcome outcome = run(script.formatted(subcommand));
        assertThat(outcome.ending()).isEqualTo(Outcome.Ending.COMPLETED);
        assertThat(outcome).isEqualTo(run(script.formatted(flags)));
    }

    @Test
    void answersToTheDashedSpelling() throws IOException {
        assertThat(run("git-log --format=%s").output()).isEqualTo("A\n");
    }
}
