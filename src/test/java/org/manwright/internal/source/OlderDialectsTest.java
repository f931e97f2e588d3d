package org.manwright.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.ItemList;
import org.manwright.internal.model.Table;
import org.manwright.testing.Sample;

class OlderDialectsTest {
    @TempDir
    Path folder;

    /** The body of the DocBook, without white space between tags. */
    private String docbook(Sample sample, String page, String... sources) {
        sample.run(Stream.concat(Stream.of("build", "-f", "docbook"), Stream.of(sources))
                        .toArray(String[]::new))
                .isClean();
        return sample.read("_build/docbook/" + page + ".xml").replace(">\n<", "><");
    }

    private static List<Block> blocks(Sample sample) {
        List<Block> blocks = new ArrayList<>();
        sample.load().pages().get(0).forEachBlock(blocks::add);
        return blocks;
    }

    @Test
    void anUnderscoredTitleShiftsEveryLevelInIncludesToo() {
        Sample sample = new Sample(folder)
                .file(
                        "user-manual.txt",
                        "The Manual\n__________\n\nSee link:glossary.html[terms].\n\nStart\n=====\n\nGears\n-------\n\nText.\n\ninclude::glossary.txt[]\n")
                .file("glossary.txt", "Glossary\n========\n\n[[def_gear]]gear::\n\tA <<def_gear,wheel>>.\n");

        assertThat(docbook(sample, "user-manual"))
                .containsPattern("<chapter [^>]*><title>Start</title><section [^>]*><title>Gears</title>")
                .containsPattern("</chapter><chapter [^>]*><title>Glossary</title>");
        assertThat(sample.path("_build/docbook/glossary.xml")).exists();
    }

    @Test
    void theDialectOf2007HasItsEscapesAndItsLooseDelimiters() {
        Sample sample = new Sample(folder).file("frob.txt", """
                frob(1)
                =======

                NAME
                ----
                frob - adjust

                Basic Use[[Basic Use]]
                ----------------------
                -q, \\--quiet::
                \tSee gitlink:frob[1], <<Basic Use>>, `\\--all`, `tip{caret}\\{x\\}`, \\*.c and `\\n`.

                -----
                frob \\--kept \\* <1>
                frob <2>
                -------
                <1> One.
                +
                More.

                <2> Two.
                """);

        String text = docbook(sample, "frob").replaceAll("<[^>]*>", "");

        assertThat(text)
                .contains("-q, --quiet", "See frob1, Basic Use, --all, tip^{x}, *.c and \\n.", "frob \\--kept \\*");
        assertThat(blocks(sample)).filteredOn(ItemList.class::isInstance).hasSize(1);
    }

    @Test
    void aLaterManualKeepsItsBackslashes() {
        Sample sample =
                new Sample(folder).file("guide.txt", "Guide\n=====\n\nQuote it as `\\*`; see linkgit:frob[1].\n");

        assertThat(docbook(sample, "guide")).contains("\\*");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "`------'------\nGear   Teeth\n--------------\nmain,a *48*\nidle   1|\\\n       or 2\n--------------",
                "[frame=\"all\"]\n`7'7---\nGear   Teeth\n---\nmain,a *48*\nidle   1| or 2\n---",
                "`20'30~~~~\nGear,Teeth\n~~~~\n\"main,a\", *48*\nidle,1| or 2\n~~~~",
                "`20'30____80\nGear|Teeth\n____\nmain,a|*48*\nidle|1\\| or 2\n____"
            })
    void anOldTableIsATable(String typed) {
        Sample sample = new Sample(folder).manPage("frob", ".Gears\n" + typed + "\n\nAfter.");

        Table table = blocks(sample).stream()
                .filter(Table.class::isInstance)
                .map(Table.class::cast)
                .findFirst()
                .orElseThrow();

        assertThat(table.info().title().plain()).isEqualTo("Gears");
        assertThat(table.head()).hasSize(1);
        assertThat(table.children().stream().map(cell -> cell.texts().get(0).plain()))
                .containsExactly("Gear", "Teeth", "main,a", "48", "idle", "1| or 2");
        assertThat(table.body().get(0).cells()).extracting(Table.Cell::align).containsExactly("left", "right");
        assertThat(sample.load().diagnostics()).isEmpty();
    }

    @Test
    void aRulerInAListingStaysAsItIs() {
        Sample sample = new Sample(folder).manPage("frob", "....\n\n`---`---\na   b\n--------\n\n....");

        assertThat(blocks(sample)).noneMatch(Table.class::isInstance);
    }

    @Test
    void plainTextKeepsEveryWordAndGainsItsStructure() {
        String text = """
                Notes on *.c, _a_ and `b', {x} & <<y>> -- it's 2^3^ ((z)) a...b [[w]]
                // not a comment
                .not a title

                ########
                frob-turn
                \tfrob-turn [-q] <file>...

                -q
                \tbe quiet:: very;; quiet
                --
                \tno more options

                1. <old>-><new> (C)
                NOTE: plain

                > quoted
                """;
        Sample sample = new Sample(folder).file("notes.txt", text);

        String xml = docbook(sample, "notes", "notes.txt");

        assertThat(xml).contains("<title>frob-turn</title>", "<term>-q</term>", "<term>--</term>");
        assertThat(Jsoup.parse(xml.replace("><", "> <"), Parser.xmlParser()).text())
                .endsWith(text.replace("########", "").strip().replaceAll("\\s+", " "));
    }

    @Test
    void aMailWithoutATitleGoesByItsSubject() {
        Sample sample = new Sample(folder)
                .file("howto.txt", "From: Ada <ada@example.com>\nSubject: Oiling gears\n\nUse oil.\n");

        assertThat(docbook(sample, "howto")).contains("<title>Oiling gears</title>");
    }
}
