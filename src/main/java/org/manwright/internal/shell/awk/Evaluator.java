package org.manwright.internal.shell.awk;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.manwright.internal.shell.process.Memory;
import org.manwright.internal.shell.process.UnsupportedException;
import org.manwright.internal.shell.text.Regex;

/** Evaluates expressions. */
final class Evaluator {
    /** Calls a function that the program defines. */
    @FunctionalInterface
    interface Caller {
        Value call(Expression.Application application) throws IOException;
    }

    /** A place whose subscripts have been evaluated. */
    record Slot(Supplier<Value> reader, Consumer<Value> writer) {}

    static final Expression.Place RECORD = new Expression.Column(new Expression.Constant(Value.of(0)));

    private final Run run;
    private final Scopes scopes;
    private final Caller caller;

    Evaluator(Run run, Caller caller) {
        this.run = run;
        this.scopes = run.scopes();
        this.caller = caller;
    }

    Value value(Expression expression) throws IOException {
        if (expression instanceof Expression.Constant constant) {
            return constant.value();
        } else if (expression instanceof Expression.Place place) {
            return slot(place).reader().get();
        } else if (expression instanceof Expression.Binary binary) {
            return binary(binary);
        } else if (expression instanceof Expression.Unary unary) {
            Value operand = value(unary.operand());
            return unary.operator().equals("!")
                    ? Value.of(!operand.isTrue())
                    : Value.of(unary.operator().equals("-") ? -operand.toNumber() : operand.toNumber());
        } else if (expression instanceof Expression.Slashed) {
            return Value.of(pattern(expression).occursIn(text(RECORD)));
        } else if (expression instanceof Expression.Group group
                && group.members().size() == 1) {
            return value(group.members().get(0));
        } else if (expression instanceof Expression.Choice choice) {
            return value(holds(choice.condition()) ? choice.chosen() : choice.otherwise());
        } else if (expression instanceof Expression.Store store) {
            Slot slot = slot(store.place());
            Value operand = value(store.value());
            Value result = store.operator().isEmpty()
                    ? operand
                    : arithmetic(slot.reader().get(), store.operator(), operand);
            slot.writer().accept(result);
            return result;
        } else if (expression instanceof Expression.Step step) {
            Slot slot = slot(step.place());
            double old = slot.reader().get().toNumber();
            slot.writer().accept(Value.of(old + step.amount()));
            return Value.of(old);
        } else if (expression instanceof Expression.Membership membership) {
            return Value.of(scopes.array(membership.array()).has(key(membership.subscripts())));
        } else if (expression instanceof Expression.Application application) {
            return Functions.has(application.function())
                    ? new Functions(run, this, application).value()
                    : caller.call(application);
        } else if (expression instanceof Expression.GetLine read) {
            return Value.of(getLine(read));
        }
        throw new UnsupportedException("awk with a list in parentheses as a value");
    }

    boolean holds(Expression condition) throws IOException {
        return value(condition).isTrue();
    }

    String text(Expression expression) throws IOException {
        return scopes.text(value(expression));
    }

    Regex pattern(Expression expression) throws IOException {
        return run.patterns()
                .compile(expression instanceof Expression.Slashed slashed ? slashed.source() : text(expression));
    }

    String key(List<Expression> subscripts) throws IOException {
        StringJoiner key = new StringJoiner(scopes.text("SUBSEP"));
        for (Expression subscript : subscripts) {
            Memory.checkText(key.add(text(subscript)).length());
        }
        return key.toString();
    }

    Slot slot(Expression.Place place) throws IOException {
        Columns columns = run.columns();
        if (place instanceof Expression.Element element) {
            String key = key(element.subscripts());
            Table table = scopes.array(element.array());
            return new Slot(() -> table.get(key), value -> table.put(key, value));
        } else if (place instanceof Expression.Column column) {
            int index = value(column.index()).toInteger();
            return new Slot(() -> columns.get(index), value -> columns.set(index, value));
        }
        String name = ((Expression.Name) place).name();
        return name.equals("NF")
                ? new Slot(() -> Value.of(columns.count()), value -> columns.resize(value.toInteger()))
                : new Slot(() -> scopes.get(name), value -> scopes.set(name, value));
    }

    private Value binary(Expression.Binary binary) throws IOException {
        Value left = value(binary.left());
        String operator = binary.operator();
        return switch (operator) {
            case "&&" -> Value.of(left.isTrue() && holds(binary.right()));
            case "||" -> Value.of(left.isTrue() || holds(binary.right()));
            case "" -> Value.of(scopes.text(left) + text(binary.right()));
            case "~", "!~" -> Value.of(pattern(binary.right()).occursIn(scopes.text(left)) == operator.equals("~"));
            case "+", "-", "*", "/", "%", "^" -> arithmetic(left, operator, value(binary.right()));
            default -> {
                Value right = value(binary.right());
                double order = left.numeric() && right.numeric()
                        ? left.number() - right.number()
                        : scopes.text(left).compareTo(scopes.text(right));
                yield Value.of(
                        operator.equals("!=")
                                ? order != 0
                                : operator.contains(order < 0 ? "<" : order > 0 ? ">" : "="));
            }
        };
    }

    private static Value arithmetic(Value one, String operator, Value other) {
        double left = one.toNumber();
        double right = other.toNumber();
        return Value.of(
                switch (operator) {
                    case "+" -> left + right;
                    case "-" -> left - right;
                    case "*" -> left * right;
                    case "/" -> left / right;
                    case "%" -> left % right;
                    default -> Math.pow(left, right);
                });
    }

    private int getLine(Expression.GetLine read) throws IOException {
        Expression source = read.source();
        RecordReader reader = source == null ? null : run.streams().named(text(source), read.piped());
        if (source != null && reader == null) {
            return -1;
        }
        String text = reader == null ? run.input().next() : reader.next(scopes.text("RS"));
        if (text != null) {
            slot(Objects.requireNonNullElse(read.target(), RECORD)).writer().accept(Value.input(text));
        }
        return text == null ? 0 : 1;
    }
}
