package org.manwright.internal.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.manwright.testing.Sample;

/** Blocks and spans know the file and line that they were typed in. */
class PositionTest {
    @TempDir
    Path folder;

    @Test
    void everyLineIsFoundThroughIncludesListsAndTables() {
        Sample sample = new Sample(folder)
                .file(
                        "part.adoc",
                        "// tag::a[]\nsame\n+\n----\n$ same\n\t$ tab\n----\n// end::a[]\nskipped\n// tag::a[]\n+\nsame\n// end::a[]\n")
                .file("cell.adoc", "----\n$ cell\n----\n")
                .file("page.adoc", """
                        = Page

                        ////
                        same
                        ////
                        term::
                        include::part.adoc[tag=a]



                        other:: same
                        +
                        --
                        ifdef::undefined[]
                        same
                        endif::[]
                        same

                          $ same
                        --

                        |===
                        |same |same
                        // same
                        a|
                        ----
                        $ same
                        ----
                        a|include::cell.adoc[]
                        |===

                        same
                        """);
        List<String> places = new ArrayList<>();
        sample.load()
                .pages()
                .get(0)
                .forEachText(text ->
                        text.source().forEach(line -> places.add(line.position().display(folder) + " " + line.text())));
        assertThat(places)
                .containsExactly(
                        "page.adoc:1 Page",
                        "page.adoc:6 term::",
                        "page.adoc:11 other:: same",
                        "part.adoc:2 same",
                        "part.adoc:5 $ same",
                        "part.adoc:6 \t$ tab",
                        "part.adoc:12 same",
                        "page.adoc:11 other:: same",
                        "page.adoc:17 same",
                        "page.adoc:19   $ same",
                        "page.adoc:23 |same |same",
                        "page.adoc:23 |same |same",
                        "page.adoc:27 $ same",
                        "cell.adoc:2 $ cell",
                        "page.adoc:32 same");
    }

    @Test
    void messagesNameTheLineInTheFragment() {
        Sample.Run run = new Sample(folder)
                .file("part.adoc", "One\nand <<nowhere>>.\n\n----\nopen\n")
                .manPage("frob", "include::part.adoc[]")
                .run("build");
        assertThat(run.err()).isEqualTo("""
                part.adoc:2: warning: there is no anchor 'nowhere' in frob.adoc [dead-reference]
                  | and <<nowhere>>.
                  Put [[nowhere]] above the place that is meant, or refer to its page: xref:PAGE.adoc#ID[].
                part.adoc:4: error: unterminated listing block [unclosed-block]
                  | ----
                  Close it with a line exactly like this one, of the same length.
                """);
        assertThat(run.status()).isEqualTo(1);
    }
}
