package org.manwright.internal.shell.awk;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.manwright.internal.shell.awk.Statement.Flow;
import org.manwright.internal.shell.process.Bytes;
import org.manwright.internal.shell.process.Invocation;
import org.manwright.internal.shell.process.UnsupportedException;

/** Runs a program over its input: {@code BEGIN}, the rules for each record, and {@code END}. */
public final class AwkProgram {
    private final Script script;
    private final Run run;
    private final Executor executor;
    /** The rules whose range has begun. */
    private final BitSet ranges = new BitSet();

    /** Parses the program. */
    public AwkProgram(String source, Invocation invocation) {
        script = new ScriptParser(Bytes.spread(source)).script();
        run = Run.of(invocation);
        executor = new Executor(run, script.functions());
        invocation
                .environment()
                .forEach((name, value) ->
                        run.scopes().array("ENVIRON").put(Bytes.spread(name), Value.input(Bytes.spread(value))));
    }

    /** Takes {@code name=value}. */
    public void assign(String assignment) {
        if (!run.input().assigns(Bytes.spread(assignment))) {
            throw new UnsupportedException("awk -v " + assignment);
        }
    }

    /** Returns the exit status. */
    public int run(List<String> operands) throws IOException {
        Table words = run.scopes().array("ARGV");
        Stream.concat(Stream.of("awk"), operands.stream())
                .forEach(word -> words.put(String.valueOf(words.size()), Value.input(Bytes.spread(word))));
        run.scopes().set("ARGC", Value.of(words.size()));
        try (Streams streams = run.streams();
                MainInput input = run.input()) {
            int status = phases(input);
            streams.finish();
            return status;
        }
    }

    private int phases(MainInput input) throws IOException {
        int status = 0;
        try {
            Executor.require(executor.execute(new Statement.Block(script.begin())));
            if (!script.rules().isEmpty() || !script.end().isEmpty()) {
                read(input);
            }
        } catch (Exit exit) {
            if (exit.fatal()) {
                return exit.status();
            }
            status = exit.status();
        }
        try {
            Executor.require(executor.execute(new Statement.Block(script.end())));
            return status;
        } catch (Exit exit) {
            return exit.status();
        }
    }

    private void read(MainInput input) throws IOException {
        for (String text = input.next(); text != null; text = input.next()) {
            run.columns().set(0, Value.input(text));
            Flow flow = Flow.ONWARD;
            for (int index = 0; index < script.rules().size() && flow == Flow.ONWARD; index++) {
                Script.Rule rule = script.rules().get(index);
                flow = selects(index, rule) ? executor.execute(rule.action()) : flow;
            }
            if (Executor.require(flow, Flow.NEXT, Flow.NEXTFILE) == Flow.NEXTFILE) {
                input.close();
            }
        }
    }

    private boolean selects(int index, Script.Rule rule) throws IOException {
        boolean selected = ranges.get(index) || executor.holds(rule.from());
        Expression to = rule.to();
        ranges.set(index, selected && to != null && !executor.holds(to));
        return selected;
    }
}
