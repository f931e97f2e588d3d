package org.manwright.internal.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.manwright.internal.engine.system.ProjectFolders;
import org.manwright.internal.engine.system.SystemEngine;
import org.manwright.testing.Needs;
import org.manwright.testing.Sample;

/** Runs {@code manwright verify} on a sample, and reads its JSON report. */
record Verify(Sample.Run run, List<Entry> commands) {
    record Entry(String file, int line, String command, String verdict, String reason, String engine, boolean known) {}

    private record Report(int version, List<Entry> commands) {}

    static Verify of(Sample sample, String... arguments) {
        List<String> all = new ArrayList<>(List.of("verify", "--report", "json=-"));
        all.addAll(List.of(arguments));
        Sample.Run run = sample.run(all.toArray(String[]::new));
        Report report = new Gson().fromJson(run.out(), Report.class);
        assertThat(report).as(run.err()).isNotNull();
        assertThat(report.version()).isEqualTo(1);
        return new Verify(run, report.commands());
    }

    static void needsSandbox() {
        SystemEngine.sandboxed(ProjectFolders.NONE, System.getenv("PATH"))
                .obstacle()
                .ifPresent(obstacle -> Needs.missing("a sandbox: " + obstacle));
    }

    /** A page whose first command is on line 4. */
    static String page(String listing) {
        return "= Page\n\n----\n" + listing + "\n----\n";
    }

    static List<Path> fixtures(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/examples", folder))) {
            List<Path> found = files.map(Path::toAbsolutePath).sorted().toList();
            assertThat(found).isNotEmpty();
            return found;
        }
    }

    List<String> verdicts() {
        return commands.stream().map(Entry::verdict).toList();
    }
}
