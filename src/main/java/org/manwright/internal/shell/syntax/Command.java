package org.manwright.internal.shell.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of the shell's tree. Lines count from 1 in the parsed text. */
public sealed interface Command {
    /** {@code NAME=value program argument >file}. Any of the three lists may be empty. */
    record Simple(List<Assignment> assignments, List<Word> words, List<Redirect> redirects, int line)
            implements Command {}

    /** Commands joined by {@code |}, or a single one after {@code !}. */
    record Pipeline(boolean negated, List<Command> stages) implements Command {}

    /** Pipelines joined by {@code &&} and {@code ||}. */
    record AndOr(Command first, List<Link> rest) implements Command {}

    /** Commands joined by {@code ;} or a newline. */
    record Sequence(List<Command> commands) implements Command {}

    record Background(Command body) implements Command {}

    record Timed(Command body) implements Command {}

    record Subshell(Command body) implements Command {}

    record Group(Command body) implements Command {}

    /** An {@code elif} is an {@code If} in {@code otherwise}. */
    record If(Command condition, Command body, @Nullable Command otherwise) implements Command {}

    /** A loop over words, or over the positional parameters when there is no {@code in}. */
    record For(String variable, @Nullable List<Word> words, Command body) implements Command {}

    record ArithmeticFor(Word start, Word condition, Word step, Command body) implements Command {}

    record While(boolean until, Command condition, Command body) implements Command {}

    record Case(Word subject, List<Branch> branches) implements Command {}

    record Definition(String name, Command body) implements Command {}

    /** {@code [[ ... ]]}, with each operator as a word of its own. */
    record Conditional(List<Word> words) implements Command {}

    /** {@code (( ... ))}. */
    record Calculation(Word expression) implements Command {}

    /** A compound command with redirections after it. */
    record Redirected(Command body, List<Redirect> redirects) implements Command {}

    /** A compound command with the lines on which it starts and ends. */
    record Located(Command body, int firstLine, int lastLine) implements Command {}

    /** A pipeline after {@code &&} (on success) or {@code ||}. */
    record Link(boolean onSuccess, Command command) {}

    /** A branch of {@code case}, ended by {@code ;;}, {@code ;&} or {@code ;;&}. */
    record Branch(List<Word> patterns, Command body, String terminator) {}
}
