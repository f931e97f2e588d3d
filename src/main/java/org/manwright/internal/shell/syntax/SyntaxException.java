package org.manwright.internal.shell.syntax;

/** Carries a failed parse out of the recursive descent. */
final class SyntaxException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final transient Parse result;

    SyntaxException(Parse result) {
        super(null, null, false, false);
        this.result = result;
    }

    Parse result() {
        return result;
    }
}
