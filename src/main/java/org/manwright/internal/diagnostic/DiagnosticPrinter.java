package org.manwright.internal.diagnostic;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;

/** Prints {@code path:line: severity: message [rule]}, then the source line and the remedy. */
public final class DiagnosticPrinter {
    private static final int LONGEST_EXCERPT = 200;

    private final PrintWriter out;
    private final Path workingDirectory;
    private final Palette palette;
    private final Function<Position, Optional<String>> sourceLine;

    public DiagnosticPrinter(
            PrintWriter out, Path workingDirectory, Palette palette, Function<Position, Optional<String>> sourceLine) {
        this.out = out;
        this.workingDirectory = workingDirectory;
        this.palette = palette;
        this.sourceLine = sourceLine;
    }

    /** A fault in a fragment is found once for each page that includes it, and printed once. */
    public void print(Collection<Diagnostic> diagnostics) {
        new TreeSet<>(diagnostics).forEach(this::print);
        out.flush();
    }

    private void print(Diagnostic diagnostic) {
        String label = diagnostic.severity().label() + ":";
        out.println(palette.bold(printable(diagnostic.position().display(workingDirectory)) + ":") + " "
                + (diagnostic.isError() ? palette.red(label) : palette.yellow(label)) + " "
                + printable(diagnostic.message()) + " " + palette.faint("[" + diagnostic.rule() + "]"));
        sourceLine
                .apply(diagnostic.position())
                .filter(line -> !line.isBlank())
                .ifPresent(line -> out.println(palette.faint("  | ") + printable(shortened(line))));
        if (!diagnostic.remedy().isEmpty()) {
            out.println("  " + printable(diagnostic.remedy()));
        }
    }

    private static String shortened(String line) {
        return line.length() > LONGEST_EXCERPT ? line.substring(0, LONGEST_EXCERPT) + "..." : line;
    }

    /** Text from a source file must not drive the terminal. */
    private static String printable(String text) {
        return text.replace('\n', ' ').replaceAll("[\\p{Cc}&&[^\\t]]", "?");
    }
}
