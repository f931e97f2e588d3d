package org.manwright.internal.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.manwright.internal.config.ExampleContext;
import org.manwright.internal.shell.syntax.ShellParser;

/**
 * The steps that share one shell.
 *
 * @param page the path of their page
 * @param name empty for the page's own session
 */
public record SessionPlan(String page, String name, ExampleContext context, List<Step> steps) {
    /** {@code page}, or {@code page#name}. */
    public String label() {
        return name.isEmpty() ? page : page + "#" + name;
    }

    /** All the shell text of the session, for questions about what it mentions. */
    public String text() {
        Stream<String> own = steps.stream().map(Step::text);
        return Stream.concat(own, definitions().stream().map(Step::text)).collect(Collectors.joining("\n"));
    }

    /** The scripts that set the variables and define the pseudo-commands. */
    public List<Step.Setup> definitions() {
        List<Step.Setup> setups = new ArrayList<>();
        for (ExampleContext.Definition variable : context.variables()) {
            setups.add(new Step.Setup(
                    variable.position(), "export " + variable.name() + "=" + ShellParser.quote(variable.value())));
        }
        for (ExampleContext.Definition command : context.commands()) {
            setups.add(new Step.Setup(command.position(), command.name() + "() { :\n" + command.value() + "\n}"));
        }
        return setups;
    }

    public List<Step.Example> examples() {
        return steps.stream()
                .filter(Step.Example.class::isInstance)
                .map(Step.Example.class::cast)
                .toList();
    }
}
