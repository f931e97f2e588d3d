package org.manwright.internal.diagnostic;

/** The machine lacks something or refused something: exit status 3. The message ends with the remedy. */
public final class EnvironmentException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public EnvironmentException(String message) {
        super(message);
    }

    public EnvironmentException(String message, Throwable cause) {
        super(message, cause);
    }
}
