package org.manwright.internal.shell.tools;

import java.util.List;

/** A command line, sorted into options and operands. */
public record Arguments(List<Given> options, List<String> operands) {
    /** One use of an option, under its first spelling. The value is empty if it has none. */
    public record Given(String name, String value) {}

    public boolean has(String name) {
        return !last(name).isEmpty();
    }

    /** Which of these options came last, or the empty string. */
    public String last(String... names) {
        for (int index = options.size() - 1; index >= 0; index--) {
            for (String name : names) {
                if (options.get(index).name().equals(name)) {
                    return name;
                }
            }
        }
        return "";
    }

    public List<String> values(String name) {
        return options.stream()
                .filter(given -> given.name().equals(name))
                .map(Given::value)
                .toList();
    }

    public String value(String name, String fallback) {
        List<String> values = values(name);
        return values.isEmpty() ? fallback : values.get(values.size() - 1);
    }

    /** The operands, or {@code -} for standard input if there are none. */
    List<String> inputs() {
        return operands.isEmpty() ? List.of("-") : operands;
    }
}
