package org.manwright.internal.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.testing.Judges;
import org.manwright.testing.Sample;

/** Pages that stock Asciidoctor gets wrong, and others of the same kinds. */
class MisrenderedTest {
    @TempDir
    Path folder;

    private Sample.Run build(String name) {
        String source = Path.of("src/test/resources/misrendered", name + ".adoc")
                .toAbsolutePath()
                .toString();
        return new Sample(folder).run("build", "-a", "compat-mode", "-a", "tabsize=8", source);
    }

    private String text() {
        return Judges.text(folder.resolve("_build/man/man1/frob.1"));
    }

    private String textOf(String body) {
        new Sample(folder).manPage("frob", body).run("build", "-f", "man").isClean();
        Judges.assertCleanRoff(folder.resolve("_build/man"));
        return text();
    }

    private String xpath(String name, String expression) {
        return Judges.xpath(folder.resolve("_build/docbook/" + name + ".xml"), expression);
    }

    @Test
    void nestedFontsEndWithTheirSpans() {
        build("01-nested-fonts").isClean();
        assertThat(Judges.overstruck(folder.resolve("_build/man/man1/frob.1")))
                .contains("n\bno\bow\bw and afterwards relax.");
    }

    @Test
    void characterReferencesAreDecodedOnce() {
        build("03-litdd-name").isClean();
        assertThat(Judges.text(folder.resolve("_build/man/man1/frob-sync--worker.1")))
                .contains("starts frob-sync--worker.");
        assertThat(xpath("03-litdd-name", "//refmeta/refentrytitle")).isEqualTo("frob-sync--worker");
    }

    @Test
    void tableRowsHaveNoEmptyLine() {
        build("06-table-blank-lines").isClean();
        assertThat(text().lines().filter(line -> line.matches(".*[\u2500-\u257f].*")))
                .hasSize(5);
    }

    @Test
    void attachedParagraphFollowsItsTerm() {
        build("07-term-then-block").isClean();
        assertThat(text()).containsPattern("--hard\n +Turn the knob with a wrench");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "+\n----\nfirst\n----",
                "* first",
                ". first",
                "first;; more",
                "+\n--\nfirst\n--",
                "+\n____\nfirst\n____",
                "+\n[verse]\nfirst",
                "+\n.first\nmore",
                "+\n[role=setup]\n----\n$ true\n----\n+\nfirst"
            })
    void anyBlockFollowsItsTerm(String description) {
        assertThat(textOf("-x::\n" + description)).containsPattern("-x\n.*first");
    }

    @Test
    void literalSpacesAreKept() {
        build("08-literal-spaces").isClean();
        List<String> lines =
                text().lines().filter(line -> line.matches(".* (done|ok)")).toList();
        assertThat(lines).hasSize(2);
        assertThat(lines.get(0).lastIndexOf(' ')).isEqualTo(lines.get(1).lastIndexOf(' '));
    }

    @Test
    void overlappingMarkupIsValidAndReported() {
        assertThat(build("10-overlapping-markup").succeeds().err())
                .containsPattern(":12: warning: .*\\[overlapping-markup]");
        assertThat(text()).contains("Files named *.wdg or old-* backups are skipped.");
        Judges.assertValidDocBook(folder.resolve("_build/docbook"));
    }

    @Test
    void anchorsStayInTheirQandaList() {
        build("11-qanda-anchors").isClean();
        assertThat(xpath("11-qanda-anchors", "concat(count(//qandaset), count(//qandaentry))"))
                .isEqualTo("12");
        assertThat(text()).contains("2. Why is frob slow?", "Read Why is frob slow? first.");
    }

    @Test
    void versionIsInTheFooterAndTheRefentry() {
        build("13-refentry-metadata").isClean();
        assertThat(xpath("13-refentry-metadata", "/refentry/refmeta/refmiscinfo[@class='version']"))
                .isEqualTo("7.4.1");
        assertThat(text().strip().lines().reduce((first, last) -> last).orElseThrow())
                .startsWith("Frob 7.4.1");
    }

    @Test
    void unclosedFenceIsAnError() {
        Sample.Run run = build("25-mismatched-fence");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).containsPattern(":12: error: .*\\[unclosed-block]");
    }

    @Test
    void longSynopsisLinesFoldWithAHangingIndent() {
        String text = textOf(
                "[synopsis]\n----\nfrob get" + " [--option=<value>]".repeat(5) + "\n\nfrob set\n         <name>\n----");
        assertThat(text).contains("""
                       frob get [--option=<value>] [--option=<value>] [--option=<value>]
                           [--option=<value>] [--option=<value>]

                       frob set
                                <name>
                """);
    }

    @Test
    void codeIsCopyableAscii() {
        String code = ".x --a='b' \"c\" `d` ~e ^f \\fB\n'g";
        assertThat(textOf("----\n" + code + "\n----").lines().map(String::strip))
                .containsSequence(code.lines().toList());
        assertThat(new Sample(folder).read("_build/man/man1/frob.1")).contains("\\&.x \\-\\-a=\\(aqb\\(aq");
    }
}
