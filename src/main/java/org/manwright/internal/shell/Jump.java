package org.manwright.internal.shell;

/** Leaves a command early. */
final class Jump extends RuntimeException {
    private static final long serialVersionUID = 1L;

    enum Kind {
        EXIT,
        RETURN,
        BREAK,
        CONTINUE,
        /** A fault in an expansion, after which bash drops the rest of the line. */
        ABANDON
    }

    private final Kind kind;
    private final int value;

    /** The value is a status, or for a loop the number of levels. */
    Jump(Kind kind, int value) {
        super(null, null, false, false);
        this.kind = kind;
        this.value = value;
    }

    Kind kind() {
        return kind;
    }

    int value() {
        return value;
    }
}
