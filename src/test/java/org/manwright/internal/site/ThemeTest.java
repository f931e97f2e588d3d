package org.manwright.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.internal.output.Output;
import org.manwright.testing.Sample;

class ThemeTest {
    private final Sample sample;
    private final WrittenSite site;

    ThemeTest(@TempDir Path folder) {
        sample = new Sample(folder).manPage("frob", "Text.");
        site = WrittenSite.of(sample);
    }

    private Sample.Run build() {
        return sample.run("build", "-f", "html");
    }

    @Test
    void singleFilesAndSettingsReplaceTheDefaults() throws Exception {
        sample.file("theme/templates/footer.ftlh", "<footer>${site.title}: ${page.title}</footer>")
                .file("theme/static/custom.css", "p {}")
                .file("theme/static/colors.css", "/* mine */")
                .file("mark.svg", "<svg/>")
                .file("manwright.toml", "[site]\ntitle = 'Frob & Co'\nlogo = 'mark.svg'\ncolor = '#a01'");

        build().isClean();

        assertThat(site.texts("frob.html", "footer")).containsExactly("Frob & Co: frob(1)");
        assertThat(site.page("frob.html").select("link[rel=stylesheet]").eachAttr("href"))
                .endsWith("static/custom.css");
        assertThat(site.page("frob.html").head().html()).contains("--accent-light: #a01");
        assertThat(site.page("frob.html").select(".brand img").attr("src")).endsWith("mark.svg");
        assertThat(site.top().resolve("static/colors.css")).hasContent("/* mine */");
        site.isSound();
    }

    @Test
    void handWrittenPagesAreFramedAndAreNoTemplates() {
        sample.file("site/index.html", "<h1>Hello ${site.title}</h1>").file("site/raw.html", "<!DOCTYPE html><p>Raw");

        build().isClean();

        assertThat(site.texts("index.html", "main h1")).containsExactly("Hello ${site.title}");
        assertThat(site.top().resolve("raw.html")).hasContent("<!DOCTYPE html><p>Raw");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "${'freemarker.template.utility.ObjectConstructor'?new()('java.lang.String', 'x')}",
                "${site.class.name}",
                "${site.getClass()}",
                "${site.title?api.length()}",
                "<#include '../../frob.adoc' parse=false>",
                "<#include '/frob.adoc' parse=false>",
                "<#if>"
            })
    void aTemplateReachesNoClassAndNoFile(String template) {
        Sample.Run run =
                sample.file("theme/templates/footer.ftlh", "\n" + template).run("build", "-f", "html");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .startsWith("theme/templates/footer.ftlh:2: error: the template fails")
                .doesNotContain("\tat ");
    }

    @Test
    void themeAndSiteFilesStayInsideTheBoundary(@TempDir Path outside) throws IOException {
        Path file = Files.writeString(outside.resolve("private"), "not for readers");
        for (String name : List.of("theme/templates/footer.ftlh", "site/notes.css")) {
            Files.createDirectories(sample.path(name).getParent());
            Files.createSymbolicLink(sample.path(name), file);
        }

        Sample.Run run = build();

        assertThat(run.status()).isOne();
        assertThat(run.err().lines().filter(line -> line.endsWith("[outside-source]")))
                .hasSize(2);
        assertThat(site.page("frob.html").text()).doesNotContain("not for readers");
        assertThat(site.top().resolve("notes.css")).doesNotExist();
    }

    @Test
    void markupInTitlesKeysAndHistoryStaysText() throws Exception {
        String hostile = "<img src=x onerror=alert(1)> ${7*7} \"<#if>";
        sample.file("odd.adoc", "= " + hostile + "\n\n== " + hostile + "\n\na.<img src>.b:: " + hostile + "\n\n== Two")
                .file("manwright.toml", "[site]\ntitle = '" + hostile + "'");
        Edition edition = new Edition(
                "",
                Map.of("odd", new Edition.History("2026-01-01", hostile, hostile, "", "", "")),
                List.of(new Edition.Version(hostile, "", Set.of())),
                "");

        for (Output output : new Site(sample.load()).outputs(edition)) {
            sample.file("_build/" + output.path(), output.content().get());
        }

        for (String file : site.pages()) {
            assertThat(site.page(file).select("img")).as(file).isEmpty();
        }
        assertThat(site.texts("odd.html", "h1, .brand, .versions a")).containsOnly(hostile);
        assertThat(site.texts("odd.html", ".history").get(0)).endsWith(hostile + ": " + hostile);
        assertThat(site.texts("config-reference.html", "dt")).containsExactly("a.<img src>.b");
        site.isSound();
    }
}
