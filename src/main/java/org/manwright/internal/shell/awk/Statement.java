package org.manwright.internal.shell.awk;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of an action's tree. */
sealed interface Statement {
    record Block(List<Statement> statements) implements Statement {}

    record Evaluation(Expression expression) implements Statement {}

    /** The operator is {@code >}, {@code >>} or {@code |} before a target, and otherwise empty. */
    record Print(
            boolean formatted,
            List<Expression> arguments,
            String operator,
            @Nullable Expression target) implements Statement {}

    record If(Expression condition, Statement body, Statement otherwise) implements Statement {}

    /** {@code while}, {@code for} and {@code do}, of which only the last does not test first. */
    record Loop(boolean testsFirst, Expression condition, Statement body, Statement step) implements Statement {}

    record Each(String variable, String array, Statement body) implements Statement {}

    /** Without subscripts, every element goes. */
    record Delete(String array, List<Expression> subscripts) implements Statement {}

    record Leave(Flow flow, @Nullable Expression value) implements Statement {}

    /** How a statement ends. */
    enum Flow {
        ONWARD,
        BREAK,
        CONTINUE,
        NEXT,
        NEXTFILE,
        RETURN,
        EXIT
    }
}
