package org.manwright.internal.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.manwright.internal.diagnostic.UsageException;
import org.manwright.internal.examples.report.ReportFile;

/** One {@code --report KIND=FILE}. */
record ReportRequest<K extends Enum<K>>(K kind, String file) {
    static <K extends Enum<K>> List<ReportRequest<K>> parse(List<String> arguments, Class<K> kinds) {
        return arguments.stream().map(text -> parse(text, EnumSet.allOf(kinds))).toList();
    }

    private static <K extends Enum<K>> ReportRequest<K> parse(String text, Set<K> kinds) {
        String[] parts = text.split("=", 2);
        return kinds.stream()
                .filter(kind ->
                        parts.length == 2 && !parts[1].isEmpty() && kind.name().equalsIgnoreCase(parts[0]))
                .findFirst()
                .map(kind -> new ReportRequest<>(kind, parts[1]))
                .orElseThrow(() ->
                        new UsageException("--report is '" + text + "'. Write KIND=FILE, where KIND is one of "
                                + kinds.stream()
                                        .map(kind -> kind.name().toLowerCase(Locale.ROOT))
                                        .collect(Collectors.joining(", "))
                                + ", and the file - is stdout."));
    }

    boolean isStandardOutput() {
        return file.equals("-") || file.equals("/dev/stdout");
    }

    void write(Console console, String content) {
        if (isStandardOutput()) {
            console.out().print(content);
        } else {
            ReportFile.write(console.path(file), content);
        }
    }
}
