package org.manwright.internal.examples.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.manwright.internal.engine.Engine;
import org.manwright.internal.engine.Session;
import org.manwright.internal.engine.embedded.EmbeddedEngine;
import org.manwright.internal.examples.Result;
import org.manwright.internal.examples.manual.ManualExamples;
import org.manwright.internal.examples.match.Edit;
import org.manwright.internal.project.Manual;
import org.manwright.testing.Sample;

class EngineChoiceTest {
    /** The embedded engine, in a world that already has a file. */
    private static final class Cluttered implements Engine {
        @Override
        public String name() {
            return "system";
        }

        @Override
        public Session open() throws IOException {
            Session session = new EmbeddedEngine().open();
            session.writeFile("extra", "");
            return session;
        }
    }

    @Test
    void bothFailsWhereTheEnginesDifferThoughThePageShowsNothing(@TempDir Path folder) {
        Manual manual = new Sample(folder)
                .file("page.adoc", "= Page\n\n $ echo same\n $ echo *\n $ test -f extra\n")
                .load();
        ManualExamples examples = new ManualExamples(manual, List.of());
        Engines engines = new Engines(new EmbeddedEngine(), new Cluttered(), Optional::empty, Set.of());
        List<Result> results = new Verifier(engines, examples.options(examples.plans(), EngineMode.BOTH, false))
                .run(examples.plans(), session -> {})
                .get(0)
                .results();
        assertThat(results)
                .map(Result::reason)
                .containsExactly(
                        "",
                        "the engines differ in their output (- embedded, + system)",
                        "the engines differ in status: embedded 1, system 0");
        assertThat(results.get(1).evidence().difference()).containsExactly(new Edit(0, "*", "extra"));
    }
}
