package org.manwright.internal.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.asciidoc.ManwrightExtensions;
import org.manwright.testing.Judges;
import org.manwright.testing.Sample;

class InlineTest {
    @TempDir
    Path folder;

    private String roff(String body) {
        return new Sample(folder)
                .manPage("frob", body)
                .run("build", "-o", "-", "frob.adoc")
                .isClean()
                .out();
    }

    @ParameterizedTest
    @ValueSource(strings = {"linkgit", "gitlink", "man", "linkfrob", "manref"})
    void everySpellingLinksFromASubfolder(String macro) {
        Sample sample = new Sample(folder)
                .file("manwright.toml", "links.macros = 'manref'")
                .manPage("frob-a--b", "Text.")
                .file("howto/use.adoc", "= Use\n\nSee " + macro + ":frob-a--b[1] and " + macro + ":frob-a{litdd}b[1].");
        sample.run("build").isClean();
        assertThat(sample.read("_build/html/howto/use.html"))
                .containsPattern("See <a [^>]*href=\"../frob-a--b.html\".* and <a [^>]*href=\"../frob-a--b.html\"");
        assertThat(Judges.xpath(
                        sample.path("_build/docbook/howto/use.xml"),
                        "count(//citerefentry[refentrytitle='frob-a--b'][manvolnum=1])"))
                .isEqualTo("2");
    }

    @Test
    void pageOfAnotherProjectLinksOnlyThroughAPattern() {
        Sample sample = new Sample(folder).manPage("frob", "man:ls[1] and man:git-gc[1]");
        sample.run("build").isClean();
        assertThat(sample.read("_build/html/frob.html")).doesNotContain("ls.html");
        sample.file(
                        "manwright.toml",
                        "[links]\nexternal = 'https://a.example/{section}/{page}'\npages.'git-*' = 'https://b.example/{page}'")
                .run("build")
                .isClean();
        assertThat(sample.read("_build/html/frob.html"))
                .contains("href=\"https://a.example/1/ls\"", "href=\"https://b.example/git-gc\"");
    }

    @Test
    void otherMacrosAreLeftAlone() {
        assertThat(roff("\\linkgit:a[1] woman:b[2] link:c[d] linkgit:e[1]"))
                .contains("linkgit:a[1] woman:b[2] d <c> \\fBe\\fR(1)");
    }

    @Test
    void synopsisHasKeywordsAndPlaceholdersButNoMarkup() {
        assertThat(roff("[synopsis]\nfrob [--[no-]x] *a* -- <b>..<c>..."))
                .contains(
                        "\\fBfrob\\fR [\\fB\\-\\-\\fR[\\fBno\\-\\fR]\\fBx\\fR] \\fB*a* \\-\\-\\fR \\fI<b>\\fB..\\fI<c>\\fR...");
    }

    @Test
    void placeholdersInCodeAreEmphasised() {
        assertThat(roff("`--level=<n>`")).contains("\\fB\\-\\-level=\\fI<n>\\fR");
    }

    @Test
    void bracketsBeforeCodeAreNotLostAsARole() {
        assertThat(roff("[--all]`x`")).contains("[\\-\\-all]\\fBx");
    }

    @Test
    void conditionalsSeeEachFormatsBackend() {
        Sample sample = new Sample(folder)
                .manPage(
                        "frob",
                        "ifdef::backend-manpage[For terminals.]\nifdef::basebackend-html[For browsers.]\nifdef::basebackend-docbook[For tools.]");
        sample.run("build").isClean();
        assertThat(sample.read("_build/man/man1/frob.1"))
                .contains("For terminals.")
                .doesNotContain("browsers", "tools");
        assertThat(sample.read("_build/html/frob.html"))
                .contains("For browsers.")
                .doesNotContain("terminals");
        assertThat(sample.read("_build/docbook/frob.xml"))
                .contains("For tools.")
                .doesNotContain("browsers");
    }

    @Test
    void rubyExtensionLoadsFromTheCommandLine() {
        Sample sample = new Sample(folder).manPage("frob", "shout:now[]").file("shout.rb", """
                Asciidoctor::Extensions.register do
                  inline_macro :shout do
                    process {|parent, target| create_inline parent, :quoted, target.upcase, type: :strong }
                  end
                end
                """);
        assertThat(sample.run("build", "-o", "-", "-r", "shout.rb", "frob.adoc")
                        .isClean()
                        .out())
                .contains("\\fBNOW");
    }

    @Test
    void extensionsWorkInAPlainAsciidoctorJ() {
        try (Asciidoctor asciidoctor = Asciidoctor.Factory.create()) {
            ManwrightExtensions.register(asciidoctor);
            String page =
                    "[qanda]\nOne?:: linkgit:frob[1]\n----\ncode\n----\n\n[[two]]\nTwo?:: B.\n\nSee <<two>>.\n\n[synopsis]\nfrob *<a>*";
            assertThat(asciidoctor.convert(page, Options.builder().build()))
                    .containsOnlyOnce("qlist qanda")
                    .doesNotContain("dlist")
                    .contains(
                            "<a href=\"frob.html\">frob(1)</a>",
                            "<a href=\"#two\">Two?</a>",
                            "id=\"two\"",
                            "frob *&lt;a&gt;*");
            assertThat(asciidoctor.convert(
                            page, Options.builder().backend("docbook5").build()))
                    .contains("<refentrytitle>frob</refentrytitle><manvolnum>1</manvolnum>");
        }
    }
}
