package org.manwright.internal.engine.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.manwright.internal.cli.Main;
import org.manwright.testing.Needs;
import org.manwright.testing.Transcripts;

class SharedTranscriptsTest {
    @Test
    void everyCommandPassesWithNoProgramOnThePath(@TempDir Path empty) throws IOException, InterruptedException {
        Path transcripts = Needs.shared("transcripts");
        Path report = empty.resolve("report.json");
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "verify",
                        transcripts.toString(),
                        "--engine=embedded",
                        "--report=json=" + report)
                .redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().putAll(Map.of("PATH", empty.toString(), "LC_ALL", "C.UTF-8"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);

        assertThat(process.waitFor()).as(output).isZero();
        int recorded = 0;
        for (Path page : Transcripts.pages(transcripts)) {
            recorded += Transcripts.read(page).size();
        }
        assertThat(JsonParser.parseString(Files.readString(report))
                        .getAsJsonObject()
                        .getAsJsonArray("commands"))
                .map(JsonElement::getAsJsonObject)
                .map(command -> command.get("verdict").getAsString())
                .hasSize(recorded)
                .containsOnly("passed");
    }
}
