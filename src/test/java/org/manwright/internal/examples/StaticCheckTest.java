package org.manwright.internal.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.internal.examples.check.StaticCheck;
import org.manwright.internal.index.OptionIndex;
import org.manwright.testing.Sample;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class StaticCheckTest {
    private Sample sample;
    private OptionIndex index;

    @BeforeAll
    void writeManual(@TempDir Path folder) {
        sample = new Sample(folder);
        page("git", "git [-C <path>] [--bare] <command> [<args>]", "`-C <path>`:: Go there.");
        page("git-commit", "git commit [-a] [<file>...]", """
                include::shared.adoc[]
                `-m <msg>`::
                `--message=<msg>`:: The message.
                `--[no-]verify`:: Run hooks.
                `--amend`:: Replace it; `--redo` is an old synonym.
                `-S[<key>]`:: Sign. See the options of linkgit:git-log[1].

                == EXAMPLES

                `git commit --wrong`:: An example.
                """);
        page("git-commit-tree", "git commit-tree <tree>", "`-p <parent>`:: A parent.");
        page("git-log", "git log [<options>]", "`-<number>`:: So many.\n`--stat`:: Count.");
        page("git-show", "git show <object>", "It takes the options of linkgit:git-log[1].\n\n`--raw`:: Raw.");
        page("git-bisect", "git bisect (good|bad) [--term-(old|new)=<term>]\ngit bisect run <cmd>", "Search.");
        page("tool", "tool [OPTIONS] COMMAND", "== GLOBAL OPTIONS\n\n-v, --verbose:: Say more.");
        page("tool-add", "tool add FILE", "-o FILE:: Write there.");
        sample.file("shared.adoc", "`-q`::\n`--quiet`:: Say less.\n");
        index = new OptionIndex(sample.load().pages(), Set.of(), Map.of("git-commit-tree", List.of("git-commit")));
    }

    private void page(String name, String synopsis, String body) {
        sample.file(
                name + ".adoc",
                "= %s(1)\n\n== NAME\n\n%s - work\n\n== SYNOPSIS\n\n[verse]\n%s\n\n== OPTIONS\n\n%s\n"
                        .formatted(name, name, synopsis, body));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "git commit -aqm '--not an option' --no-verify --verify --quiet -Skey",
                "git -C -odd --bare commit --message=x --message -y -- --file",
                "git commit --redo --no-amend --$OPTION -<x> <file>",
                "git commit tree --amend",
                "git commit-tree -p x --amend",
                "git-commit --amend",
                "git show --stat -3 --raw | other --whatever",
                "git bisect good --term-new=x; git bisect run make --jobs",
                "git <command> --anything",
                "git st --short",
                "tool add --verbose -o -x",
                "unknown sub --option"
            })
    void accepts(String command) {
        assertThat(new StaticCheck(index, "git config alias.st status").faults(command))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            git commit -az              | the page git-commit has no option '-z'
            git commit -amend           |
            git commit --stat           | the page git-commit has no option '--stat'
            git commit --wrong          | the page git-commit has no option '--wrong'
            git commit --bare           | the page git-commit has no option '--bare'
            git log -stat               | the page git-log has no option '-stat' (did you mean '--stat'?)
            git --baer log              | the page git has no option '--baer' (did you mean '--bare'?)
            git frobnicate --x          | the manual has no command 'git frobnicate'
            git bisect godo             | the manual has no command 'git bisect godo' (did you mean 'good'?)
            x=$(sudo tool ad <file>)    | the manual has no command 'tool ad' (did you mean 'add'?)
            """)
    void finds(String command, String fault) {
        assertThat(new StaticCheck(index, "").faults(command)).isEqualTo(fault == null ? List.of() : List.of(fault));
    }

    @Test
    void suggestsBothWordsFromPagesThatWereNotNamed() {
        sample.file("guide.txt", Verify.page("$ git comit --amnd <file>\n$ git show --stat <object>"));
        Verify verify = Verify.of(sample, "--engine", "embedded", "guide.txt");
        assertThat(verify.verdicts()).containsExactly("failed", "checked");
        assertThat(verify.commands().get(0).reason()).contains("did you mean 'commit'?", "did you mean '--amend'?");
    }
}
