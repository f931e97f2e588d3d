package org.manwright.internal.build;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.eclipse.jgit.util.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.manwright.internal.cache.FileStamp;
import org.manwright.internal.work.Workers;
import org.manwright.testing.Judges;
import org.manwright.testing.Sample;

class IncrementalTest {
    private static final List<String> NAMES =
            List.of("frob", "frob-a", "frob-b", "sub/frob-c", "guide", "part", "user-manual");
    private static final List<String> BODIES = List.of(
            "Plain text.",
            "See linkgit:frob-a[1] and linkgit:frob-c[1].",
            "include::{build_dir}/part.adoc[]",
            "include::{build_dir}/cmds-main.adoc[]",
            "xref:guide.adoc#spot[] and xref:frob-b.adoc[]",
            "[[spot]]\n== First title\n\nText.",
            "[[spot]]\n== Second title\n\nText.",
            "`--force`::\nPush on `core.speed`.",
            "`core.speed`::\nHow fast.",
            "include::{build_dir}/guide.adoc[leveloffset=+1]",
            "Dated {docdate}.",
            "----\nunclosed");

    @TempDir
    Path folder;

    /** Every file but the cache, by its path. */
    private static Map<String, String> contents(Path output) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (Path file : Judges.files(output)) {
            if (!file.startsWith(output.resolve(".cache"))) {
                contents.put(output.relativize(file).toString(), Files.readString(file, ISO_8859_1));
            }
        }
        return contents;
    }

    private static List<String> stamps(Path output) {
        return Judges.files(output).stream()
                .filter(file -> !file.startsWith(output.resolve(".cache")))
                .map(FileStamp::of)
                .toList();
    }

    @Property(tries = 6, seed = "7", shrinking = ShrinkingMode.OFF)
    void anySequenceOfEditsEndsAsACleanBuildWould(@ForAll long seed) throws IOException {
        Path top = Files.createTempDirectory("manwright-incremental");
        try {
            Random random = new Random(seed);
            Sample sample = new Sample(top).manPage("docs/fixed", "linkgit:frob[1]");
            for (int step = 0; step < 20; step++) {
                edit(sample, random);
                edit(sample, random);
                Sample.Run incremental = sample.run("build", "-q", "-j", "8");
                Sample.Run clean = sample.run("build", "-q", "-j", "1", "--no-cache", "-o", "clean" + step);
                assertThat(incremental).isEqualTo(clean);
                assertThat(contents(top.resolve("_build")))
                        .as("step %d", step)
                        .isEqualTo(contents(top.resolve("clean" + step)));
            }
        } finally {
            FileUtils.delete(top.toFile(), FileUtils.RECURSIVE);
        }
    }

    private static void edit(Sample sample, Random random) throws IOException {
        String name = pick(NAMES, random);
        Path file = sample.path("docs/" + name + ".adoc");
        String body = pick(BODIES, random) + "\n\n" + pick(BODIES, random);
        switch (random.nextInt(10)) {
            case 0 -> Files.deleteIfExists(file);
            case 1 -> {
                if (Files.exists(file)) {
                    Files.move(
                            file,
                            sample.path("docs/" + pick(NAMES, random).replace("sub/", "") + ".adoc"),
                            StandardCopyOption.REPLACE_EXISTING);
                }
            }
            case 2 -> sample.file("command-list.txt", pick(NAMES, random) + " main\nfrob-a main\n");
            case 3 ->
                sample.file(
                        "docs/manwright.toml",
                        pick(
                                List.of(
                                        "",
                                        "manual.version = '2'",
                                        "attributes.sectnums = true",
                                        "links.external = 'https://a.example/{page}'"),
                                random));
            case 4 -> sample.environment("SOURCE_DATE_EPOCH", String.valueOf(86_400 * random.nextInt(20_000)));
            default -> {
                if (name.contains("frob")) {
                    sample.manPage("docs/" + name, body);
                } else {
                    sample.file(
                            "docs/" + name + ".adoc",
                            (name.equals("part") ? "" : "= Title " + random.nextInt(3) + "\n\n") + body + "\n");
                }
            }
        }
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Test
    void unchangedBuildParsesNothingRewritesNothingAndWarnsAgain() {
        Sample sample = new Sample(folder).manPage("frob", "<<nowhere>>");
        String warnings = sample.run("build").succeeds().err();
        List<String> before = stamps(sample.path("_build"));
        assertThat(sample.run("build").err()).contains("dead-reference").isEqualTo(warnings);
        assertThat(sample.manPage("frob", "<<nowhere>>").run("build", "-v").err())
                .doesNotContain("Asciidoctor", "parse ");
        assertThat(stamps(sample.path("_build"))).isEqualTo(before);
    }

    /** Builds until the sources are old enough for their stamps to be trusted. */
    private static void settle(Sample sample) {
        for (int attempt = 0; sample.run("build", "-v").err().contains("find sources"); attempt++) {
            assertThat(attempt).isLessThan(1000);
        }
    }

    @Test
    void untouchedBuildReadsNoSourceYetSeesEveryKindOfChange() throws IOException {
        Sample sample = new Sample(folder)
                .manPage("docs/frob", "One. <<nowhere>> image:a.svg[]\n\ninclude::extra.inc[opts=optional]");
        settle(sample);
        assertThat(sample.run("build").err()).contains("dead-reference");
        assertThat(sample.run("build", "--strict").status()).isEqualTo(1);
        Path page = sample.path("docs/frob.adoc");
        FileTime saved = Files.getLastModifiedTime(page);
        settle(sample);
        Files.writeString(page, Files.readString(page).replace("One", "Two"));
        Files.setLastModifiedTime(page, saved);
        settle(sample);
        assertThat(sample.read("_build/man/man1/frob.1")).contains("Two.");
        settle(sample.file("docs/extra.inc", "Extra."));
        assertThat(sample.read("_build/man/man1/frob.1")).contains("Extra.");
        settle(sample.file("docs/a.svg", "<svg/>"));
        assertThat(sample.path("_build/html/a.svg")).exists();
        settle(sample.file("command-list.txt", "frob widgets\n").manPage("docs/sub/new", "New."));
        assertThat(sample.read("_build/html/index.html"))
                .containsIgnoringCase("widgets</")
                .contains("sub/new.html");
        settle(sample.file("_build/man/man1/new.1", "tampered"));
        assertThat(sample.read("_build/man/man1/new.1")).contains("New.");
    }

    @Test
    void onlyTheEditedPageIsParsed() {
        Sample sample = new Sample(folder)
                .manPage("frob", "include::part.adoc[]")
                .manPage("other", "Text.")
                .file("part.adoc", "One.");
        sample.run("build").isClean();
        assertThat(sample.file("part.adoc", "Two.").run("build", "-v").err()).contains("parse 1 of 2 pages");
    }

    @Test
    void cacheSurvivesAMove() throws IOException {
        new Sample(folder.resolve("first"))
                .manPage("frob", "include::part.adoc[]")
                .file("part.adoc", "<<nowhere>>")
                .run("build")
                .succeeds();
        Files.move(folder.resolve("first"), folder.resolve("second"));
        assertThat(new Sample(folder.resolve("second")).run("build", "-v").err())
                .doesNotContain("Asciidoctor", "first")
                .contains("part.adoc:1: warning");
    }

    @Test
    void damagedCacheAndOutputsAreRebuilt() throws IOException {
        Sample sample = new Sample(folder).manPage("frob", "Text.");
        sample.run("build").isClean();
        Map<String, String> right = contents(sample.path("_build"));
        sample.file("_build/man/man1/frob.1", "tampered");
        Files.delete(sample.path("_build/docbook/frob.xml"));
        sample.run("build").isClean();
        assertThat(contents(sample.path("_build"))).isEqualTo(right);
        for (Path file : Judges.files(sample.path("_build/.cache"))) {
            Files.writeString(
                    file,
                    Files.readString(file, ISO_8859_1).replace("Text.", "Evil.").replace("frob.1", "frob"),
                    ISO_8859_1);
        }
        Files.delete(sample.path("_build/man/man1/frob.1"));
        sample.run("build").isClean();
        assertThat(contents(sample.path("_build"))).isEqualTo(right);
    }

    @Test
    void onlyManwrightsOwnFilesAreRemoved() throws IOException {
        Sample sample = new Sample(folder).manPage("frob", "Text.").manPage("gone", "Text.");
        sample.run("build").isClean();
        sample.file("_build/man/man1/mine.1", "mine").file("_build/docbook/gone.xml", "edited");
        sample.run("build", "frob.adoc").isClean();
        assertThat(sample.path("_build/man/man1/gone.1"))
                .as("after a build of named files")
                .exists();
        Files.delete(sample.path("gone.adoc"));
        sample.run("build", "-f", "man,docbook").isClean();
        assertThat(contents(sample.path("_build")))
                .containsKeys("man/man1/mine.1", "docbook/gone.xml", "html/gone.html")
                .doesNotContainKey("man/man1/gone.1");
    }

    @Test
    void ofConcurrentBuildsOneDoesTheWork() {
        Sample sample = new Sample(folder).manPage("frob", "Text.");
        List<String> logs = new Workers(4)
                .map(
                        List.of(1, 2, 3, 4),
                        number -> sample.run("build", "-v").succeeds().err());
        assertThat(logs).filteredOn(log -> log.contains("parse 1 of 1")).hasSize(1);
    }

    @Test
    void buildThatFailsHalfwayLeavesWholeFilesAndIsMadeGood() throws IOException {
        Sample sample = new Sample(folder)
                .manPage("frob", "Text.")
                .manPage("brief", "Text.")
                .file("_build/docbook", "in the way");
        assertThat(sample.run("build", "-j", "1").status()).isEqualTo(3);
        assertThat(sample.path("_build/man/man1/brief.1")).exists();
        Files.delete(sample.path("_build/docbook"));
        Files.delete(sample.path("brief.adoc"));
        sample.run("build").isClean();
        sample.run("build", "--no-cache", "-o", "clean").isClean();
        assertThat(contents(sample.path("_build"))).isEqualTo(contents(sample.path("clean")));
    }
}
