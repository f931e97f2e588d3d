package org.manwright.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.manwright.internal.index.Urls;
import org.manwright.testing.Browser;
import org.manwright.testing.Sample;
import org.openqa.selenium.Keys;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SiteBrowserTest {
    private Browser browser;
    private Path top;

    @BeforeAll
    void build(@TempDir Path folder) throws IOException {
        browser = new Browser();
        Sample sample = new Sample(folder)
                .manPage("frob-commit", """
                        Records a xref:terms.adoc#widget[widget], as `core.autocrlf` says.

                        ----
                        $ echo one \\
                        > two
                        one two
                        $ true <1>
                        ----
                        <1> Does nothing.

                        [source,c]
                        ----
                        return 0; // <1>
                        ----
                        <1> Ends.

                        == OPTIONS

                        -a::
                        --amend:: Replaces the last widget.
                        """)
                .manPage(
                        "frob-config",
                        "Text.\n\n".repeat(60)
                                + "core.autocrlf:: Converts line endings.\ncore.eol:: See core.autocrlf.\nuser.name:: Who.")
                .file("terms.adoc", "= Glossary\n\n[[widget]]widget:: A <b>small</b> thing to commit or amend.")
                .file("book.adoc", Files.readString(Path.of("src/test/resources/html/book.adoc")))
                .file("dot.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>")
                .file("manwright.toml", "[site.redirects]\n'old.html' = 'frob-commit.html'");
        Site site = new Site(sample.load());
        List<Edition.Version> versions = List.of(
                new Edition.Version("2.0", "", site.pages()),
                new Edition.Version("1.0", "v1/", Set.of("frob-commit.html")));
        for (Edition.Version version : versions) {
            site.outputs(new Edition(version.prefix(), Map.of(), versions, ""))
                    .forEach(output ->
                            sample.file(output.path(), output.content().get()));
        }
        top = sample.path("html");
    }

    @AfterEach
    void hasNoConsoleError() {
        browser.screen(1440, 900).dark(false).scripts(true);
        assertThat(browser.consoleErrors()).isEmpty();
    }

    @AfterAll
    void close() {
        if (browser != null) {
            browser.close();
        }
    }

    private Browser open(String file, String suffix) {
        return browser.open("about:blank").open(top.resolve(file), suffix);
    }

    @Test
    void searchLoadsOnDemandAndWorksFromTheKeyboard() {
        assertThat(open("book/one.html", "").value("typeof lunr")).isEqualTo("undefined");

        browser.press("/").await("document.activeElement.role === 'combobox'").press("autocrlf");
        browser.await("document.querySelector('.search [role=status]').textContent.includes('autocrlf')");
        assertThat(browser.texts("[role=option] b")).startsWith("core.autocrlf").contains("core.eol");
        assertThat(browser.accessibilityFaults()).isEmpty();

        browser.press(Keys.DOWN, Keys.UP, Keys.ENTER)
                .await("location.href.endsWith('/frob-config.html#config-core.autocrlf')");
    }

    @ParameterizedTest
    @CsvSource({
        "commit, frob-commit.html",
        "frob commit, frob-commit.html",
        "--amend, frob-commit.html#option--amend",
        "commit -a, frob-commit.html#option-a",
        "CORE.autoCRLF, frob-config.html#config-core.autocrlf",
        "converting endings, frob-config.html#config-core.autocrlf",
        "autocrfl, frob-config.html#config-core.autocrlf",
        "w49, book/one.html"
    })
    void searchPutsTheBestEntryFirst(String query, String first) {
        open("index.html", "?q=" + Urls.encode(query));

        assertThat(browser.find("[role=option]").getDomAttribute("href")).isEqualTo(first);
    }

    @Test
    void markupInAQueryOrAResultStaysText() {
        String query = "<img src=x> a:b^ (*";
        open("index.html", "?q=" + Urls.encode(query))
                .await("document.querySelector('.search p')?.textContent.includes('<img')");
        assertThat(browser.texts(".search img")).isEmpty();

        open("index.html", "?q=small").find("[role=option]");
        assertThat(browser.texts("[role=option] span").get(0)).contains("<b>small</b>");
    }

    @Test
    void anAnchorIsInViewBelowTheMastheadInAnyCaseAndAfterARedirect() {
        open("frob-config.html", "#config-core.autoCRLF").await("document.querySelector(':target')");
        double offset =
                Double.parseDouble(browser.value("document.querySelector(':target').getBoundingClientRect().top"));
        assertThat(offset).isBetween(56.0, 880.0);

        open("old.html", "#option--amend").await("location.href.endsWith('/frob-commit.html#option--amend')");
    }

    @Test
    void theThemeSwitchOverridesTheSystemAndIsRemembered() {
        String background = "getComputedStyle(document.body).backgroundColor";
        String light = open("index.html", "").value(background);
        String dark = browser.dark(true).value(background);
        assertThat(dark).isNotEqualTo(light);

        assertThat(browser.click(".theme-button").value(background)).isEqualTo(light);
        assertThat(open("book/one.html", "").value(background)).isEqualTo(light);
        browser.value("localStorage.clear()");
    }

    @Test
    void theVersionSwitcherStaysOnThePageWhereItCan() {
        open("frob-commit.html", "#option--amend")
                .click(".versions summary")
                .await("document.querySelector('.versions a').hash");
        browser.click(".versions li:last-child a")
                .await("location.href.endsWith('/v1/frob-commit.html#option--amend')");

        open("book/one.html", "").click(".versions summary").click(".versions li:last-child a");
        browser.await("location.href.endsWith('/v1/index.html')");
    }

    @Test
    void copyingLeavesOutPromptsOutputAndCallouts() {
        open("frob-commit.html", "").value("void (navigator.clipboard.writeText = async text => window.copied = text)");

        assertThat(browser.click(".copy").await("window.copied").value("copied"))
                .isEqualTo("echo one \\\ntwo\ntrue");
    }

    @Test
    void sourceIsHighlightedAndKeepsItsCallouts() {
        assertThat(open("frob-commit.html", "").texts("code.language-c :is(.code-keyword, .callout)"))
                .containsExactly("return", "1");
    }

    @Test
    void aGlossaryTermShowsItsDefinitionOnFocus() {
        open("frob-commit.html", "").find("a.term").sendKeys("");

        assertThat(browser.find("[role=tooltip]").getText()).isEqualTo("A <b>small</b> thing to commit or amend.");
    }

    @Test
    void theConfigReferenceFiltersByNameAndThenByDescription() {
        open("config-reference.html", "").find(".filter input").sendKeys("AUTOCRLF");
        assertThat(browser.texts(".text :is(h2, dt)")).containsExactly("core", "core.autocrlf");

        open("config-reference.html", "").find(".filter input").sendKeys("who");
        assertThat(browser.texts(".text dt")).containsExactly("user.name");
    }

    @Test
    void aPhoneReachesTheNavigationWithAndWithoutScripts() {
        browser.screen(390, 800);
        assertThat(open("book.html", "").texts(".sidebar a")).isEmpty();
        assertThat(browser.value("document.documentElement.scrollWidth")).isEqualTo("390");
        assertThat(browser.click(".menu-button").texts(".sidebar a")).contains("frob-commit");

        browser.scripts(false);
        assertThat(open("book.html", "").texts(".sidebar a")).contains("frob-commit");
        assertThat(browser.texts("button")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "index.html, 1440, false",
        "book.html, 390, false",
        "book.html, 1440, true",
        "frob-commit.html, 390, true",
        "config-reference.html, 1440, false",
        "option-index.html, 1440, true"
    })
    void hasNoSeriousAccessibilityFault(String file, int width, boolean dark) {
        browser.screen(width, 900).dark(dark);

        assertThat(open(file, "").accessibilityFaults()).isEmpty();
    }
}
