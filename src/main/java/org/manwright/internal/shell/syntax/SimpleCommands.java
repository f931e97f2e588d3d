package org.manwright.internal.shell.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects the simple commands of a tree. */
final class SimpleCommands {
    private final List<Command.Simple> found = new ArrayList<>();

    List<Command.Simple> of(Command tree) {
        visit(tree);
        return List.copyOf(found);
    }

    private void visit(@Nullable Command command) {
        if (command instanceof Command.Simple simple) {
            found.add(simple);
            simple.assignments().forEach(assignment -> word(assignment.value()));
            simple.words().forEach(this::word);
            simple.redirects().forEach(this::redirect);
        } else if (command instanceof Command.Pipeline pipeline) {
            pipeline.stages().forEach(this::visit);
        } else if (command instanceof Command.AndOr list) {
            visit(list.first());
            list.rest().forEach(link -> visit(link.command()));
        } else if (command instanceof Command.Sequence sequence) {
            sequence.commands().forEach(this::visit);
        } else if (command instanceof Command.Background background) {
            visit(background.body());
        } else if (command instanceof Command.Located located) {
            visit(located.body());
        } else if (command instanceof Command.Timed timed) {
            visit(timed.body());
        } else if (command instanceof Command.Subshell subshell) {
            visit(subshell.body());
        } else if (command instanceof Command.Group group) {
            visit(group.body());
        } else if (command instanceof Command.If choice) {
            visit(choice.condition());
            visit(choice.body());
            visit(choice.otherwise());
        } else if (command instanceof Command.For loop) {
            Objects.requireNonNullElse(loop.words(), List.<Word>of()).forEach(this::word);
            visit(loop.body());
        } else if (command instanceof Command.ArithmeticFor loop) {
            visit(loop.body());
        } else if (command instanceof Command.While loop) {
            visit(loop.condition());
            visit(loop.body());
        } else if (command instanceof Command.Case choice) {
            word(choice.subject());
            choice.branches().forEach(branch -> visit(branch.body()));
        } else if (command instanceof Command.Definition definition) {
            visit(definition.body());
        } else if (command instanceof Command.Conditional conditional) {
            conditional.words().forEach(this::word);
        } else if (command instanceof Command.Calculation calculation) {
            word(calculation.expression());
        } else if (command instanceof Command.Redirected redirected) {
            visit(redirected.body());
            redirected.redirects().forEach(this::redirect);
        }
    }

    private void redirect(Redirect redirect) {
        HereDocument document = redirect.document();
        word(document == null ? redirect.target() : document.body());
    }

    private void word(Word word) {
        word.parts().forEach(this::part);
    }

    private void part(Part part) {
        if (part instanceof Part.DoubleQuoted quoted) {
            quoted.parts().forEach(this::part);
        } else if (part instanceof Part.Parameter parameter) {
            parameter.operands().forEach(this::word);
        } else if (part instanceof Part.Substitution substitution) {
            visit(substitution.command());
        } else if (part instanceof Part.ProcessSubstitution substitution) {
            visit(substitution.command());
        } else if (part instanceof Part.Arithmetic arithmetic) {
            word(arithmetic.expression());
        } else if (part instanceof Part.Elements elements) {
            elements.words().forEach(this::word);
        }
    }
}
