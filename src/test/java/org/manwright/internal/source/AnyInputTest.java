package org.manwright.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tuple;
import org.manwright.testing.Sample;

/** Any input gives well-formed output or a diagnostic. Each try is a folder of pages, so that it costs one build. */
class AnyInputTest {
    private static final int PAGES = 40;
    private static final List<String> OPENINGS = List.of(
            "= frob%d(1)\n\n== NAME\n\nfrob%<d - adjust\n\n== DESCRIPTION\n\n",
            "frob%d(1)\n========\n\nNAME\n----\n",
            "= Book %d\n:doctype: book\n:experimental:\n:sectnums:\n\n",
            "Old %d\n______\n:compat-mode:\n\n",
            "Subject: %d\n\n",
            "= ");

    @Provide
    Arbitrary<List<String>> pages() throws IOException {
        List<String> pieces = Files.readAllLines(Path.of("src/test/resources/markup-pieces.txt")).stream()
                .map(piece -> piece.replace("\\n", "\n"))
                .toList();
        Arbitrary<String> piece = Arbitraries.frequencyOf(
                Tuple.of(20, Arbitraries.of(pieces)),
                Tuple.of(8, Arbitraries.of("\n", "\n\n", " ", "\t", "word")),
                Tuple.of(1, Arbitraries.strings().ofMaxLength(4)));
        return piece.list()
                .ofMaxSize(60)
                .withSizeDistribution(RandomDistribution.uniform())
                .map(parts -> String.join("", parts))
                .list()
                .ofSize(PAGES);
    }

    @Property(tries = 3, seed = "20070520", shrinking = ShrinkingMode.OFF)
    void anyMarkup(@ForAll("pages") List<String> bodies) throws Exception {
        check(IntStream.range(0, PAGES)
                .mapToObj(at -> (OPENINGS.get(at % OPENINGS.size()).formatted(at) + bodies.get(at)).getBytes(UTF_8))
                .toList());
    }

    @Provide
    Arbitrary<List<byte[]>> bytes() {
        return Arbitraries.bytes().array(byte[].class).ofMaxSize(200).list().ofSize(PAGES);
    }

    @Property(tries = 2, seed = "20050424", shrinking = ShrinkingMode.OFF)
    void anyBytes(@ForAll("bytes") List<byte[]> contents) throws Exception {
        check(contents.stream()
                .map(bytes ->
                        ("= " + new String(bytes, StandardCharsets.ISO_8859_1)).getBytes(StandardCharsets.ISO_8859_1))
                .toList());
    }

    private static void check(List<byte[]> contents) throws Exception {
        Path folder = Files.createTempDirectory("manwright-any");
        Sample sample = new Sample(folder).manPage("frob", "Text.");
        IntStream.range(0, contents.size()).forEach(at -> sample.file("page" + at + ".txt", contents.get(at)));
        for (String command : List.of("build", "lint")) {
            Sample.Run run = sample.run(command, "-v");
            assertThat(run.status())
                    .as("in %s: %s", folder, run.err().replaceFirst("(?s).*internal error", ""))
                    .isIn(0, 1);
        }
        try (Stream<Path> walk = Files.walk(folder)) {
            List<Path> files = walk.sorted(Comparator.reverseOrder()).toList();
            for (Path file : files) {
                checkOutput(file);
            }
            for (Path file : files) {
                Files.delete(file);
            }
        }
    }

    private static void checkOutput(Path file) throws Exception {
        String name = file.getFileName().toString();
        if (name.endsWith(".xml")) {
            assertThat(DocumentBuilderFactory.newDefaultNSInstance()
                            .newDocumentBuilder()
                            .parse(file.toFile())
                            .getDocumentElement())
                    .isNotNull();
        } else if (name.endsWith(".1")) {
            List<String> requests = Files.readAllLines(file).stream()
                    .filter(line -> line.matches("[.'].*") && !line.startsWith(".so man1/"))
                    .map(line -> line.substring(1).split(" ", 2)[0])
                    .toList();
            assertThat(requests).as("%s", file).doesNotContain("so", "Title", "w");
            assertThat(Collections.frequency(requests, "RS"))
                    .as("%s", file)
                    .isEqualTo(Collections.frequency(requests, "RE"));
            assertThat(Collections.frequency(requests, "TS"))
                    .as("%s", file)
                    .isEqualTo(Collections.frequency(requests, "TE"));
        }
    }
}
