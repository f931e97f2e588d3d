package org.manwright.internal.examples.match;

import java.util.List;

/** The output that a page shows for one command. */
public final class Expectation {
    /**
     * The result of a comparison.
     *
     * @param bindings those given, and after a match the new ones too
     * @param gaveUp whether the search was cut short, which counts as no match
     */
    public record Match(boolean matches, Bindings bindings, boolean gaveUp) {}

    private final List<LinePattern> patterns;
    private final Rules rules;

    public Expectation(List<String> lines, Rules rules) {
        this.rules = rules;
        patterns = lines.stream().map(line -> new LinePattern(line, rules)).toList();
    }

    /** Whether it says anything about the output, rather than being all wildcards. */
    public boolean hasLiteralText() {
        return patterns.stream()
                .map(pattern -> rules.exact() ? pattern.text() : pattern.text().replace("...", ""))
                .anyMatch(text -> !text.isBlank());
    }

    /** Compares with the {@link Screen#lines} of real output. */
    public Match match(List<String> actual, Bindings bindings) {
        Effort effort = new Effort();
        Bindings found = rules.unordered()
                ? new UnorderedSearch(patterns, actual, effort).match(bindings)
                : new OrderedSearch(patterns, actual, effort).match(bindings);
        return found == null ? new Match(false, bindings, effort.isSpent()) : new Match(true, found, false);
    }

    /** The least change to these lines that makes them describe the real output. */
    public List<Edit> revise(List<String> actual, Bindings bindings) {
        List<Edit> edits = new Revision(rules, bindings).of(patterns, actual);
        if (new Expectation(Edit.apply(edits), rules).match(actual, bindings).matches()) {
            return edits;
        }
        return new Revision(rules, bindings).wholesale(patterns, actual);
    }
}
