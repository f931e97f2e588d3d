package org.manwright.internal.engine.embedded;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.manwright.internal.engine.Engine;
import org.manwright.internal.engine.Session;
import org.manwright.internal.git.GitProgram;
import org.manwright.internal.shell.Prompt;
import org.manwright.internal.shell.process.Program;
import org.manwright.internal.shell.process.TemporaryWorld;
import org.manwright.internal.shell.process.World;
import org.manwright.internal.shell.tools.Options;
import org.manwright.internal.shell.tools.Tool;
import org.manwright.internal.shell.tools.Tools;

/** Runs examples with no process, no socket and no file outside a temporary folder. */
public final class EmbeddedEngine implements Engine {
    private final Map<String, Program> tools = new HashMap<>();
    private final Map<String, Program> extraPrograms;
    private final @Nullable World outer;
    private final GitProgram git = new GitProgram();

    public EmbeddedEngine() {
        this(Map.of());
    }

    /** Takes further programs by name, which examples find on their {@code PATH}. */
    public EmbeddedEngine(Map<String, Program> extraPrograms) {
        this(extraPrograms, null);
    }

    /** For an engine that runs inside an example: its sessions use up the time and the disk quota of that world. */
    public EmbeddedEngine(Map<String, Program> extraPrograms, @Nullable World outer) {
        this.outer = outer;
        Tools.all().forEach(tool -> tools.put(tool.options().command(), tool));
        this.extraPrograms = Map.copyOf(extraPrograms);
    }

    @Override
    public String name() {
        return "embedded";
    }

    @Override
    public Session open() throws IOException {
        TemporaryWorld world = new TemporaryWorld(outer);
        return new EmbeddedSession(world, name -> program(name, world));
    }

    /** The options of the shell's builtins, by name. */
    public static List<Options> builtins() {
        return Prompt.builtins();
    }

    /** The options of the programs other than Git, by name. */
    public static List<Options> programs() {
        return Stream.concat(Prompt.programs().stream(), Tools.all().stream().map(Tool::options))
                .sorted(Comparator.comparing(Options::command))
                .toList();
    }

    private Optional<Program> program(String name, TemporaryWorld world) {
        Program foreign = extraPrograms.get(name);
        return Optional.ofNullable(
                foreign != null ? new Guarded(foreign, world) : git.handles(name) ? git : tools.get(name));
    }
}
