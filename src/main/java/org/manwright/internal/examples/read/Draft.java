package org.manwright.internal.examples.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.manwright.internal.config.ExampleContext;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.examples.Settings;
import org.manwright.internal.examples.ShownOutput;
import org.manwright.internal.examples.Step;
import org.manwright.internal.model.BlockInfo;
import org.manwright.internal.model.Section;
import org.manwright.internal.text.Glob;

/** A step as its page gives it, before the rules of companion files have had their say. */
final class Draft {
    enum Kind {
        PROMPTED,
        SCRIPT,
        FILE
    }

    private final Kind kind;
    private final Position block;
    private final Position position;
    private final String prompt;
    private final String text;
    private final List<Section> sections;
    private final Map<String, String> attributes;
    private final List<Step> setups = new ArrayList<>();
    private ShownOutput output = ShownOutput.NONE;

    Draft(Kind kind, BlockInfo block, Position position, String prompt, String text, List<Section> sections) {
        this.kind = kind;
        this.block = block.position();
        this.position = position;
        this.prompt = prompt;
        this.text = text;
        this.sections = sections;
        attributes = new HashMap<>(block.attributes());
    }

    boolean isCommand() {
        return kind != Kind.FILE;
    }

    Map<String, String> attributes() {
        return attributes;
    }

    /** Adds to the output. New lines go where the first lines are. */
    void show(List<ShownOutput.Line> lines, ShownOutput.Place place) {
        output = new ShownOutput(
                Stream.concat(output.lines().stream(), lines.stream()).toList(),
                output.lines().isEmpty() ? place : output.place());
    }

    void apply(ExampleContext.Rule rule) {
        attributes.putAll(rule.attributes());
        if (!rule.setup().isEmpty()) {
            setups.add(new Step.Setup(rule.position(), rule.setup(), rule.output()));
        }
    }

    boolean isPickedBy(ExampleContext.Selector selector) {
        boolean inSection = selector.section().isEmpty()
                || sections.stream()
                        .map(Section::info)
                        .anyMatch(info -> fits(selector.section(), info.title().plain())
                                || selector.section().equals(info.id()));
        // A comment is no part of what the author would call the command.
        String bare = text.replaceFirst("(?<=\\S)[ \\t]+;?#.*$", "");
        return inSection
                && (selector.prompt().isEmpty() || fits(selector.prompt(), prompt))
                && (selector.command().isEmpty() || (isCommand() && fits(selector.command(), bare)));
    }

    /** In text, unlike a path, a star also stands for slashes. */
    private static boolean fits(String pattern, String subject) {
        return new Glob(spaced(pattern)).matches(spaced(subject));
    }

    private static String spaced(String words) {
        return words.strip().replaceAll("\\s+", " ").replace('/', '\0');
    }

    String session() {
        return Settings.of(attributes).session();
    }

    List<Step> steps() {
        Settings settings = Settings.of(attributes);
        List<Step> steps = new ArrayList<>(setups);
        steps.add(
                kind == Kind.FILE
                        ? new Step.FileContent(position, attributes.getOrDefault("file", ""), text, settings)
                        : new Step.Example(block, position, text, kind == Kind.SCRIPT, output, settings));
        return steps;
    }
}
