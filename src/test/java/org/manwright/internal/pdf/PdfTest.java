package org.manwright.internal.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.testing.Sample;

class PdfTest {
    private static final String SVG = "<svg xmlns='http://www.w3.org/2000/svg' width='60' height='20'>%s</svg>";
    private Sample sample;

    @BeforeEach
    void start(@TempDir Path folder) {
        sample = new Sample(folder);
    }

    private PdfFile pdf(String name) throws IOException {
        return PdfFile.read(sample.path("_build/pdf/" + name + ".pdf"));
    }

    @Test
    void aBookKeepsEveryKindOfBlock() throws IOException {
        sample.file(
                        "handbook.adoc",
                        PdfTest.class.getResourceAsStream("every-block.adoc").readAllBytes())
                .file("dot.svg", SVG.formatted("<circle cx='10' cy='10' r='8'/>"))
                .manPage("frob", "Text.")
                .run("build", "-f", "pdf")
                .succeeds();
        PdfFile book = pdf("handbook");
        assertThat(book.pages().get(0))
                .isEqualTo("The Widget Handbook A <guide> & more Ada Example, Bo Example Version 2.1 · 2026-01-31");
        assertThat(book.pages().get(1)).startsWith("Contents Preface").contains("1.1. Lists");
        assertThat(book.bookmarks())
                .containsSubsequence(
                        "Contents", "Preface", "1. Text", "  1.1. Lists", "2. Tables", "Appendix A: Extra", "Index");
        assertThat(book.text())
                .containsSubsequence(
                        "Opening words",
                        "A shared note.",
                        "code <name>",
                        "A widget is indexed",
                        "Größe, 日本語",
                        "$ frob <file> && echo done ①",
                        "① Explains the call.",
                        "frob [--force] <file>...",
                        "An admonition.",
                        "Sidebar text.",
                        "Example 1. Example title",
                        "Some Author, Some Work",
                        "second line",
                        "A Poet",
                        "Passed through.",
                        "Discrete heading",
                        "Figure 1. A dot",
                        "clip.mp4",
                        "c. third",
                        "--force, -f",
                        "Beside it.",
                        "1. Why frob? Because. 2. How? Like this: frob now 3. And then? Rest.",
                        "Table 1. Sizes",
                        "in a list",
                        "Total",
                        "[ref] A cited work.",
                        "gadget small")
                .doesNotContain("hidden-setup");
        assertThat(book.links()).doesNotContainValue(null).containsKeys("handbook:ref", "handbook:top");
        assertThat(book.links().get("handbook:why")).contains("Why frob?");
        assertThat(book.urls()).contains("reference.pdf#nameddest=frob", "https://example.com/a/b?c=d&e=f");
    }

    @Test
    void manPagesLinkToEachOtherInOneReproducibleVolume() throws IOException {
        sample.manPage(
                        "frob",
                        "See linkgit:größe[5], <<notes>> and link:size.html#notes[theirs].\n\n[[notes]]\n== NOTES\n\nOf frob.\n"
                                + "ifdef::backend-pdf[]\nOn paper.\nendif::[]\nifdef::backend-html5[]\nOn screen.\nendif::[]")
                .file(
                        "size.adoc",
                        "= größe(5)\n\n== NAME\n\ngröße - sizes\n\n[[notes]]\n== NOTES\n\nOf sizes. link:javascript:alert(1)[Click] \u0915\n")
                .file("manwright.toml", "[manual]\nproject = 'Frob'\n");

        assertThat(sample.run("build", "-f", "pdf").succeeds().err())
                .contains("size.adoc:10: warning: the PDF font has no glyph for U+0915 [pdf-glyph]");
        PdfFile volume = pdf("reference");
        assertThat(volume.bookmarks())
                .containsSubsequence(
                        "Commands (1)", "  frob(1)", "    NOTES", "File formats (5)", "  größe(5)", "    NOTES");
        assertThat(volume.pages().get(1)).contains("frob(1) adjust widgets");
        assertThat(volume.text()).contains("On paper.").doesNotContain("On screen.");
        assertThat(volume.links()).doesNotContainValue(null);
        assertThat(volume.links().get("size")).startsWith("größe(5)");
        assertThat(volume.links().get("frob:notes")).contains("Of frob.");
        assertThat(volume.links().get("size:notes")).contains("Of sizes.");
        assertThat(volume.urls()).isEmpty();

        sample.run("build", "-f", "pdf", "-o", "again").succeeds();
        assertThat(sample.path("again/pdf/reference.pdf"))
                .hasSameBinaryContentAs(sample.path("_build/pdf/reference.pdf"));
    }

    @Test
    void aCellTallerThanAPageIsNotCutOff() throws IOException {
        sample.file(
                        "guide.adoc",
                        "= Guide\n\n|===\n|Key |Meaning\n\n|a |" + "Word. ".repeat(800) + "Last.\n|b |Short.\n|===\n")
                .run("build", "-f", "pdf")
                .isClean();
        assertThat(pdf("guide").text()).containsSubsequence("Key a Meaning Word.", "Last.", "Key b Meaning Short.");
    }

    @Test
    void aThemeChangesSingleKeys() throws IOException {
        sample.file("guide.adoc", "= Guide\n\nText. xref:other.adoc#there[]\n")
                .file("other.adoc", "= Other\n\n[[there]]\n== There\n")
                .file("theme/pdf/logo.svg", SVG.formatted("<text y='15'>LOGO</text>"))
                .file(
                        "theme/pdf/base.yml",
                        "footer:\n  recto:\n    left:\n      content: Ours\n    center:\n      content: image:logo.svg[]\n")
                .file("theme/pdf/theme.yml", "extends: [default, ./base.yml]\nlink:\n  font-color: #000000\n")
                .file(
                        "manwright.toml",
                        "[pdf]\npage-size = 'letter'\narticles = ['guide.*']\n[site]\nurl = 'https://example.org/'\n")
                .run("build", "-f", "pdf")
                .isClean();
        assertThat(pdf("guide").text()).contains("Guide Text.", "Ours", "LOGO");
        assertThat(pdf("guide").urls()).containsExactly("https://example.org/other.html#there");
        assertThat(pdf("guide").width()).isEqualTo(612);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "extends: ../outside.yml",
                "extends: ./link.yml",
                "font:\n  catalog:\n    Mine: OUTSIDE.svg",
                "page:\n  background_image: image:OUTSIDE.svg[]",
                "footer:\n  recto:\n    left:\n      content: 'pass:[<img src=\"OUTSIDE.svg\" format=\"svg\" alt=\"a\" width=\"9\">]'"
            })
    void aThemeReadsNothingOutside(String theme) throws IOException {
        sample.file("outside.yml", "base:\n  font_size: 9\n")
                .file("outside.svg", SVG.formatted("<text y='15'>SECRET</text>"))
                .file("docs/guide.adoc", "= Guide\n\nText.\n")
                .file(
                        "docs/theme.yml",
                        theme.replace("OUTSIDE", sample.path("outside").toString()))
                .file("docs/manwright.toml", "[pdf]\ntheme = 'theme.yml'\n");
        Files.createSymbolicLink(sample.path("docs/link.yml"), sample.path("outside.yml"));
        Sample.Run run = sample.run("build", "-f", "pdf,docbook");
        assertThat(run.err())
                .contains(
                        "docs/theme.yml: error: guide.pdf was not written",
                        "is not a font, image or theme in the theme's folder");
        assertThat(run.status()).isEqualTo(1);
        assertThat(sample.path("_build/pdf/guide.pdf")).doesNotExist();
        assertThat(sample.path("_build/docbook/guide.xml")).exists();
    }

    @Test
    void aDamagedImageIsReportedAndAnSvgLoadsNoFile() throws IOException {
        sample.file("inner.svg", SVG.formatted("<text y='15'>SECRET</text>"))
                .file("outer.svg", SVG.formatted("<image href='inner.svg' width='60' height='20'/>"))
                .file("bad.png", "no picture")
                .file("guide.adoc", "= Guide\n\nimage::outer.svg[]\n\nimage::bad.png[Stand-in]\n");
        assertThat(sample.run("build", "-f", "pdf").succeeds().err())
                .contains("guide.adoc:3: warning", "guide.adoc:5: warning", "[pdf-image]");
        assertThat(sample.run("build", "-f", "pdf").err()).as("from the cache").contains("guide.adoc:5: warning");
        assertThat(pdf("guide").text()).contains("Stand-in").doesNotContain("SECRET");
    }
}
