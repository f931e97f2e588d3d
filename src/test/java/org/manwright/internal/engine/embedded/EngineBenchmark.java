package org.manwright.internal.engine.embedded;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.manwright.internal.engine.Engine;
import org.manwright.internal.engine.system.ProjectFolders;
import org.manwright.internal.engine.system.SystemEngine;
import org.manwright.testing.Transcripts;

/** Replays the transcripts in the given files or folders ten times on each engine, in turns, and prints the times. */
public final class EngineBenchmark {
    private static final int ROUNDS = 10;

    private EngineBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        List<List<Transcripts.Step>> pages = new ArrayList<>();
        for (String argument : arguments) {
            for (Path page : Transcripts.pages(Path.of(argument))) {
                pages.add(Transcripts.read(page));
            }
        }
        List<Engine> engines =
                List.of(new EmbeddedEngine(), SystemEngine.sandboxed(ProjectFolders.NONE, System.getenv("PATH")));
        Map<String, List<Long>> times = new LinkedHashMap<>();
        Map<String, Integer> counts = new HashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Engine engine : engines) {
                long start = System.nanoTime();
                int run = 0;
                for (List<Transcripts.Step> page : pages) {
                    Transcripts.Tally tally = Transcripts.replay("", page, engine);
                    run += tally.passed() + tally.wrong();
                }
                times.computeIfAbsent(engine.name(), name -> new ArrayList<>())
                        .add(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
                counts.put(engine.name(), run);
            }
        }
        times.forEach((name, rounds) -> System.out.printf(
                "%-8s %d commands a round: first %d ms, median %d ms, total %d ms%n",
                name,
                counts.get(name),
                rounds.get(0),
                rounds.stream().sorted().toList().get(ROUNDS / 2),
                rounds.stream().mapToLong(time -> time).sum()));
    }
}
