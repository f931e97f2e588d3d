package org.manwright.internal.diagnostic;

/** A line that GitHub Actions shows as an annotation on a file. */
public final class WorkflowCommand {
    private WorkflowCommand() {}

    /** Line 0 stands for the whole file. */
    public static String annotation(Severity severity, String file, int line, String title, String message) {
        return "::" + severity.label() + " file=" + property(file) + (line > 0 ? ",line=" + line : "") + ",title="
                + property(title) + "::" + data(message) + "\n";
    }

    private static String data(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
