package org.manwright.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.testing.Sample;

/** What a page from a stranger may not do. */
class SafetyTest {
    private static final String SECRET = "hush-4711";

    @TempDir
    Path folder;

    private Sample sample;

    @BeforeEach
    void hideASecretBesideTheSources() throws IOException {
        Files.writeString(folder.resolve("secret.txt"), SECRET + "\n");
        sample = new Sample(folder.resolve("docs")).manPage("frob-good", "Text.");
    }

    private Sample.Run buildWithoutLeaking() throws IOException {
        Sample.Run run = sample.run("build");
        assertThat(run.out() + run.err()).doesNotContain(SECRET, "internal error");
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(path -> Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS))
                    .toList()) {
                if (file.startsWith(sample.path("_build"))) {
                    assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
                            .as("%s", file)
                            .doesNotContain(SECRET);
                } else {
                    assertThat(file.getFileName().toString()).doesNotEndWith(".1");
                }
            }
        }
        return run;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "include::../secret.txt[]",
                "include::{docdir}/../secret.txt[]",
                "include::link.txt[]",
                "include::up/secret.txt[opts=optional]",
                "|===\na|include::../secret.txt[]\n|===",
                "image::../secret.txt[]",
                "image::up/secret.txt[]",
                ":imagesdir: ..\n\nimage:secret.txt[]"
            })
    void nothingIsReadFromOutside(String body) throws IOException {
        Files.createSymbolicLink(sample.path("link.txt"), folder.resolve("secret.txt"));
        Files.createSymbolicLink(sample.path("up"), folder);
        sample.manPage("frob", body);

        assertThat(buildWithoutLeaking().err()).containsPattern("frob.adoc:\\d+: .*outside");
        assertThat(sample.path("_build/man/man1/frob-good.1")).exists();
    }

    @ParameterizedTest
    @ValueSource(strings = {"manwright.toml", "command-list.txt", "page.adoc"})
    void aLinkDoesNotMakeAnOutsideFileASource(String name) throws IOException {
        Files.createSymbolicLink(sample.path(name), folder.resolve("secret.txt"));

        assertThat(buildWithoutLeaking().err()).contains("[outside-source]");
    }

    @Test
    void theConfigurationCannotWidenTheBoundary() throws IOException {
        sample.file(
                        "manwright.toml",
                        "source.include-dirs = '..'\nattributes.build_dir = '..'\nattributes.allow-uri-read = true")
                .manPage(
                        "frob",
                        "include::secret.txt[]\n\ninclude::{build_dir}/secret.txt[]\n\ninclude::file:///secret.txt[]");

        assertThat(buildWithoutLeaking().err())
                .contains("frob.adoc:9: error", "frob.adoc:11: error", "[remote-include]");
    }

    @Test
    void theRepositorysOwnFilesAreOutside() throws IOException {
        sample.file(".git/config", "# " + SECRET).manPage("frob", "include::.git/config[]");

        assertThat(buildWithoutLeaking().err()).contains("[outside-source]");
    }

    @Test
    void aNameCannotLeadOutOfTheOutputFolder() throws IOException {
        sample.file("a.adoc", "= ../../../../escaped(1)\n\n== NAME\n\n../../../alias, frob-a - adjust\n")
                .file("b.adoc", "= frob-b(1)\n\n== NAME\n\nfrob-b, ../../../second - adjust\n");

        buildWithoutLeaking();

        assertThat(sample.path("_build/man/man1/frob-good.1")).exists();
    }

    @Test
    void textStaysText() throws IOException {
        String requests =
                "{empty}.so secret\n'so secret\n\\*[x] \\f[B] &#10;.so secret ${7*191} <#assign x=1> &xxe; ]]>";
        sample.manPage(
                "frob",
                requests
                        + "\n\n----\n.so secret\n----\n\n++++\n.so secret\n<!ENTITY xxe SYSTEM \"secret\">\n++++\n\n|===\n|T}\n.so secret\n|===\n\n== A &#10;.so secret\n\npass:[\n.so secret &xxe;]");

        buildWithoutLeaking();

        assertThat(sample.read("_build/man/man1/frob.1"))
                .doesNotContainPattern("(?m)^[.']so")
                .doesNotContain("\\*[x]", "\\f[B]");
        assertThat(sample.read("_build/docbook/frob.xml")).doesNotContain("&xxe;", "<!ENTITY");
        assertThat(sample.read("_build/html/frob.html")).contains("${7*191}").doesNotContain("1337", "1,337");
    }
}
