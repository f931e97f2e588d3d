package org.manwright.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.testing.Sample;

class SiteLinksTest {
    private final Sample sample;
    private final WrittenSite site;

    SiteLinksTest(@TempDir Path folder) {
        sample = new Sample(folder);
        site = WrittenSite.of(sample);
    }

    private Sample.Run build() {
        return sample.run("build", "-f", "html");
    }

    @Test
    void linksWorkFromSubfoldersAndOddNames() throws Exception {
        sample.manPage("frob", "[[why]]\n--all:: All.\ncore.size:: Size.")
                .file("how to/\u00e9t\u00e9.adoc", """
                        = Summer

                        linkgit:frob[1] linkgit:absent[1] xref:../frob.adoc#why[x] link:../frob.adoc[source]
                        link:../frob.html#option--all[option] `core.SIZE` link:data.csv[data] link:../config-reference.html[keys]
                        """)
                .file("how to/data.csv", "1,2");

        build().isClean();

        assertThat(site.links("how to/\u00e9t\u00e9.html", ".text a"))
                .containsExactly(
                        "frob(1) -> ../frob.html",
                        "x -> ../frob.html#why",
                        "source -> ../frob.html",
                        "option -> ../frob.html#option--all",
                        "core.SIZE -> ../frob.html#config-core.size",
                        "data -> data.csv",
                        "keys -> ../config-reference.html");
        assertThat(site.top().resolve("how to/data.csv")).hasContent("1,2");
        site.isSound();
    }

    @Test
    void whatLeadsNowhereIsReportedAtItsLineAndPrintedAsText() throws Exception {
        sample.manPage(
                "frob", "link:frub.html[one]\nlink:frob.html#nowhere[two]\n<<nothing,three>>\nimage:no.png[four]");

        assertThat(build().succeeds().err())
                .contains(
                        "frob.adoc:9: warning: the site has no page or file 'frub.html' [dead-link]",
                        "Did you mean 'frob.html'?")
                .contains("frob.adoc:10: warning: there is no anchor 'nowhere' in frob.html [dead-link]")
                .contains("frob.adoc:12: warning: there is no file 'no.png' [missing-image]");
        assertThat(site.texts("frob.html", ".text p")).containsExactly("one two three four");
        assertThat(site.links("frob.html", ".text p a")).isEmpty();
        site.isSound();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "link:javascript:alert(1)[x]",
                "link:JavaScript:alert(1)[x]",
                "link:data:text/html,x[x]",
                "link:++java&#9;script:alert(1)++[x]",
                "image:https://example.org/a.png[x,link=javascript:alert(1)]",
                "pass:[<a href=\" javascript:alert(1)\">x</a>]"
            })
    void noLinkRunsAScript(String link) {
        sample.manPage("frob", link);

        assertThat(build().err()).contains("warning");
        assertThat(site.page("frob.html").select(".text p a").eachAttr("href")).isSubsetOf("#");
    }

    @Test
    void imagesComeFromTheRepositoryAndNoFurther(@TempDir Path outside) throws Exception {
        sample.file("art/a.png", "inside")
                .manPage("docs/frob", "image:../art/a.png[a] image:leak.png[b] link:leak.png[c] link:.env[d]")
                .file("docs/.env", "hidden");
        Files.createSymbolicLink(sample.path("docs/leak.png"), Files.writeString(outside.resolve("b.png"), "outside"));

        Sample.Run run = sample.run("build", "-f", "html", "-I", "art");

        assertThat(run.status()).isOne();
        assertThat(run.err()).contains("docs/frob.adoc:9: error: 'leak.png' lies outside");
        assertThat(site.page("frob.html").select(".text img").eachAttr("src"))
                .singleElement()
                .satisfies(source -> assertThat(site.top().resolve(source)).hasContent("inside"));
        assertThat(site.top()).isDirectoryNotContaining("glob:**/{leak.png,.env}");
    }

    @Test
    void handWrittenMarkupIsCheckedInTheWrittenSite() {
        sample.manPage("frob", "++++\n<a href=\"frob.html#gone\">x</a>\n++++")
                .file("site/about.html", "<h1>About</h1>\n<a href='frob.html#_name'>a</a>\n<img src='gone.png'>");

        assertThat(build().succeeds().err().lines().filter(line -> line.contains("warning")))
                .containsExactly(
                        "frob.adoc:10: warning: the link to 'frob.html#gone' in frob.html leads nowhere [dead-link]",
                        "site/about.html:3: warning: the link to 'gone.png' in about.html leads nowhere [dead-link]");
    }

    @Test
    void autolinksApplyToProseAndNeverNest() {
        sample.manPage("frob", "*bug 12* `bug 13` https://example.org/[bug 14] <a@b>\n\n bug 15\n\n=== bug 16")
                .file("manwright.toml", """
                        [[site.autolinks]]
                        pattern = 'bug (\\d+)'
                        url = "https://bugs.example/{1}"
                        [[site.autolinks]]
                        pattern = '\\d+|<\\S+@\\S+>'
                        url = "https://list.example/?q={0}"
                        """);

        build().isClean();

        assertThat(site.links("frob.html", ".text a:not(.permalink)"))
                .containsExactly(
                        "bug 12 -> https://bugs.example/12",
                        "bug 14 -> https://example.org/",
                        "<a@b> -> https://list.example/?q=%3Ca@b%3E");
    }

    @Test
    void anAutolinkThatNeverEndsIsRefused() {
        sample.manPage("frob", "a".repeat(80))
                .file("manwright.toml", "[[site.autolinks]]\npattern = '(.*a){20}b'\nurl = 'https://example.org/'");

        Sample.Run run = build();

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("manwright.toml:2: error: this autolink pattern takes too long");
    }

    @Test
    void aPublishedSiteHasASitemapCanonicalLinksAndRedirects() {
        sample.manPage("frob", "Text.").file("manwright.toml", """
                [site]
                url = "https://example.org/docs"
                [site.redirects]
                "old/frob.html" = "frob.html#_description"
                "lost.html" = "frob.html#nothing"
                """);

        assertThat(build().succeeds().err())
                .startsWith("manwright.toml:5: warning: the site has no 'frob.html#nothing'");

        assertThat(site.texts("sitemap.xml", "loc"))
                .containsExactly(
                        "https://example.org/docs/command-index.html",
                        "https://example.org/docs/frob.html",
                        "https://example.org/docs/");
        assertThat(site.links("frob.html", "link[rel=canonical]"))
                .containsExactly(" -> https://example.org/docs/frob.html");
        assertThat(site.links("old/frob.html", "a")).containsExactly("moved -> ../frob.html#_description");
        assertThat(site.page("404.html").select("link[rel=stylesheet]").eachAttr("href"))
                .allMatch(url -> url.startsWith("/docs/static/"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "url = 'example.org'",
                "color = 'red; } *{display:none'",
                "logo = 'absent.png'",
                "redirects = {'../up.html' = 'frob.html'}",
                "autolinks = [{pattern = '(', url = 'https://a/'}]",
                "autolinks = [{pattern = 'a', url = 'javascript:{0}'}]",
                "autolinks = [{pattern = 'a', url = 'https://a/{1}'}]"
            })
    void aWrongSettingIsRefusedAtItsLine(String setting) {
        Sample.Run run = sample.manPage("frob", "Text.")
                .file("manwright.toml", "[site]\n" + setting)
                .run("build");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("manwright.toml:2: error:").contains("[config-value]");
    }
}
