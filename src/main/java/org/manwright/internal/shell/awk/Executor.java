package org.manwright.internal.shell.awk;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.manwright.internal.shell.awk.Statement.Flow;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;

/** Runs statements and the functions that a program defines. */
final class Executor {
    private final Run run;
    private final Scopes scopes;
    private final Map<String, Script.Definition> functions;
    private final Evaluator evaluator;
    private Value returned = Value.UNSET;
    /** What an {@code exit} without a value keeps. */
    private int status;

    Executor(Run run, Map<String, Script.Definition> functions) {
        this.run = run;
        this.scopes = run.scopes();
        this.functions = functions;
        this.evaluator = new Evaluator(run, this::call);
    }

    boolean holds(Expression condition) throws IOException {
        return evaluator.holds(condition);
    }

    Flow execute(Statement statement) throws IOException {
        run.world().checkDeadline();
        if (statement instanceof Statement.Block block) {
            for (Statement step : block.statements()) {
                Flow flow = execute(step);
                if (flow != Flow.ONWARD) {
                    return flow;
                }
            }
        } else if (statement instanceof Statement.Evaluation evaluation) {
            evaluator.value(evaluation.expression());
        } else if (statement instanceof Statement.Print print) {
            Expression target = print.target();
            String text =
                    print.formatted() ? Formats.format(print.arguments(), evaluator, scopes) : line(print.arguments());
            run.streams().write(print.operator(), target == null ? "" : evaluator.text(target), text);
        } else if (statement instanceof Statement.If choice) {
            return execute(holds(choice.condition()) ? choice.body() : choice.otherwise());
        } else if (statement instanceof Statement.Loop loop) {
            return repeat(loop);
        } else if (statement instanceof Statement.Each loop) {
            return each(loop);
        } else if (statement instanceof Statement.Delete delete
                && delete.subscripts().isEmpty()) {
            scopes.array(delete.array()).clear();
        } else if (statement instanceof Statement.Delete delete) {
            scopes.array(delete.array()).remove(evaluator.key(delete.subscripts()));
        } else if (statement instanceof Statement.Leave leave) {
            return leave(leave);
        }
        return Flow.ONWARD;
    }

    private String line(List<Expression> arguments) throws IOException {
        StringJoiner line = new StringJoiner(scopes.text("OFS"), "", scopes.text("ORS"));
        for (Expression argument : arguments.isEmpty() ? List.<Expression>of(Evaluator.RECORD) : arguments) {
            Memory.checkText(line.add(evaluator.value(argument).toText(scopes.text("OFMT")))
                    .length());
        }
        return line.toString();
    }

    private Flow repeat(Statement.Loop loop) throws IOException {
        boolean proceeds = !loop.testsFirst() || holds(loop.condition());
        while (proceeds) {
            Flow flow = execute(loop.body());
            if (endsLoop(flow)) {
                return afterLoop(flow);
            }
            execute(loop.step());
            proceeds = holds(loop.condition());
        }
        return Flow.ONWARD;
    }

    private Flow each(Statement.Each loop) throws IOException {
        for (String key : scopes.array(loop.array()).keys(run.streams().ignoresOrder())) {
            scopes.set(loop.variable(), Value.of(key));
            Flow flow = execute(loop.body());
            if (endsLoop(flow)) {
                return afterLoop(flow);
            }
        }
        return Flow.ONWARD;
    }

    private static boolean endsLoop(Flow flow) {
        return flow != Flow.ONWARD && flow != Flow.CONTINUE;
    }

    private static Flow afterLoop(Flow flow) {
        return flow == Flow.BREAK ? Flow.ONWARD : flow;
    }

    private Flow leave(Statement.Leave leave) throws IOException {
        Expression value = leave.value();
        returned = value == null ? Value.UNSET : evaluator.value(value);
        if (leave.flow() == Flow.EXIT) {
            status = value == null ? status : returned.toInteger() & 0xFF;
            throw new Exit(status, false);
        }
        return leave.flow();
    }

    private Value call(Expression.Application application) throws IOException {
        Script.Definition definition = functions.get(application.function());
        List<Expression> arguments = application.arguments();
        if (definition == null || arguments.size() > definition.parameters().size()) {
            throw new UnsupportedException("awk with this use of " + application.function());
        }
        Map<String, Scopes.Cell> frame = new HashMap<>();
        for (int index = 0; index < definition.parameters().size(); index++) {
            frame.put(
                    definition.parameters().get(index),
                    index < arguments.size() ? pass(arguments.get(index)) : scopes.parameter(null));
        }
        scopes.enter(frame);
        try {
            return require(execute(definition.body()), Flow.RETURN) == Flow.RETURN ? returned : Value.UNSET;
        } finally {
            scopes.leave();
        }
    }

    private Scopes.Cell pass(Expression argument) throws IOException {
        return argument instanceof Expression.Name variable && !variable.name().equals("NF")
                ? scopes.reference(variable.name())
                : scopes.parameter(evaluator.value(argument));
    }

    /** Refuses a jump that has nowhere to go. */
    static Flow require(Flow flow, Flow... allowed) {
        if (flow != Flow.ONWARD && !Arrays.asList(allowed).contains(flow)) {
            throw new UnsupportedException("awk with a misplaced " + flow.name().toLowerCase(Locale.ROOT));
        }
        return flow;
    }
}
