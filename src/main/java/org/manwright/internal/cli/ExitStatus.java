package org.manwright.internal.cli;

import java.util.Collection;
import org.manwright.internal.diagnostic.Diagnostic;

/** The exit statuses of the contract. */
final class ExitStatus {
    static final int SUCCESS = 0;
    static final int FAULTS = 1;
    static final int USAGE = 2;
    static final int ENVIRONMENT = 3;

    private ExitStatus() {}

    static int of(Collection<Diagnostic> diagnostics, boolean strict) {
        return diagnostics.stream().anyMatch(diagnostic -> strict || diagnostic.isError()) ? FAULTS : SUCCESS;
    }
}
