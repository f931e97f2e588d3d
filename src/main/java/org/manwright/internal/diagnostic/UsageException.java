package org.manwright.internal.diagnostic;

import java.util.List;

/** The command line or the configuration is wrong, so nothing can be done: exit status 2. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> diagnostics;

    /** For a fault that has no line. The message ends with the remedy. */
    public UsageException(String message) {
        super(message);
        diagnostics = List.of();
    }

    public UsageException(List<Diagnostic> diagnostics) {
        super(diagnostics.get(0).message());
        this.diagnostics = List.copyOf(diagnostics);
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
