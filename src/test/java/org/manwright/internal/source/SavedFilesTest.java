package org.manwright.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.manwright.testing.Sample;

/** The page, its include and the configuration are all saved in each way, and must give the clean files' output. */
class SavedFilesTest {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Map<String, String> FILES = Map.of(
            "frob.adoc",
                    "frob(1)\n=======\n\nNAME\n----\nfrob - adjust caf\u00e9s\n\nOPTIONS\n-------\ninclude::part.adoc[]\n",
            "part.adoc", "--all::\n\t\u201cAll\u201d of them.\n+\n----\nfrob \u20ac\n----\n",
            "manwright.toml", "[manual]\nname = \"Caf\u00e9 Manual\"\n");

    @TempDir
    Path folder;

    static Stream<Named<Function<String, byte[]>>> ways() {
        return Stream.of(
                Named.of("byte-order mark", text -> ("\ufeff" + text).getBytes(UTF_8)),
                Named.of(
                        "UTF-16LE, CRLF",
                        text -> ("\ufeff" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE)),
                Named.of("UTF-16BE, no mark", text -> text.getBytes(StandardCharsets.UTF_16BE)),
                Named.of("UTF-32", text -> ("\ufeff" + text).getBytes(Charset.forName("UTF-32LE"))),
                Named.of("CR", text -> text.replace('\n', '\r').getBytes(UTF_8)),
                Named.of("blank lines first", text -> ("\n \n" + text).getBytes(UTF_8)),
                Named.of("trailing spaces", text -> text.replace("\n", " \t\n").getBytes(UTF_8)),
                Named.of(
                        "a dash in NAME",
                        text -> text.replace("frob - ", "frob\u00a0\u2013 ").getBytes(UTF_8)),
                Named.of("no final newline", text -> text.stripTrailing().getBytes(UTF_8)));
    }

    private Sample saved(String name, Function<String, byte[]> way) {
        Sample sample = new Sample(folder.resolve(name));
        FILES.forEach((file, text) -> sample.file(file, way.apply(text)));
        return sample;
    }

    private String cleanOutput() {
        return saved("clean", text -> text.getBytes(UTF_8))
                .run("build", "-o", "-", "frob.adoc")
                .isClean()
                .out();
    }

    @ParameterizedTest
    @MethodSource("ways")
    void givesTheCleanOutput(Function<String, byte[]> way) {
        assertThat(saved("other", way)
                        .run("build", "-o", "-", "frob.adoc")
                        .isClean()
                        .out())
                .isEqualTo(cleanOutput())
                .contains("Manual");
    }

    @Test
    void windows1252IsReadWithAWarningForEachFile() {
        Sample.Run run = saved("other", text -> text.getBytes(WINDOWS_1252))
                .run("build", "-o", "-", "frob.adoc")
                .succeeds();

        assertThat(run.out()).isEqualTo(cleanOutput());
        assertThat(run.err())
                .contains(
                        "frob.adoc:6: warning: the file is not UTF-8",
                        "part.adoc:2: warning",
                        "manwright.toml:2: warning");
    }

    @Test
    void mixedEncodingsAreRefusedWithTheLine() {
        byte[] mixed = "= Guide\n\ncaf\u00c3\u00a9\ncaf\u00e9\n".getBytes(StandardCharsets.ISO_8859_1);

        Sample.Run run = new Sample(folder)
                .file("guide.adoc", mixed)
                .manPage("frob", "Text.")
                .run("build", "-f", "man");

        assertThat(run.err()).startsWith("guide.adoc:4: error: the file mixes UTF-8 with another encoding [encoding]");
        assertThat(folder.resolve("_build/man/man1/frob.1")).exists();
    }

    @Test
    void namesMayHaveSpacesAndUpperCaseExtensions() {
        Sample sample = new Sample(folder)
                .file("my docs/A Guide.ADOC", "= Guide\n\ninclude::a part.ADOC[]\n")
                .file("my docs/a part.ADOC", "ifdef::never[]\nHidden.\nendif::[]\nShown.\n");

        sample.run("build", "-f", "docbook").isClean();

        assertThat(sample.read("_build/docbook/my docs/A Guide.xml"))
                .contains("Shown.")
                .doesNotContain("Hidden.");
    }
}
