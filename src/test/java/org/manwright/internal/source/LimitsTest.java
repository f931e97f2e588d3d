package org.manwright.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.manwright.internal.cli.Main;
import org.manwright.testing.Sample;

/** One build, in a JVM with a small heap, of a page past each limit and of pages just within. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LimitsTest {
    private static final String MEBIBYTE = ("word ".repeat(204) + "end\n").repeat(1024);

    private Path folder;
    private String output;
    private int status;

    @BeforeAll
    void build(@TempDir Path temporary) throws IOException, InterruptedException {
        folder = temporary;
        Sample sample = new Sample(folder).file("manwright.toml", "source.time-limit = 6\nsource.exclude = 'parts'");
        sample.file("file-size.adoc", "= Large\n\n" + MEBIBYTE.repeat(16))
                .file("file-lines.adoc", "= Long" + "\n".repeat(1_000_001))
                .file("parts/mebibyte.adoc", MEBIBYTE)
                .manPage("page-size", "include::parts/mebibyte.adoc[]\n".repeat(65))
                .file("parts/blank.adoc", "\n".repeat(100_000))
                .manPage("page-lines", "include::parts/blank.adoc[]\n".repeat(21))
                .manPage("fan", "include::parts/fan0.adoc[]")
                .manPage("deep-includes", "include::parts/chain0.adoc[]")
                .manPage("within-includes", "include::parts/chain1.adoc[]")
                .file("parts/chain64.adoc", "The end.\n")
                .manPage("cycle", "include::parts/ping.adoc[]")
                .file("parts/ping.adoc", "include::pong.adoc[]\n")
                .file("parts/pong.adoc", "include::ping.adoc[]\n")
                .manPage("deep-blocks", nested(201))
                .manPage("within-blocks", nested(195))
                .manPage("laughs", laughs())
                .manPage("columns", "[cols=\"999999999*\"]\n|===\n|a\n|===")
                .manPage("column-count", "[cols=999999999]\n|===\n|a\n|===")
                .manPage("across", "|===\n999999999+|a\n|===")
                .manPage("down", "|===\n.999999999+|a\n|===")
                .manPage("repeats", "|===\n" + "999*|a\n".repeat(200) + "|===")
                .manPage("commas", ",===\n" + "a,".repeat(2000) + "\n,===")
                .manPage("within-labels", "[[a]]\n=== " + "word ".repeat(20_000) + "\n\n" + "<<a>> ".repeat(3000))
                .manPage("tabs", "[tabsize=999999999]\n----\n\ta\n----")
                .manPage("runaway", "[a]*a _a #a ".repeat(30_000))
                .manPage(
                        "within-numbers",
                        ":leveloffset: 999999999\n\n== Deep\n\n[upperroman,start=999999999]\n"
                                + ". item\n".repeat(500));
        IntStream.range(0, 64)
                .forEach(at -> sample.file("parts/chain" + at + ".adoc", "include::chain" + (at + 1) + ".adoc[]\n"));
        IntStream.range(0, 9)
                .forEach(at ->
                        sample.file("parts/fan" + at + ".adoc", ("include::fan" + (at + 1) + ".adoc[]\n").repeat(10)));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath(),
                        Main.class.getName(),
                        "build",
                        "-j",
                        "2")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        output = new String(process.getInputStream().readAllBytes(), UTF_8);
        status = process.waitFor();
    }

    private static String classPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static String nested(int depth) {
        List<String> fences = new ArrayList<>(IntStream.range(0, depth)
                .mapToObj(level -> "=".repeat(4 + level))
                .toList());
        String opening = String.join("\n\n", fences);
        Collections.reverse(fences);
        return opening + "\n\nThe middle.\n\n" + String.join("\n\n", fences);
    }

    private static String laughs() {
        return IntStream.range(1, 12)
                .mapToObj(level -> ":a" + level + ": " + ("{a" + (level - 1) + "}").repeat(30) + "\n")
                .collect(Collectors.joining("", ":a0: ha\n", "\n{a11}"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            file-size.adoc       | the file is larger than 16 MiB
            file-lines.adoc      | the file has more than 1000000 lines
            page-size.adoc:72    | the page with its includes is larger than 64 MiB
            page-lines.adoc:28   | the page with its includes has more than 2000000 lines
            parts/fan4.adoc:2    | the page has more than 20000 includes
            parts/chain63.adoc:1 | includes are nested more than 64 deep
            parts/pong.adoc:1    | the includes form a cycle: ping.adoc -> pong.adoc -> ping.adoc
            deep-blocks.adoc:407 | blocks are nested more than 200 deep
            laughs.adoc:13       | the page's attribute references expand to more than 16 MiB
            columns.adoc:12      | a table has more than 1000 columns
            column-count.adoc:12 | a table has more than 1000 columns
            commas.adoc:9        | a table has more than 1000 columns
            across.adoc:11       | a table has more than 1000 columns
            down.adoc:11         | the page's tables span or repeat more than 100000 cells
            repeats.adoc:210     | the page's tables span or repeat more than 100000 cells
            tabs.adoc:12         | an indent or a tab size is more than 100 columns
            runaway.adoc:9       | the page was not read within 7 seconds
            """)
    void refusesThePageWithTheCause(String place, String cause) {
        assertThat(output.lines()).anyMatch(line -> line.startsWith(place + ": error: " + cause));
    }

    @Test
    void buildsTheOtherPages() {
        assertThat(status).as(output).isEqualTo(1);
        assertThat(folder.resolve("_build/man/man1").toFile().list())
                .containsExactlyInAnyOrder(
                        "within-includes.1", "within-blocks.1", "within-labels.1", "within-numbers.1");
    }
}
