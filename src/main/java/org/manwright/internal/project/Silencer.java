package org.manwright.internal.project;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.manwright.internal.config.LintConfig;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.source.Delimiter;

/** Drops the warnings that the configuration or a comment turns off. An error means lost content, and stays. */
public final class Silencer {
    private final Project project;
    private final Map<Path, List<Range>> ranges = new HashMap<>();

    /** A comment and the lines that it covers. Of those that name a rule, the last decides. */
    private record Range(int first, int last, RuleComment comment) {}

    private Silencer(Project project) {
        this.project = project;
    }

    /** The diagnostics that count, each once, in order. */
    public static List<Diagnostic> remaining(Project project, Collection<Diagnostic> diagnostics) {
        Silencer silencer = new Silencer(project);
        return new TreeSet<>(diagnostics)
                .stream()
                        .filter(fault -> fault.isError() || !silencer.isOff(fault))
                        .toList();
    }

    private boolean isOff(Diagnostic warning) {
        Path file = warning.position().file();
        String name = project.root().relativize(file).toString().replace(File.separatorChar, '/');
        if (project.config().lint().disables(warning.rule(), name)) {
            return true;
        }
        // A fault of the whole file answers to a comment on its first line.
        int line = Math.max(1, warning.position().line());
        boolean off = false;
        for (Range range : ranges.computeIfAbsent(file, this::read)) {
            if (range.first() <= line
                    && line <= range.last()
                    && LintConfig.covers(range.comment().rules(), warning.rule())) {
                off = !range.comment().verb().equals(RuleComment.ENABLE);
            }
        }
        return off;
    }

    private List<Range> read(Path file) {
        List<SourceLine> lines = project.files().lines(file);
        List<Range> found = new ArrayList<>();
        for (SourceLine line : lines) {
            int number = line.position().line();
            RuleComment.of(line.text()).ifPresent(comment -> {
                if (comment.verb().equals(RuleComment.IGNORE)) {
                    found.add(new Range(number, endOfNextBlock(lines, number), comment));
                } else if (comment.verb().equals(RuleComment.DISABLE)
                        || comment.verb().equals(RuleComment.ENABLE)) {
                    found.add(new Range(number, lines.size(), comment));
                }
            });
        }
        return found;
    }

    /** The next blank line that is outside any delimited block which opens on the way. */
    private static int endOfNextBlock(List<SourceLine> lines, int from) {
        int at = from;
        while (at < lines.size() && lines.get(at).text().isEmpty()) {
            at++;
        }
        while (at < lines.size() && lines.get(at).text().matches("//.*|\\[.*]|\\.[^ .].*")) {
            at++;
        }
        String fence = at < lines.size() && Delimiter.is(lines.get(at).text())
                ? lines.get(at++).text()
                : "";
        while (at < lines.size() && !lines.get(at).text().equals(fence)) {
            at++;
        }
        return fence.isEmpty() ? at : at + 1;
    }
}
