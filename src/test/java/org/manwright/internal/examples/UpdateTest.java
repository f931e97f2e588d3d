package org.manwright.internal.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.testing.Sample;

class UpdateTest {
    @TempDir
    Path folder;

    static List<Path> cases() throws IOException {
        return Verify.fixtures("updates");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void rewritesOutputSoThatItPasses(Path example) throws IOException {
        Sample sample = new Sample(folder).file("page.adoc", Files.readString(example.resolve("before.adoc")));
        sample.run("verify", "--engine", "embedded", "--update").isClean();
        assertThat(sample.read("page.adoc")).isEqualTo(Files.readString(example.resolve("after.adoc")));
        assertThat(sample.run("verify", "--engine", "embedded", "--update")
                        .isClean()
                        .out())
                .doesNotContain("Updated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "windows-1252"})
    void keepsEncodingAndLineEnds(String encoding) throws IOException {
        String mark = encoding.startsWith("UTF") ? "\ufeff" : "";
        String before = mark + "= Caf\u00e9  \r\n\r\n $ printf '\u00e9\\nb\\n'\r\n old";
        Sample sample = new Sample(folder).file("page.adoc", before.getBytes(encoding));
        sample.run("verify", "--engine", "embedded", "--update").succeeds();
        assertThat(Files.readAllBytes(sample.path("page.adoc")))
                .isEqualTo(before.replace(" old", " \u00e9\r\n b").getBytes(encoding));
    }

    @Test
    void neverWritesDownANewFailure() {
        String page = Verify.page("$ cat absent\n3 passed, 0 failed\n$ cat absent");
        Sample sample = new Sample(folder).file("page.adoc", page);
        assertThat(Verify.of(sample, "--engine", "embedded", "--update").verdicts())
                .containsExactly("failed", "failed");
        assertThat(sample.read("page.adoc")).isEqualTo(page);
    }

    @Test
    void correctsTheWordingOfAFailureThatThePageShows() {
        Sample sample = new Sample(folder).file("page.adoc", Verify.page("$ echo 'error: new'; false\nerror: old"));
        sample.run("verify", "--engine", "embedded", "--update").isClean();
        assertThat(sample.read("page.adoc")).contains("false\nerror: new\n");
    }

    @Test
    void saysWhyAParagraphCannotTakeTheOutput() {
        String page = "= Page\n\n $ printf 'a\\n\\nb\\n'\n a\n";
        Sample sample = new Sample(folder).file("page.adoc", page);
        Sample.Run run = sample.run("verify", "--engine", "embedded", "--update");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("not updated, because a paragraph cannot hold the output");
        assertThat(sample.read("page.adoc")).isEqualTo(page);
    }

    @Test
    void updatesAFragmentOnlyWherePagesAgree() {
        Sample sample = new Sample(folder)
                .file("a.adoc", Verify.page("$ name=a") + "\ninclude::part.adoc[]\n")
                .file("b.adoc", Verify.page("$ name=b") + "\ninclude::part.adoc[]\n")
                .file("part.adoc", "----\n$ echo same\nold\n$ echo $name\na\n----\n");
        assertThat(sample.run("verify", "--engine", "embedded", "--update").err())
                .contains("part.adoc:4: error", "something else in another page");
        assertThat(sample.read("part.adoc")).isEqualTo("----\n$ echo same\nsame\n$ echo $name\na\n----\n");
    }
}
