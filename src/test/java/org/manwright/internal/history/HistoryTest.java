package org.manwright.internal.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.internal.repository.SampleRepository;
import org.manwright.testing.Sample;

class HistoryTest {
    private static final String MARKUP = "<script>alert(1)</script> & ]]> *so*";
    private Sample sample;
    private SampleRepository git;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        sample = new Sample(folder.resolve("frob"))
                .manPage("docs/frob", "include::shared text.inc[]")
                .manPage("docs/old", "Soon gone.")
                .manPage("docs/c++", "Steady.")
                .file("docs/shared text.inc", "First wording.\n");
        git = new SampleRepository(sample).origin("https://token@github.com/example/frob.git");
        git.commit("Start");
        git.mark("tags/v1.0");
        Files.delete(sample.path("docs/old.adoc"));
        sample.manPage("docs/new", "Fresh.");
        git.commit("Replace a page");
        git.mark("remotes/origin/release/2");
        sample.file("docs/shared text.inc", "Second wording.\n");
        git.commit(MARKUP + "\u0001");
        sample.file("main.c", "");
        git.commit("Touch no page");
    }

    @AfterEach
    void close() {
        git.close();
    }

    private Sample.Run build(String config) {
        return sample.file("docs/manwright.toml", config).run("build", "-f", "html");
    }

    private Document page(String name) {
        return Jsoup.parse(sample.read("_build/html/" + name));
    }

    private List<String> switcher(String name) {
        return page(name).select(".versions a").stream()
                .map(link -> link.ownText() + " " + link.attr("href"))
                .toList();
    }

    @Test
    void aPageNamesItsLastChangeAndItsSource() throws IOException {
        build("").isClean();
        Element history = page("frob.html").expectFirst(".history");
        assertThat(history.text()).startsWith("Last changed 2025-01-03 by Ada Example: " + MARKUP);
        assertThat(history.select("script")).isEmpty();
        assertThat(page("c++.html").select(".history a").eachAttr("href"))
                .containsExactly(
                        "https://github.com/example/frob/commit/"
                                + sample.read(".git/refs/tags/v1.0").strip(),
                        "https://github.com/example/frob/blob/main/docs/c%2B%2B.adoc",
                        "https://github.com/example/frob/edit/main/docs/c%2B%2B.adoc");

        sample.manPage("docs/c++", "Moved.");
        git.commit("Move it");
        build("").isClean();
        assertThat(page("c++.html").select(".history").text()).contains("Move it");
    }

    @Test
    void linksCanBeConfigured() {
        build(
                        "[history]\nlast-change = false\nfeed = 0\nbranch = 'next'\nedit-url = ''\nsource-url = 'https://example.org/tree/{path}?h={ref}'\n")
                .isClean();
        assertThat(page("frob.html").select(".history").text()).isEqualTo("View source");
        assertThat(page("frob.html").select(".history a").attr("href"))
                .isEqualTo("https://example.org/tree/docs/frob.adoc?h=next");
        assertThat(sample.path("_build/html/changes.atom")).doesNotExist();
        assertThat(build("[history]\nedit-url = 'javascript:{path}'\nsource-url = 'https://example.org/{file}'\n")
                        .err())
                .contains(
                        "manwright.toml:2: error: 'history.edit-url' is not a web address",
                        "manwright.toml:3: error: 'history.source-url' has the wrong placeholders");
    }

    @Test
    void theFeedListsChangedPages() throws Exception {
        build("[site]\nurl = 'https://example.org/frob/'\n[history]\nfeed = 2\n")
                .isClean();
        assertThat(page("frob.html").select("link[type=application/atom+xml]").attr("href"))
                .isEqualTo("changes.atom");
        DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(sample.path("_build/html/changes.atom").toFile());
        Document feed = Jsoup.parse(sample.read("_build/html/changes.atom"), Parser.xmlParser());
        assertThat(feed.select("feed > updated").text()).isEqualTo("2025-01-03T12:00:00Z");
        assertThat(feed.select("entry > title").eachText()).containsExactly(MARKUP, "Replace a page");
        assertThat(feed.select("entry > content a").eachAttr("href"))
                .containsExactly("https://example.org/frob/frob.html", "https://example.org/frob/new.html");
    }

    @Test
    void eachVersionHasASiteAndTheSwitcherKeepsThePage() throws IOException {
        String config = "[site]\nurl = 'https://example.org/'\n[history]\nversions = ['v*', 'release/*']\n";
        sample.file("docs/theme/static/custom.css", "p { color: teal }");
        build(config).isClean();
        assertThat(switcher("new.html"))
                .containsExactly(
                        "latest new.html", "release/2 versions/release-2/new.html", "v1.0 versions/v1.0/index.html");
        assertThat(switcher("versions/v1.0/frob.html"))
                .containsExactly("latest ../../frob.html", "release/2 ../release-2/frob.html", "v1.0 frob.html");
        Document old = page("versions/v1.0/frob.html");
        assertThat(old.text())
                .contains("First wording.", "Frob 1.0", "Ada Example: Start")
                .doesNotContain("Edit this");
        assertThat(old.select("link[rel=canonical]").attr("href"))
                .isEqualTo("https://example.org/versions/v1.0/frob.html");
        assertThat(sample.path("_build/html/versions/v1.0/static/custom.css")).hasContent("p { color: teal }");

        assertThat(sample.run("build", "-f", "html", "-v").succeeds().err())
                .as("no version is read again")
                .containsOnlyOnce("read the cache");
        String before = sample.read("_build/html/versions/v1.0/old.html");
        Files.delete(sample.path("_build/html/versions/v1.0/old.html"));
        build(config).isClean();
        assertThat(sample.read("_build/html/versions/v1.0/old.html")).isEqualTo(before);

        build(config + "most-versions = 1\n").isClean();
        assertThat(sample.path("_build/html/versions/v1.0")).doesNotExist();
        assertThat(switcher("versions/release-2/frob.html")).hasSize(2);
    }

    @Test
    void aFaultyVersionIsAWarning() throws IOException {
        Path secret =
                sample.file("../secret.inc", "SECRET").path("../secret.inc").normalize();
        Files.createSymbolicLink(sample.path("docs/link.inc"), secret);
        sample.manPage("docs/new", "include::link.inc[]\n\ninclude::" + sample.path("docs/untracked.inc") + "[]");
        git.commit("Reach out");
        git.mark("tags/v2");
        sample.file("docs/manwright.toml", "nonsense");
        git.commit("Break the configuration");
        git.mark("tags/v3");
        sample.manPage("docs/new", "Fine.").file("docs/untracked.inc", "SECRET");
        assertThat(build("[history]\nversions = ['v2', 'v3', 'v4']\n")
                        .succeeds()
                        .err())
                .contains(
                        "manwright.toml:2: warning: version v2 lacks content: docs/new.adoc:9: the included file 'link.inc' does not exist, and 1 more",
                        "version v3 is left out, as its manwright.toml is not valid",
                        "no tag or branch matches 'v4'");
        assertThat(sample.read("_build/html/versions/v2/new.html")).doesNotContain("SECRET");
        assertThat(switcher("frob.html")).hasSize(2);
    }

    @Test
    void aShallowCloneKeepsOnlyTheLinks() {
        sample.file(".git/shallow", sample.read(".git/refs/heads/main"));
        build("[history]\nversions = ['v9']\n").isClean();
        assertThat(page("frob.html").select(".history").text()).isEqualTo("View source Edit this page");
        assertThat(sample.path("_build/html/changes.atom")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {".git", ".git/objects", ".git/refs/heads"})
    void aTarballOrADamagedRepositoryBuildsWithout(String lost) {
        Scratch.delete(sample.path(lost));
        build("[history]\nversions = ['v*']\n").isClean();
        assertThat(page("frob.html").select(".history, .versions")).isEmpty();
    }
}
