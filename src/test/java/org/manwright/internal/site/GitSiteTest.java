package org.manwright.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.manwright.testing.Browser;
import org.manwright.testing.Needs;
import org.manwright.testing.Sample;

/** The site of a large, real manual. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class GitSiteTest {
    private static final Map<String, String> DEFINING_ENTRIES = Map.of(
            "autocrlf", "git-config.html#config-core.autocrlf",
            "core.autoCRLF", "git-config.html#config-core.autocrlf",
            "--force-with-lease", "git-push.html#option--force-with-lease",
            "GIT_DIR", "git.html#env-GIT_DIR",
            "pre-commit", "githooks.html#_pre_commit",
            "rebase", "git-rebase.html",
            "cherry pick", "git-cherry-pick.html",
            "log -p", "git-log.html#option-p",
            "$projectroot", "gitweb.conf.html#config-projectroot");

    private WrittenSite site;

    @BeforeAll
    void build(@TempDir Path folder) {
        new Sample(folder)
                .run("build", Needs.shared("corpus/git-2.55/Documentation").toString(), "-f", "html")
                .succeeds();
        site = WrittenSite.of(new Sample(folder));
    }

    @Test
    void everyPageIsWellFormedWithNoDeadLink() throws Exception {
        site.isSound();
    }

    @Test
    void theConfigReferenceHasEachKeyOnce() {
        assertThat(site.texts("config-reference.html", "[data-name] > dt"))
                .hasSizeGreaterThan(800)
                .doesNotHaveDuplicates()
                .contains("core.autocrlf", "branch.<name>.remote", "$projectroot", "advice.detachedHead");
    }

    @Test
    void stylesAndScriptsStaySmall() throws IOException {
        for (String file : List.of("git-config.html", "MyFirstContribution.html", "technical/bundle-uri.html")) {
            long size = 0;
            for (Element part : site.page(file).select("script[src], link[rel=stylesheet]")) {
                size += Files.size(site.top().resolve(file).resolveSibling(part.attr("src") + part.attr("href")));
            }
            assertThat(size).as(file).isBetween(1L, 100_000L);
        }
    }

    @Test
    void searchFindsTheDefiningEntryFirst() {
        try (Browser browser = new Browser()) {
            browser.open(site.top().resolve("index.html"), "?q=git").find("[role=option]");
            DEFINING_ENTRIES.forEach((query, url) -> {
                browser.value("manwright.openSearch(arguments[0])", query);
                assertThat(browser.find("[role=option]").getDomAttribute("href"))
                        .as(query)
                        .isEqualTo(url);
            });
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }
}
