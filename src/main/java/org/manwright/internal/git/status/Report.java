package org.manwright.internal.git.status;

/** The text of a long status as it is built up, with or without advice. */
final class Report {
    private final StringBuilder text = new StringBuilder();
    private final boolean hints;

    Report(boolean hints) {
        this.hints = hints;
    }

    Report line(String line) {
        text.append(line).append('\n');
        return this;
    }

    Report hint(String advice) {
        return hints ? line("  (" + advice + ")") : this;
    }

    /** A line whose advice follows on the same line. */
    Report line(String line, String advice) {
        return line(hints ? line + " (" + advice + ")" : line);
    }

    String text() {
        return text.toString();
    }
}
