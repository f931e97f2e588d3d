package org.manwright.internal.diagnostic;

import java.util.Comparator;

/**
 * One fault.
 *
 * @param rule a stable name, such as {@code missing-include}
 * @param remedy a sentence that tells the author what to do
 */
public record Diagnostic(Severity severity, Position position, String rule, String message, String remedy)
        implements Comparable<Diagnostic> {
    private static final Comparator<Diagnostic> ORDER = Comparator.comparing(Diagnostic::position)
            .thenComparing(Diagnostic::severity)
            .thenComparing(Diagnostic::rule)
            .thenComparing(Diagnostic::message)
            .thenComparing(Diagnostic::remedy);

    public static Diagnostic error(Position position, String rule, String message, String remedy) {
        return new Diagnostic(Severity.ERROR, position, rule, message, remedy);
    }

    public static Diagnostic warning(Position position, String rule, String message, String remedy) {
        return new Diagnostic(Severity.WARNING, position, rule, message, remedy);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public int compareTo(Diagnostic other) {
        return ORDER.compare(this, other);
    }
}
