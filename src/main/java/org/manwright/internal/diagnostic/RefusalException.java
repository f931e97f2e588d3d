package org.manwright.internal.diagnostic;

/** A file or page cannot be taken at all. The other pages go on. */
public final class RefusalException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    public RefusalException(Position position, String rule, String message, String remedy) {
        super(message, null, false, false);
        diagnostic = Diagnostic.error(position, rule, message, remedy);
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
