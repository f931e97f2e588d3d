package org.manwright;

/** Nothing could be done: a source is missing, the configuration is wrong, or the output cannot be written. */
public final class ManwrightException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ManwrightException(String message, Throwable cause) {
        super(message, cause);
    }
}
