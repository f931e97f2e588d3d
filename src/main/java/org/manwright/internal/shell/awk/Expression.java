package org.manwright.internal.shell.awk;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of an expression's tree. */
sealed interface Expression {
    /** What can be assigned to. */
    sealed interface Place extends Expression {}

    record Name(String name) implements Place {}

    record Element(String array, List<Expression> subscripts) implements Place {}

    record Column(Expression index) implements Place {}

    record Constant(Value value) implements Expression {}

    /** A regular expression between slashes. As a value, it is whether the record matches. */
    record Slashed(String source) implements Expression {}

    /** Parentheses, with several members only before {@code in} or after {@code print}. */
    record Group(List<Expression> members) implements Expression {}

    record Unary(String operator, Expression operand) implements Expression {}

    /** The operator of concatenation is empty. */
    record Binary(Expression left, String operator, Expression right) implements Expression {}

    record Choice(Expression condition, Expression chosen, Expression otherwise) implements Expression {}

    /** The operator is that of the arithmetic, or empty for a plain assignment. */
    record Store(Place place, String operator, Expression value) implements Expression {}

    /** {@code x++} and {@code x--}. */
    record Step(Place place, int amount) implements Expression {}

    record Membership(List<Expression> subscripts, String array) implements Expression {}

    record Application(String function, List<Expression> arguments) implements Expression {}

    /** Reads from the main input, from a file, or from a command. */
    record GetLine(@Nullable Place target, @Nullable Expression source, boolean piped) implements Expression {}
}
