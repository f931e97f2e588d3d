package org.manwright.internal.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.manwright.internal.site.WrittenSite;
import org.manwright.testing.Sample;

/** Each word of the form w12 in a page under {@code resources/html} must reach the reader. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HtmlWriterTest {
    private static final Path PAGES = Path.of("src/test/resources/html");
    private static final Pattern WORD = Pattern.compile("(?i)\\bw\\d+\\b");

    private WrittenSite site;

    @BeforeAll
    void build(@TempDir Path folder) throws IOException {
        Sample sample = new Sample(folder).file("dot.svg", "<svg xmlns='http://www.w3.org/2000/svg'/>");
        for (Path page : pages()) {
            sample.file(page.getFileName().toString(), Files.readString(page));
        }
        sample.manPage("sessions", """
                ----
                A remark.
                $ cat <<EOF <1>
                one
                EOF
                one
                $ echo a \\
                > b
                a b
                ----
                <1> Reads on.

                ----
                alice$ ls
                file
                ----

                [source,perl]
                ----
                print 1;
                $ not a prompt
                ----
                """);
        sample.run("build", "-f", "html", "-a", "compat-mode!").succeeds();
        site = WrittenSite.of(new Sample(folder));
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(PAGES)) {
            return files.sorted().toList();
        }
    }

    private static List<String> words(String text) {
        return WORD.matcher(text.replace('_', ' '))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void keepsEveryWord(Path page) throws IOException {
        String shown = site.page(page.getFileName().toString().replace(".adoc", ".html"))
                .selectFirst("article")
                .text();

        assertThat(words(shown)).containsAll(words(Files.readString(page)));
    }

    @Test
    void theChaptersTogetherKeepEveryWordToo() throws IOException {
        String shown = site.pages().stream()
                .filter(file -> file.startsWith("book/"))
                .map(file -> site.page(file).selectFirst("article").text())
                .collect(Collectors.joining(" "));

        assertThat(words(shown)).containsAll(words(Files.readString(PAGES.resolve("book.adoc"))));
    }

    @Test
    void everyPageIsWellFormedWithUniqueIdsAndLiveLinks() throws Exception {
        site.isSound();
    }

    @Test
    void leavesOutSetupBlocks() throws IOException {
        assertThat(site.page("book.html").text()).doesNotContain("unseen");
        assertThat(Files.readString(site.top().resolve("static/search/0.js"))).doesNotContain("unseen");
    }

    @Test
    void writesTablesListsAndNotesWithTheirStructure() {
        Document book = site.page("book.html");

        assertThat(book.select("td[colspan=2], td[rowspan=2].text-right, tbody th, td li, tfoot td")
                        .eachText())
                .containsExactly("w72", "w73", "w74", "w75", "w76", "w77", "w78");
        assertThat(book.select("ol[type=i][start=4], li.task:has(input[checked]), .admonition.warning")
                        .eachText())
                .containsExactly("Warning w49", "w56", "w57");
        assertThat(book.select("sup.footnote").eachText()).containsExactly("[1]", "[1]");
        assertThat(book.select(".qanda > li[id]")).hasSize(2);
    }

    @Test
    void aChapterRepeatsTheFootnoteThatItCitesAndLinksToOtherChapters() {
        assertThat(site.texts("book/two.html", ".footnotes li")).containsExactly("A w5 note. \u2191");
        assertThat(site.links("book/one.html", ".text a:matches(w29|w51)"))
                .containsExactly("w29 -> two.html#two", "w51 -> two.html#two");
        assertThat(site.links("book/one.html", ".neighbours a"))
                .containsExactly(
                        "Previous First w8 Part -> ../book/first-w8-part.html",
                        "Next Second Part -> ../book/second-part.html");
    }

    @Test
    void theIndexLeadsToTheSectionOfEachTerm() {
        assertThat(site.links("book/index-2.html", ".text li a")).containsOnly("One w10 -> one.html#one");
    }

    @Test
    void tellsCommandsFromPromptsAndOutput() {
        assertThat(site.texts("sessions.html", ".session kbd"))
                .containsExactly("cat <<EOF 1", "one", "EOF", "echo a \\", "b", "ls");
        assertThat(site.texts("sessions.html", ".session samp")).containsExactly("A remark.", "one", "a b", "file");
        assertThat(site.texts("sessions.html", "code.language-perl")).hasSize(1);
    }
}
