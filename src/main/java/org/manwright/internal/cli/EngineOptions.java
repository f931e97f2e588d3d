package org.manwright.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.manwright.internal.examples.SessionPlan;
import org.manwright.internal.examples.manual.ManualExamples;
import org.manwright.internal.examples.run.EngineMode;
import org.manwright.internal.examples.run.SessionResult;
import org.manwright.internal.examples.run.Verifier;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Project;
import org.manwright.internal.shell.process.UnsupportedException;
import picocli.CommandLine.Option;

/** The options that say how examples run, which {@code verify} and {@code build --verify} share. */
final class EngineOptions {
    @Option(names = "--engine", paramLabel = "ENGINE", description = "Run examples on auto, embedded, system or both.")
    EngineMode mode = EngineMode.AUTO;

    @Option(names = "--no-sandbox", description = "Let the system engine run examples with your own rights.")
    boolean noSandbox;

    @Option(names = "--companions", paramLabel = "DIR", description = "Look for companion files in this folder too.")
    List<String> companions = new ArrayList<>();

    @Option(names = "--keep", description = "Keep the files of each session that fails, and say where.")
    boolean keep;

    ManualExamples examples(Console console, Manual manual) {
        return new ManualExamples(manual, companions.stream().map(console::path).toList());
    }

    List<SessionResult> run(
            Console console, CommonOptions common, Manual manual, ManualExamples examples, List<SessionPlan> plans) {
        if (console.confined() && (noSandbox || keep)) {
            throw new UnsupportedException(noSandbox ? "manwright --no-sandbox" : "manwright --keep");
        }
        Project project = manual.project();
        Verifier verifier = new Verifier(
                ExampleEngines.of(console, project.config().verify(), !noSandbox), examples.options(plans, mode, keep));
        try (Progress progress = new Progress(console, common.quiet, plans)) {
            return project.options().timings().time("verify", () -> verifier.run(plans, progress));
        }
    }
}
