package org.manwright.internal.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.testing.Sample;
import org.w3c.dom.Element;

class VerifyCommandTest {
    private static final String MIXED = "$ echo good\ngood\n$ printf 'a\\n<b>\\033\\n' # note\na\nc\n$ vi file";

    private Sample sample;

    @BeforeEach
    void start(@TempDir Path folder) {
        // Without bubblewrap on PATH, only the embedded engine can run.
        sample = new Sample(folder).environment("PATH", "");
    }

    @Test
    void printsADiffAndASummary() {
        Sample.Run run = sample.file("page.adoc", Verify.page(MIXED)).run("verify");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).isEqualTo("""
                page.adoc:6: error: the output differs [example-failed]
                  | $ printf 'a\\n<b>\\033\\n' # note
                   a
                  -c
                  +<b>^[
                  If the real output (+) is right, run with --update.
                """);
        assertThat(run.out()).isEqualTo("3 commands: 1 passed, 1 failed, 1 checked, 0 skipped, 0 blocked\n");
        assertThat(sample.run("verify", "--color", "always").err()).contains("\033[31m-c\033[0m");
    }

    @Test
    void writesEachKindOfReport() throws Exception {
        sample.file("page.adoc", Verify.page(MIXED))
                .run("verify", "--report", "junit=out/j.xml", "--report", "tap=t", "--report", "github=g");
        Element suites = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(sample.path("out/j.xml").toFile())
                .getDocumentElement();
        assertThat(Stream.of("tests", "failures", "errors", "skipped").map(suites::getAttribute))
                .containsExactly("3", "1", "0", "1");
        assertThat(suites.getElementsByTagName("failure").item(0).getTextContent())
                .isEqualTo(" a\n-c\n+<b>^[");
        assertThat(sample.read("t"))
                .startsWith("TAP version 13\n1..3\nok 1 - page.adoc:4: echo good\nnot ok 2 - page.adoc:6: ")
                .contains("\\# note\n# the output differs\n")
                .endsWith("ok 3 - page.adoc:9: vi file # SKIP checked: it opens an editor\n");
        assertThat(sample.read("g"))
                .startsWith("::error file=page.adoc,line=6,title=failed%3A printf")
                .endsWith("::the output differs%0A a%0A-c%0A+<b>^[\n");
    }

    @Test
    void reportsAFragmentOnceForEachDistinctResult() {
        for (String name : List.of("a", "b", "c")) {
            sample.file(name + ".adoc", Verify.page("$ name=" + name.replace("c", "b")) + "\ninclude::part.adoc[]\n");
        }
        sample.file("part.adoc", "Text.\n\n----\n$ true\n$ echo $name\na\n----\n");
        assertThat(Verify.of(sample).commands())
                .filteredOn(command -> command.file().equals("part.adoc"))
                .map(command -> command.line() + " " + command.verdict())
                .containsExactly("4 passed", "5 passed", "5 failed");
    }

    @Test
    void verifiesAFileThatHasNoTitleAndIsNotIncluded() {
        sample.file("page.adoc", Verify.page("$ true")).file("notes/stray.adoc", "== Notes\n\n $ false\n");
        assertThat(Verify.of(sample).verdicts()).containsExactly("passed", "failed");
    }

    @Test
    void findsExamplesAfterACalloutList() {
        String entry = "Term::\n+\n----\n$ echo %s <1>\n$ true <2>\n----\n+\n<1> First.\n<2> Second.\n\n";
        sample.file("page.adoc", "= Page\n\n" + entry.formatted("a") + entry.formatted("b") + entry.formatted("c"));
        assertThat(Verify.of(sample).commands()).map(Verify.Entry::line).containsExactly(6, 7, 16, 17, 26, 27);
    }

    @Test
    void failsWithoutAnExample() {
        sample.file("page.adoc", "= Page\n\nText.\n");
        for (Sample.Run run : List.of(sample.run("verify"), sample.run("build", "--verify", "-f", "man"))) {
            assertThat(run.status()).isEqualTo(1);
            assertThat(run.err()).contains("found no example in '.'");
        }
    }

    @Test
    void failsWhereAPageLostContent() {
        Sample.Run run = sample.file("page.adoc", Verify.page("$ true") + "\ninclude::absent.adoc[]\n")
                .run("verify");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("page.adoc:7: error");
    }

    @Test
    void buildVerifiesOnRequest() {
        sample.manPage("tool", " $ false");
        sample.run("build", "-f", "man").succeeds();
        Sample.Run run = sample.run("build", "-f", "man", "--verify");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("Built 1 page", "1 failed");
    }

    @Test
    void selectsListsAndShards() {
        sample.file("a.adoc", Verify.page("$ echo 1\n$ echo 2") + "\n[session=x]\n----\n$ echo 3\n----\n")
                .file("sub/ab.adoc", Verify.page("$ false"));
        assertThat(sample.run("verify", "--list", "--only", "a").isClean().out())
                .isEqualTo("a.adoc:4: echo 1\na.adoc:5: echo 2\na.adoc:10: echo 3\n");
        assertThat(Verify.of(sample, "--only", "a#x", "--only", "sub/*").verdicts())
                .containsExactly("passed", "failed");
        assertThat(sample.run("verify", "--only", "nothing").status()).isEqualTo(1);
        assertThat(Stream.of("1/2", "2/2")
                        .map(shard ->
                                Verify.of(sample, "--shard", shard).commands().size()))
                .containsExactly(2, 2);
        sample.run("verify", "--shard", "9/9").isClean();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--shard=3/2",
                "--shard=x",
                "--report=html=x",
                "--report=json",
                "--update-baseline",
                "--companions=absent",
                "--engine=other"
            })
    void refusesBadUsage(String argument) {
        assertThat(sample.file("page.adoc", Verify.page("$ true"))
                        .run("verify", argument)
                        .status())
                .isEqualTo(2);
    }

    @Test
    void keepsTheFilesOfAFailedSession() throws IOException {
        sample.file("a.adoc", Verify.page("$ echo clue >file; false")).file("b.adoc", Verify.page("$ true"));
        List<String> kept = sample.run("verify", "--keep")
                .out()
                .lines()
                .filter(line -> line.startsWith("Kept"))
                .toList();
        assertThat(kept).hasSize(1);
        Path home = Path.of(kept.get(0).replace("Kept the files of a in ", ""));
        assertThat(home.resolve("file")).hasContent("clue");
        try (Stream<Path> files = Files.walk(home.getParent().getParent())) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    @Test
    void blocksWhatNoEngineCanTakeAndSaysHowToGetOne() {
        sample.file("page.adoc", Verify.page("$ true\n$ perl -e 1\n$ true"));
        Verify verify = Verify.of(sample);
        assertThat(verify.verdicts()).containsExactly("passed", "blocked", "blocked");
        assertThat(verify.run().status()).isEqualTo(1);
        assertThat(verify.commands().get(1).reason())
                .contains("does not support", "apt install bubblewrap", "--no-sandbox");
        assertThat(sample.run("verify", "--engine", "system").status()).isEqualTo(3);
    }

    @Test
    void baselineAcceptsOldFailuresWhereverTheyMove() {
        sample.file("page.adoc", Verify.page("$ cat a\n$ cat b"));
        assertThat(sample.run("verify", "--baseline", "known.json").succeeds().out())
                .contains("Recorded 2 failures");
        String recorded = sample.read("known.json");
        sample.file("page.adoc", Verify.page("$ echo >b\n$ cat a\n$ cat b"));
        assertThat(sample.run("verify", "--baseline", "known.json").isClean().out())
                .contains("page.adoc:6: cat b [in the baseline, and now passes]", "1 known");
        sample.file("page.adoc", Verify.page("$ cat a\n$ cat a"));
        Verify verify = Verify.of(sample, "--baseline", "known.json");
        assertThat(verify.commands()).map(Verify.Entry::known).containsExactly(true, false);
        assertThat(verify.run().status()).isEqualTo(1);
        assertThat(verify.run().err()).contains("cat b [in the baseline, and since changed or removed]");
        assertThat(sample.read("known.json")).isEqualTo(recorded);
    }

    @Test
    void aPartialRunKeepsTheRestOfTheBaseline() {
        sample.file("a.adoc", Verify.page("$ cat a")).file("b.adoc", Verify.page("$ cat b"));
        sample.file("manwright.toml", "[verify]\nbaseline = 'known.json'\n");
        assertThat(sample.run("verify").err()).contains("does not exist");
        sample.run("verify", "--update-baseline").isClean();
        sample.file("a.adoc", Verify.page("$ true"))
                .run("verify", "--update-baseline", "a.adoc")
                .isClean();
        assertThat(sample.read("known.json")).contains("cat b").doesNotContain("cat a");
        sample.run("build", "--verify", "-f", "man").succeeds();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[]",
                "{\"version\": 1",
                "{\"version\": 2, \"failures\": []}",
                "{\"version\": 1, \"failures\": [{}]}"
            })
    void refusesADamagedBaseline(String content) {
        sample.file("page.adoc", Verify.page("$ false")).file("known.json", content);
        Sample.Run run = sample.run("verify", "--baseline", "known.json");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("known.json: error: the baseline cannot be read");
    }
}
