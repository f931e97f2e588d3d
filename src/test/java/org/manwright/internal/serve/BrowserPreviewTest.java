package org.manwright.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.manwright.internal.repository.SampleRepository;
import org.manwright.testing.Browser;
import org.manwright.testing.Sample;

class BrowserPreviewTest {
    private static final String PANEL = "document.getElementById('manwright-diagnostics')?.shadowRoot";

    @Test
    void thePageReloadsShowsFaultsAndSwitchesVersions(@TempDir Path folder) throws Exception {
        Sample sample = new Sample(folder).manPage("docs/frob", "Released.");
        try (Browser browser = new Browser();
                SampleRepository git = new SampleRepository(sample)) {
            git.commit("Start");
            git.mark("tags/v1");
            sample.manPage("docs/frob", "Drafted.")
                    .manPage("docs/new", "Fresh.")
                    .file("docs/manwright.toml", "[history]\nversions = ['v1']\n");
            try (Serving serving = new Serving(sample)) {
                browser.open("http://127.0.0.1:" + serving.port() + "/frob.html");
                sample.manPage("docs/frob", "Edited.");
                browser.await("document.body?.textContent.includes('Edited.')");

                sample.manPage("docs/frob", "include::<img src=x>.adoc[]");
                browser.await(PANEL + "?.querySelector('details').open");
                assertThat(browser.value(PANEL + ".querySelector('pre').textContent"))
                        .startsWith("docs/frob.adoc:9: error: the included file '<img src=x>.adoc'");
                assertThat(browser.value(PANEL + ".querySelector('img')")).isEqualTo("null");
                assertThat(browser.accessibilityFaults()).isEmpty();
                sample.manPage("docs/frob", "Mended.");
                browser.await("document.body?.textContent.includes('Mended.') && " + PANEL
                        + "?.querySelector('aside').hidden");
                assertThat(browser.consoleErrors()).isEmpty();
                browser.open(sample.path("_build/html/frob.html"), "");
            }
            switchToV1(browser);
            assertThat(browser.url()).endsWith("/html/versions/v1/frob.html");
            assertThat(browser.value("document.body.textContent")).contains("Released.");
            browser.click(".versions summary");
            assertThat(browser.accessibilityFaults()).isEmpty();

            switchToV1(browser.open(sample.path("_build/html/new.html"), ""));
            assertThat(browser.url()).endsWith("/html/versions/v1/index.html");
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    private static void switchToV1(Browser browser) {
        browser.click(".versions summary")
                .click(".versions a[href*='v1']")
                .await("location.href.includes('/v1/') && document.readyState == 'complete'");
    }
}
