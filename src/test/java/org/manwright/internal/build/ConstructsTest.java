package org.manwright.internal.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.testing.Judges;
import org.manwright.testing.Sample;

/** Pages that use every construct of AsciiDoc keep all their words in every format. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ConstructsTest {
    private static final Path SOURCES = Path.of("src/test/resources/constructs").toAbsolutePath();

    private Path output;

    @BeforeAll
    void build(@TempDir Path folder) {
        output = folder;
        new Sample(output).run("build", SOURCES.toString(), "-o", ".").isClean();
    }

    private static void assertAllWords(String text, String page) throws IOException {
        String source =
                Files.readString(SOURCES.resolve("body.adoc")) + Files.readString(SOURCES.resolve(page + ".adoc"));
        List<String> words = Pattern.compile("w\\d{3}")
                .matcher(source)
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(words).hasSizeGreaterThan(170);
        assertThat(words.stream().filter(word -> !text.toLowerCase(Locale.ROOT).contains(word)))
                .as("lost words")
                .isEmpty();
        assertThat(text)
                .doesNotContainPattern("x\\d{3}|&#|&lt;|\u0002")
                .contains("naïve", "日本語", "<w020>", "<w023>", "\\fB w029");
    }

    @ParameterizedTest
    @ValueSource(strings = {"every", "article", "book"})
    void htmlKeepsEveryWord(String page) throws IOException {
        var html = Jsoup.parse(output.resolve("html/" + page + ".html").toFile());
        html.select("img[alt]").forEach(image -> image.text(image.attr("alt")));
        assertAllWords(html.body().text(), page);
    }

    @ParameterizedTest
    @CsvSource({"every,refentry", "article,article", "book,book"})
    void docBookKeepsEveryWord(String page, String root) throws IOException {
        assertAllWords(Judges.xpath(output.resolve("docbook/" + page + ".xml"), "/" + root), page);
    }

    @Test
    void docBookIsValid() {
        Judges.assertValidDocBook(output.resolve("docbook"));
    }

    @Test
    void docBookUsesItsOwnElements() {
        for (String element : List.of(
                "part/partintro",
                "appendix",
                "glossary/glosslist",
                "bibliography/bibliomixed",
                "index",
                "dedication",
                "colophon",
                "calloutlist",
                "co",
                "footnoteref",
                "indexterm/tertiary",
                "keycombo",
                "menuchoice",
                "entry[@morerows][@nameend]",
                "entry/informaltable",
                "synopsis/replaceable")) {
            assertThat(Judges.xpath(output.resolve("docbook/book.xml"), "count(//" + element + ")"))
                    .as(element)
                    .isNotEqualTo("0");
        }
    }

    @Test
    void manPageKeepsEveryWord() throws IOException {
        String text = Judges.text(output.resolve("man/man7/every.7"));
        assertAllWords(text, "every");
        assertThat(text).doesNotContain("warning:", "tbl:").contains("iv. w119", "2.  w121", "[x] w117");
        Judges.assertCleanRoff(output.resolve("man"));
    }

    @Test
    void furtherNamesAreAliases() {
        assertThat(output.resolve("man/man7/each.7")).hasContent(".so man7/every.7");
    }
}
