package org.manwright.internal.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.output.Output;
import org.manwright.testing.Sample;

/** Which files are planned, and when their keys change. Nothing is typeset. */
class PdfPlanTest {
    private final List<Diagnostic> faults = new ArrayList<>();
    private Sample sample;

    @BeforeEach
    void start(@TempDir Path folder) {
        sample = new Sample(folder);
    }

    private Map<String, String> keys() {
        return new PdfWriter(sample.load(), faults::add)
                .outputs().stream().collect(Collectors.toMap(Output::path, Output::key));
    }

    @Test
    void articlesAreBoundOnlyIfAskedForOrAlone() {
        sample.file("guide.adoc", "= Guide\n\nText.\n");
        assertThat(keys()).containsOnlyKeys("pdf/guide.pdf");
        sample.file("howto/a.adoc", "= A\n\nText.\n").file("howto/b.adoc", "= B\n\nText.\n");
        assertThat(keys()).containsOnlyKeys("pdf/articles.pdf");
        sample.manPage("frob", "Text.");
        assertThat(keys()).containsOnlyKeys("pdf/reference.pdf");
        sample.file("manwright.toml", "[pdf]\narticles = ['howto/*']\n");
        assertThat(keys()).containsOnlyKeys("pdf/reference.pdf", "pdf/articles.pdf");
    }

    @Test
    void volumesNeverShareAName() {
        String book = "= Book\n:doctype: book\n\n== One\n";
        sample.file("reference.adoc", book).file("de/reference.adoc", book).manPage("frob", "Text.");
        assertThat(keys()).containsOnlyKeys("pdf/reference.pdf", "pdf/de-reference.pdf", "pdf/man-pages.pdf");
    }

    @Test
    void theKeyFollowsEveryInput() {
        sample.manPage("frob", "include::part.txt[]\n\nimage::a.png[]\n\nlinkgit:other[1]")
                .file("part.txt", "One.\n")
                .file("a.png", "1")
                .file("look/theme.yml", "base:\n  font_size: 9\n")
                .file("look/fonts/a.ttf", "1")
                .file("manwright.toml", "[pdf]\ntheme = 'look/theme.yml'\n");
        Set<Map<String, String>> seen = new HashSet<>(Set.of(keys()));
        assertThat(seen).contains(keys());
        for (String name : List.of("part.txt", "a.png", "look/theme.yml", "look/fonts/a.ttf")) {
            sample.file(name, "changed\n");
            assertThat(seen.add(keys())).as(name).isTrue();
        }
        for (String more : List.of(
                "page-size = 'A5'", "[manual]\nversion = '2'", "[links]\nexternal = 'https://example.com/{page}'")) {
            sample.file("manwright.toml", sample.read("manwright.toml") + more + "\n");
            assertThat(seen.add(keys())).as(more).isTrue();
        }
    }

    @Test
    void imagesAreNotFetchedOrTakenFromOutside() throws IOException {
        sample.file("secret.png", "1")
                .manPage(
                        "docs/frob",
                        "image::../secret.png[]\n\nimage::link.png[]\n\nimage::https://example.invalid/a.png[]\n\nimage::gone.png[]\n\nimage:a.gif[]");
        Files.createSymbolicLink(sample.path("docs/link.png"), sample.path("secret.png"));
        keys();
        assertThat(faults)
                .extracting(fault -> fault.position().line() + " " + fault.rule())
                .containsExactly(
                        "9 outside-source", "11 outside-source", "13 pdf-image", "15 pdf-image", "17 pdf-image");
    }

    @Test
    void aThemeOutsideIsRefused() {
        sample.file("theme.yml", "")
                .manPage("docs/frob", "Text.")
                .file("docs/manwright.toml", "[pdf]\ntheme = '../theme.yml'\n");
        assertThat(keys()).isEmpty();
        assertThat(faults).extracting(Diagnostic::rule).containsExactly("outside-source");
    }
}
