package org.manwright.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.manwright.internal.repository.SampleRepository;
import org.manwright.testing.Sample;

class ServeTest {
    private static final String STATUS = "/.manwright/status?none";
    private Sample sample;

    @BeforeEach
    void start(@TempDir Path folder) {
        sample = new Sample(folder).manPage("docs/frob", "include::part.inc[]").file("docs/part.inc", "First.\n");
    }

    private static Predicate<Serving.Response> has(String text) {
        return response -> response.body().contains(text);
    }

    @Test
    void onlyTheSiteIsServedAndOnlyToThisMachine() throws Exception {
        sample.file("docs/guide/index.adoc", "= Guide\n\nText.\n").file("secret.txt", "SECRET");
        try (Serving serving = new Serving(sample)) {
            assertThat(serving.firstLine()).isEqualTo("First build: 2 pages in T.");
            assertThat(serving.get("/frob.html").body())
                    .startsWith(sample.read("_build/html/frob.html"))
                    .contains("/.manwright/live.js");
            assertThat(serving.get("/").head()).containsIgnoringCase("Content-Type: text/html; charset=utf-8");
            assertThat(serving.get("/guide").head()).contains("302", "Location: /guide/");
            assertThat(serving.request("HEAD /frob.html", "127.0.0.1").body()).isEmpty();
            assertThat(serving.request("POST /frob.html", "localhost").status()).isEqualTo(405);
            for (String host : List.of(
                    "example.invalid",
                    "localhost.example.invalid",
                    "127.0.0.1.example.invalid:" + serving.port(),
                    "")) {
                assertThat(serving.request("GET /frob.html", host).status())
                        .as(host)
                        .isEqualTo(403);
                assertThat(serving.request("GET " + STATUS, host).status())
                        .as(host)
                        .isEqualTo(403);
            }
            Files.createSymbolicLink(sample.path("_build/html/link.txt"), sample.path("secret.txt"));
            Files.createSymbolicLink(sample.path("_build/html/up"), sample.path(""));
            for (String path : List.of(
                    "/../../secret.txt",
                    "/%2e%2e/%2e%2e/secret.txt",
                    "/..%2f..%2fsecret.txt",
                    "/../.cache/outputs",
                    "/link.txt",
                    "/up/secret.txt",
                    "//" + sample.path("secret.txt"),
                    "/a%00b")) {
                assertThat(serving.get(path).status()).as(path).isEqualTo(404);
            }
        }
    }

    @Test
    void everyKindOfChangeRebuilds() throws Exception {
        try (Serving serving = new Serving(sample)) {
            sample.file("docs/.part.swp", "Renamed.\n");
            Files.move(sample.path("docs/.part.swp"), sample.path("docs/part.inc"), StandardCopyOption.ATOMIC_MOVE);
            assertThat(serving.nextLine()).isEqualTo("docs/part.inc: rebuilt in T.");
            assertThat(serving.get("/frob.html").body()).contains("Renamed.");

            sample.manPage("docs/more/deep/twist", "include::later.inc[]\n\nimage::dot.svg[]");
            serving.await(STATUS, has("missing-include"));
            sample.file("docs/more/deep/later.inc", "Arrived.\n");
            serving.await("/more/deep/twist.html", has("Arrived."));
            sample.file("docs/more/deep/dot.svg", "<svg/>");
            serving.await("/more/deep/dot.svg", has("<svg/>"));

            sample.file("docs/theme/static/custom.css", "p { color: teal }");
            serving.await("/static/custom.css", has("teal"));

            Files.delete(sample.path("docs/more/deep/twist.adoc"));
            assertThat(serving.await("/more/deep/twist.html", response -> response.status() == 404)
                            .body())
                    .contains("live.js");
        }
    }

    @Test
    void aBrokenConfigurationIsSurvived() throws Exception {
        sample.file("docs/manwright.toml", "[site]\ntitel = 'A'\n");
        try (Serving serving = new Serving(sample)) {
            assertThat(serving.firstLine()).isEqualTo("First build: stopped after T, with 1 error.");
            assertThat(serving.err()).contains("docs/manwright.toml:2: error: unknown key 'site.titel'");
            assertThat(serving.get(STATUS).body()).contains("\"failed\":true", "site.titel");
            sample.file("docs/manwright.toml", "[site]\ntitle = 'Mended'\n");
            serving.await("/frob.html", has("Mended"));
            sample.file("docs/manwright.toml", "[site");
            serving.await(STATUS, has("config-syntax"));
            assertThat(serving.get("/frob.html").body()).contains("Mended");
        }
    }

    @Test
    void aCommitUpdatesTheLastChange() throws Exception {
        try (SampleRepository git = new SampleRepository(sample);
                Serving serving = new Serving(sample)) {
            git.commit("Describe frob");
            assertThat(serving.await("/frob.html", has("Last changed")).body()).contains("Describe frob");
        }
    }

    @Test
    void aBusyPortAndAMissingSourceAreExplained() throws Exception {
        try (Serving serving = new Serving(sample)) {
            assertThat(sample.run("serve", "--port", "" + serving.port()))
                    .isEqualTo(new Sample.Run(
                            3,
                            "",
                            "manwright: port " + serving.port()
                                    + " is in use. Choose another with --port N, or any free one with --port 0.\n"));
        }
        assertThat(sample.run("serve", "--port", "0", "nowhere").status()).isEqualTo(2);
        assertThat(sample.run("serve", "--port", "70000").status()).isEqualTo(2);
    }
}
