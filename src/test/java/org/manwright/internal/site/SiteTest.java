package org.manwright.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.manwright.internal.output.Output;
import org.manwright.testing.Sample;

class SiteTest {
    private final Sample sample;
    private final WrittenSite site;

    SiteTest(@TempDir Path folder) {
        sample = new Sample(folder);
        site = WrittenSite.of(sample);
    }

    private Map<String, Output> plan() {
        return new Site(sample.load())
                .outputs(Edition.ONLY).stream().collect(Collectors.toMap(Output::path, output -> output));
    }

    /** Makes an edit, checks that no file changes under an old key, and returns the files with new keys. */
    private List<String> redoneAfter(Runnable edit) {
        Map<String, Output> before = plan();
        Map<String, byte[]> contents = new HashMap<>();
        before.forEach((path, output) -> contents.put(path, output.content().get()));
        edit.run();
        List<String> redone = new ArrayList<>();
        plan().forEach((path, output) -> {
            if (before.containsKey(path) && before.get(path).key().equals(output.key())) {
                assertThat(output.content().get()).as(path).isEqualTo(contents.get(path));
            } else {
                redone.add(path.substring("html/".length()));
            }
        });
        return redone;
    }

    @Test
    void aKeyChangesWithAllThatItsFileShowsAndLittleElse() {
        sample.manPage("frob", "Set `core.size`. See xref:terms.adoc#widget[] and linkgit:later[1].")
                .manPage("frob-config", "core.mode:: Mode.")
                .manPage("other", "Words.")
                .file("terms.adoc", "= Glossary\n\n[[widget]]widget:: A thing.");

        assertThat(redoneAfter(() -> sample.manPage("other", "More words.")))
                .containsExactlyInAnyOrder("other.html", "static/search/0.js");
        assertThat(redoneAfter(() -> sample.manPage("frob-config", "core.mode:: Mode.\ncore.size:: Size.")))
                .contains("frob.html", "config-reference.html")
                .doesNotContain("other.html");
        assertThat(redoneAfter(() -> sample.file("terms.adoc", "= Glossary\n\n[[widget]]widget:: A gadget.")))
                .contains("frob.html");
        assertThat(redoneAfter(() -> sample.manPage("other", "See core.mode."))).contains("config-reference.html");
        assertThat(redoneAfter(() -> sample.manPage("later", "New."))).contains("frob.html", "index.html");
        assertThat(redoneAfter(() -> sample.file("theme/templates/footer.ftlh", "End")))
                .contains("other.html");
        assertThat(redoneAfter(
                        () -> sample.file("manwright.toml", "[[site.autolinks]]\npattern='See'\nurl='https://a/'")))
                .contains("other.html");
    }

    @Test
    void theConfigReferenceHasEachKeyOnceWithItsMentions() throws Exception {
        sample.file("keys.adoc", "core.size:: The size.footnote:[In bytes.] See <<more>>.\n")
                .manPage("frob-config", "include::keys.adoc[]\nbranch.<name>.remote:: Where.\n\n[[more]]\n== MORE")
                .manPage("frob-grow", "include::keys.adoc[]\n\n[[more]]\n== MORE")
                .manPage("frob-push", "----\n$ frob config branch.main.remote origin\n----");

        sample.run("build", "-f", "html").isClean();

        assertThat(site.texts("config-reference.html", ".text h2, .text dt, .places"))
                .containsExactly(
                        "branch",
                        "branch.<name>.remote",
                        "Defined in frob-config(1). Mentioned in frob-push(1).",
                        "core",
                        "core.size",
                        "Defined in frob-config(1). Mentioned in frob-grow(1).");
        JsonObject index = JsonParser.parseString(sample.read("_build/html/manual-index.json"))
                .getAsJsonObject();
        assertThat(index.get("version").getAsInt()).isOne();
        assertThat(index.getAsJsonArray("config").get(0).toString()).isEqualTo("""
                        {"name":"branch.<name>.remote","url":"frob-config.html#config-branch.name.remote",\
                        "summary":"Where.","mentions":["frob-push"]}""");
        site.isSound();
    }

    @Test
    void aPageOfTheManualKeepsTheNameOfAGeneratedOne() throws Exception {
        sample.file("index.adoc", "= Welcome").file("config-reference.adoc", "= Keys\n\na.b:: C.");

        sample.run("build", "-f", "html").isClean();

        assertThat(site.texts("index.html", "h1")).containsExactly("Welcome");
        assertThat(site.texts("config-reference.html", "h1")).containsExactly("Keys");
        assertThat(site.texts("config-reference-2.html", "dt")).containsExactly("a.b");
        site.isSound();
    }

    @Test
    void aPageNamedAloneMakesASoundSite() throws Exception {
        sample.manPage("frob", "See linkgit:frob-add[1].").manPage("frob-add", "Text.");

        sample.run("build", "frob.adoc", "-f", "html").isClean();

        assertThat(site.pages()).containsExactly("404.html", "command-index.html", "frob.html", "index.html");
        site.isSound();
    }

    private List<String> categories() {
        sample.run("build", "-f", "html").isClean();
        return site.texts("index.html", ".categories > li");
    }

    @Test
    void categoriesComeFromConfigThenAnOverviewThenTheCommandListThenSections() {
        Stream.of("a", "b", "c", "d", "e").forEach(name -> sample.manPage(name, "Text."));
        sample.file("howto/x.adoc", "= X");
        assertThat(categories()).containsExactly("Commands a b c d e", "Howto X");

        sample.file("command-list.txt", "# name  category\na plumbing\nb porcelain\nc porcelain\n");
        assertThat(categories()).containsExactly("Plumbing a", "Porcelain b c", "More commands d e", "Howto X");

        sample.manPage(
                        "top",
                        "=== DAILY USE\n\nlinkgit:b[1]:: B.\na(1):: A.\n\n=== Rare\n\nc(1):: C.\nd(1):: D.\ne(1):: E.")
                .file("manwright.toml", "[site.categories]\nFirst = ['howto/*', 'e']");
        assertThat(categories()).containsExactly("First X e", "Start here top", "Daily use b a", "Rare c d");
    }

    @Test
    void anExampleHasPassedOnlyIfAllOfItRanAndAgreed() throws Exception {
        sample.manPage("frob", """
                [role=setup]
                ----
                $ mkdir hidden
                ----

                ----
                $ echo a
                a
                ----

                ----
                $ echo b
                $ cat <file>
                ----

                [skip="too slow"]
                ----
                $ echo c
                ----

                ----
                $ echo d
                e
                ----
                """);

        assertThat(sample.run("build", "-f", "html", "--verify", "--engine", "embedded")
                        .status())
                .isOne();

        assertThat(site.texts("frob.html", ".verdict b"))
                .containsExactly("Passed", "Checked, not run (1 of 2 commands)", "Skipped", "Failed");
        assertThat(site.texts("verified-examples.html", ".tally b")).containsExactly("3", "1", "1", "1", "0");
        assertThat(site.links("verified-examples.html", "dd a")).containsExactly("frob(1) -> frob.html#example-4");
        site.isSound();

        sample.run("build", "-f", "html").isClean();
        assertThat(site.texts("frob.html", ".verdict")).isEmpty();
        assertThat(site.pages()).doesNotContain("verified-examples.html");
    }
}
