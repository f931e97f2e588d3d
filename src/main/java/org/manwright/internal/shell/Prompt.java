package org.manwright.internal.shell;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.manwright.internal.shell.process.Disk;
import org.manwright.internal.shell.process.Invocation;
import org.manwright.internal.shell.process.Program;
import org.manwright.internal.shell.process.World;
import org.manwright.internal.shell.tools.Options;

/** A shell that takes one command after another, as at a prompt. */
public final class Prompt implements Closeable {
    /**
     * How a command ended.
     *
     * @param exited whether it ended the shell
     * @param notFound the first program that it named and that does not exist
     */
    public record Result(int status, boolean exited, Optional<String> notFound) {}

    private final Machine machine;
    private final Shell shell;

    /** Starts in the home folder with an empty input. {@code programs} gives the program of each name. */
    public Prompt(
            World world,
            Function<String, Optional<Program>> programs,
            Map<String, String> environment,
            OutputStream screen) {
        machine = new Machine(world, programs);
        shell = new Shell(
                machine,
                new Invocation(
                        "bash",
                        List.of(),
                        World.HOME,
                        environment,
                        InputStream.nullInputStream(),
                        screen,
                        screen,
                        world,
                        machine),
                false);
        shell.variables.export("PATH", Machine.PATH);
    }

    /** The options of each builtin, by name. */
    public static List<Options> builtins() {
        return Builtins.declarations();
    }

    /** The options of the programs that belong to the shell. */
    public static List<Options> programs() {
        return List.of(
                new Options("bash", "-c -n -s " + Setting.DECLARATION),
                new Options("sh", "-c -n -s " + Setting.DECLARATION),
                Machine.WHICH);
    }

    /**
     * Runs shell text.
     *
     * @throws UnsupportedException if it needs something that is not implemented
     * @throws LimitException if it runs past a bound
     */
    public Result run(String text) throws IOException {
        Interpreter interpreter = new Interpreter(shell);
        int before = shell.status;
        shell.lastArgument = null;
        try {
            shell.status = interpreter.text(text);
            boolean empty =
                    text.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("#"));
            shell.status = empty ? before : shell.status;
            return new Result(empty ? 0 : shell.status, false, machine.takeNotFound());
        } catch (Jump exit) {
            return new Result(interpreter.toEnd(exit::value), true, machine.takeNotFound());
        }
    }

    /** Exports a value, unless the variable holds one that a command has assigned. */
    public void offer(String name, String value) {
        Variable variable = shell.variables.find(name);
        if (variable == null || variable.is(Variable.Flag.OFFERED)) {
            shell.variables.export(name, value);
            shell.variables.obtain(name).mark(Variable.Flag.OFFERED);
        }
    }

    public Disk disk() {
        return shell.disk();
    }

    public boolean hasCommand(String name) throws IOException {
        return Builtins.has(name)
                || shell.functions.containsKey(name)
                || machine.path().search(name, shell.variables.get("PATH", ""), shell.disk()) != null;
    }

    @Override
    public void close() throws IOException {
        machine.close();
    }
}
