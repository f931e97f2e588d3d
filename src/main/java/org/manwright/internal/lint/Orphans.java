package org.manwright.internal.lint;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.manwright.internal.config.Config;
import org.manwright.internal.diagnostic.Diagnostic;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.diagnostic.Rule;
import org.manwright.internal.project.Manual;
import org.manwright.internal.project.Project;
import org.manwright.internal.source.SourceFile;

/** Finds the files that are neither a page nor a part of one. */
record Orphans(Manual manual, Consumer<Diagnostic> faults) {
    private static final Pattern INCLUDE =
            Pattern.compile("(?m)(?:^|\\[)include::(?:[^\\[\\n]*[/}])?([^\\[\\n/}]+)\\[");

    void check() {
        Project project = manual.project();
        // A page that was not asked for may include anything.
        if (!project.options().isWholeManual()) {
            return;
        }
        Set<Path> used = new HashSet<>();
        project.tree().pages().forEach(page -> used.add(page.file().path()));
        Set<String> extensions = used.stream().map(SourceFile::extensionOf).collect(Collectors.toSet());
        manual.pages().forEach(page -> used.addAll(manual.files(page)));
        Set<Position> followed = manual.directives();
        // An include under a false conditional, or in a page that was refused, counts too.
        Set<String> mentioned = used.stream()
                .flatMap(file -> project.files().lines(file).stream())
                .filter(line -> line.text().contains("include::"))
                .filter(line -> !followed.contains(line.position()))
                .flatMap(line -> INCLUDE.matcher(line.text()).results())
                .map(include -> include.group(1))
                .collect(Collectors.toSet());
        for (Path file : project.tree().fragments()) {
            if (!used.contains(file)
                    && extensions.contains(SourceFile.extensionOf(file))
                    && !mentioned.contains(String.valueOf(file.getFileName()))) {
                faults.accept(Rule.ORPHAN_FRAGMENT.warning(
                        new Position(file, 1),
                        "this file has no title and no page includes it, so it is in no output",
                        "Include it, give it a title, or list it under source.articles or source.exclude in "
                                + Config.FILE_NAME + "."));
            }
        }
    }
}
