package org.manwright.internal.asciidoc;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.manwright.testing.Sample;

class PartIntroTest {
    @ParameterizedTest
    @ValueSource(strings = {"\nIntro.\n", "[partintro]\nIntro.\n", "--\nIntro.\n--"})
    void laterBlocksKeepTheirLines(String intro, @TempDir Path folder) {
        Sample sample = new Sample(folder)
                .file(
                        "book.adoc",
                        "= Book\n:doctype: book\n\n= Part\n" + intro + "\n\n== One\n\nText.\n\n----\ncode\n----\n");
        List<Integer> lines = new ArrayList<>();
        sample.load()
                .pages()
                .get(0)
                .forEachBlock(block -> block.texts()
                        .forEach(text ->
                                lines.add(text.source().get(0).position().line())));
        assertThat(lines).containsExactly(6, 11, 14);
    }
}
