package org.manwright.internal.engine.embedded;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.manwright.internal.engine.Engine;
import org.manwright.internal.engine.Session;
import org.manwright.internal.git.GitProgram;
import org.manwright.internal.shell.process.Program;
import org.manwright.internal.shell.tools.Tools;

/** Runs examples with no process, no socket and no file outside a temporary folder. */
public final class EmbeddedEngine implements Engine {
    private final Map<String, Program> programs = new HashMap<>();
    private final GitProgram git = new GitProgram();

    public EmbeddedEngine() {
        this(Map.of());
    }

    /** Takes further programs by name, which examples find on their {@code PATH}. */
    public EmbeddedEngine(Map<String, Program> extraPrograms) {
        Tools.all().forEach(tool -> programs.put(tool.options().command(), tool));
        programs.putAll(extraPrograms);
    }

    @Override
    public String name() {
        return "embedded";
    }

    @Override
    public Session open() throws IOException {
        return new EmbeddedSession(this::program);
    }

    private Optional<Program> program(String name) {
        return git.handles(name) ? Optional.of(git) : Optional.ofNullable(programs.get(name));
    }
}
