package org.manwright.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.manwright.internal.model.Header;
import org.manwright.internal.model.Page;
import org.manwright.internal.project.Manual;
import org.manwright.testing.Sample;

class DiscoveryTest {
    @TempDir
    Path folder;

    private static List<String> kinds(Manual manual) {
        return manual.pages().stream()
                .map(page -> page.path() + " " + page.kind())
                .toList();
    }

    @Test
    void titlesAndIncludesDecideWhatAFileIs() {
        Manual manual = new Sample(folder)
                .manPage("frob", "include::options.txt[]")
                .file("options.txt", "-x:: Cross.\n")
                .file("user-manual.asc", "= Manual\n\ninclude::chapter.asciidoc[leveloffset=+1]\n")
                .file("chapter.asciidoc", "= Chapter\n\nText.\n")
                .file("notes/v1.2.txt", "// A comment.\n[[top]]\nNotes (2024)\n============\n\nText.\n")
                .file("guide.adoc", "= Guide\n:doctype: book\n")
                .file(".hidden/draft.adoc", "= Draft\n")
                .load();
        assertThat(kinds(manual))
                .containsExactly("frob MAN_PAGE", "guide BOOK", "notes/v1.2 ARTICLE", "user-manual BOOK");
        assertThat(manual.diagnostics()).isEmpty();
    }

    @Test
    void configOverridesDiscovery() {
        Manual manual = new Sample(folder)
                .file(
                        "manwright.toml",
                        "[source]\nexclude = 'old'\nbooks = 'a.*'\narticles = ['b.*', 'user-*']\nfragments = 'c.*'")
                .file("a.adoc", "= A\n")
                .file("b.adoc", "No title.\n")
                .file("c.adoc", "= C\n")
                .file("user-manual.adoc", "= U\n")
                .file("old/d.adoc", "= D\n")
                .load();
        assertThat(kinds(manual)).containsExactly("a BOOK", "b ARTICLE", "user-manual ARTICLE");
    }

    @Test
    void pageWrittenInTheMannerOfRoffGetsItsRealName() {
        Sample sample =
                new Sample(folder).file("frobrc.5.txt", "FROBRC(5)\n=========\n\nNAME\n----\nfrobrc \\- settings\n");
        sample.run("build", "-f", "man").isClean();
        assertThat(sample.read("_build/man/man5/frobrc.5")).contains("frobrc \\- settings");
    }

    @Test
    void mailHeaderIsMetadata() {
        Page page = new Sample(folder)
                .file("howto.txt", "From: Ada <ada@example.com>\nAbstract: Two\n lines.\n\nHow to\n======\n\nText.\n")
                .load()
                .pages()
                .get(0);
        assertThat(page.title().plain()).isEqualTo("How to");
        assertThat(page.header().mail()).contains(new Header.Field("Abstract", "Two lines."));
        assertThat(page.blocks())
                .singleElement()
                .extracting(block -> block.info().position().line())
                .isEqualTo(8);
    }

    @Test
    void underlinedTitlesSetTheDialectOfEveryPage() {
        Sample sample = new Sample(folder)
                .manPage("frob", "'word'\n\n----\na\tb\n----")
                .file("a.txt", "One\n===\n")
                .file("b.txt", "Two\n===\n");
        assertThat(sample.run("build", "-o", "-", "frob.adoc").out()).contains("\\fIword", "a       b");
        sample.file("manwright.toml", "source.compat-mode = false");
        assertThat(sample.run("build", "-o", "-", "frob.adoc").out()).contains("\\(aqword");
    }

    @Test
    void commandListsComeFromNameLines() {
        Sample sample = new Sample(folder)
                .file("command-list.txt", "# name category\nfrob-b main\nfrob-a main extra\n")
                .manPage("docs/frob-a", "A.")
                .manPage("docs/frob-b", "B.")
                .manPage("docs/frob", "include::{build_dir}/cmds-main.adoc[]");
        sample.run("build").isClean();
        assertThat(sample.read("_build/man/man1/frob.1"))
                .containsSubsequence("\\fBfrob\\-a\\fR(1)\n.RS 4\nadjust widgets.", "frob\\-b");
    }

    @Test
    void generatedIncludesAreFoundThroughAFlag() {
        Sample sample = new Sample(folder)
                .file("made/tools.adoc", "Generated.\n")
                .manPage("docs/frob", "include::{build_dir}/tools.adoc[]")
                .manPage("docs/other", "Fine.");
        Sample.Run run = sample.run("build");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err())
                .startsWith("docs/frob.adoc:9: error: the included file 'tools.adoc' does not exist [missing-include]")
                .contains("-I DIR or -a build_dir=DIR");
        assertThat(sample.path("_build/man/man1/other.1")).exists();
        for (List<String> flag : List.of(List.of("-I", "made"), List.of("-a", "build_dir=made"))) {
            sample.run("build", flag.get(0), flag.get(1)).isClean();
            assertThat(sample.read("_build/man/man1/frob.1")).contains("Generated.");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "tag=a|in both",
                "tags=a;!b|in",
                "tag=!a|before after",
                "tags=**;!*|before after",
                "tag=*|in both",
                "lines=1;8..-1|before after"
            })
    void includesSelectLines(String selection, String words) {
        Manual manual = new Sample(folder)
                .file("part.adoc", "before\n// tag::a[]\nin\n// tag::b[]\nboth\n// end::b[]\n// end::a[]\nafter\n")
                .file("page.adoc", "= Page\n\ninclude::part.adoc[" + selection + "]\n")
                .load();
        assertThat(manual.pages().get(0).blocks().get(0).texts().get(0).plain()).isEqualToNormalizingWhitespace(words);
    }
}
