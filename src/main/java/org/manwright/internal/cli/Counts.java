package org.manwright.internal.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.manwright.internal.diagnostic.Diagnostic;

/** Numbers with their nouns, for summary lines. */
final class Counts {
    private Counts() {}

    static String of(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** ", with 1 error and 2 warnings", or nothing. */
    static String faults(Collection<Diagnostic> diagnostics) {
        long errors = diagnostics.stream().filter(Diagnostic::isError).count();
        List<String> parts = new ArrayList<>();
        if (errors > 0) {
            parts.add(of(errors, "error"));
        }
        if (diagnostics.size() > errors) {
            parts.add(of(diagnostics.size() - errors, "warning"));
        }
        return parts.isEmpty() ? "" : ", with " + String.join(" and ", parts);
    }
}
