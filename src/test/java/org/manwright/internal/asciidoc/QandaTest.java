package org.manwright.internal.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.internal.model.Block;
import org.manwright.internal.model.Paragraph;
import org.manwright.internal.model.Qanda;
import org.manwright.internal.model.Section;
import org.manwright.internal.model.Text;
import org.manwright.internal.project.Manual;
import org.manwright.testing.Sample;

class QandaTest {
    @TempDir
    Path folder;

    private List<Block> parse(String body) {
        Manual manual =
                new Sample(folder).file("faq.adoc", "= FAQ\n\n" + body + "\n").load();
        assertThat(manual.diagnostics()).isEmpty();
        return manual.pages().get(0).blocks();
    }

    /** Each entry as its id, its questions and the kinds of block in its answer. */
    private static List<String> entries(Block block) {
        return ((Qanda) block)
                .entries().stream()
                        .map(entry -> entry.id() + " "
                                + entry.questions().stream().map(Text::plain).toList() + " "
                                + entry.answer().stream()
                                        .map(answer -> answer.getClass().getSimpleName())
                                        .toList())
                        .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[source,sh]\n----\nfrob\n----",
                "\n[source,sh]\n----\nfrob\n----",
                "----\nfrob\n----",
                "\n```sh\nfrob\n```",
                "\n.Title\n....\nfrob\n....",
                "\n[source,sh]\nfrob"
            })
    void listingStaysInItsAnswer(String listing) {
        List<Block> blocks = parse("[qanda]\nOne?::\nThus:\n" + listing + "\n\nTwo?::\nNo.\n\nAfterwards.");
        assertThat(entries(blocks.get(0)))
                .containsExactly("question-one [One?] [Paragraph, Verbatim]", "question-two [Two?] [Paragraph]");
        assertThat(blocks).hasSize(2);
    }

    @Test
    void answerGoesOnAfterItsListing() {
        List<Block> blocks = parse("[qanda]\nOne?::\n----\na\n----\n+\nThen:\n+\n----\nb\n----\nTwo?:: No.");
        assertThat(entries(blocks.get(0)))
                .containsExactly(
                        "question-one [One?] [Verbatim, Paragraph, Verbatim]", "question-two [Two?] [Paragraph]");
        assertThat(((Paragraph) blocks.get(0).children().get(1)).text().plain()).isEqualTo("Then:");
    }

    @Test
    void anchorsNameQuestionsUnlessTheyStandAboveTheStyle() {
        List<Block> blocks = parse(
                "[[all]]\n[qanda]\nOne?:: A.\n\n[[second]]\nTwo?:: B.\n[#third]\nThree?:: C.\n\n[[fourth]]Four?:: D.");
        assertThat(blocks).hasSize(1);
        assertThat(blocks.get(0).info().id()).isEqualTo("all");
        assertThat(((Qanda) blocks.get(0)).entries())
                .extracting(entry -> entry.id() + "@" + entry.position().line())
                .containsExactly("question-one@5", "second@8", "third@10", "fourth@12");
    }

    @Test
    void questionsMayShareAnAnswerOrHaveNone() {
        assertThat(entries(parse("[qanda]\nOpen?::\n\nOne?::\nOr so?::\nYes.\n\nOpen?::")
                        .get(0)))
                .containsExactly(
                        "question-open [Open?] []",
                        "question-one [One?, Or so?] [Paragraph]",
                        "question-open-2 [Open?] []");
    }

    @Test
    void unansweredQuestionLeavesTheNextHeading() {
        List<Block> blocks = parse("[qanda]\nOpen?::\n\n\n== Next\n\nText.");
        assertThat(entries(blocks.get(0))).containsExactly("question-open [Open?] []");
        assertThat(blocks.get(1)).isInstanceOf(Section.class);
    }

    @Test
    void commentEndsTheList() {
        assertThat(parse("[qanda]\nOne?:: A.\n\n//\n\nterm:: B."))
                .extracting(block -> block.getClass().getSimpleName())
                .containsExactly("Qanda", "DefinitionList");
    }
}
