package org.manwright.internal.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.manwright.internal.text.Glob;

/** {@code [source]}: corrections to what discovery finds. Patterns match paths from the source folder. */
public record SourceConfig(
        List<String> extensions,
        List<Glob> exclude,
        List<Glob> manPages,
        List<Glob> articles,
        List<Glob> books,
        List<Glob> fragments,
        List<Path> includeFolders,
        Optional<Path> commandList,
        Optional<Boolean> compatMode,
        Optional<Integer> tabSize,
        boolean placeholders,
        Optional<Boolean> oldDialect,
        int timeLimit) {
    static SourceConfig read(ConfigTable table) {
        List<String> extensions = table.strings("extensions").orElse(List.of("adoc", "asciidoc", "asc", "txt")).stream()
                .map(extension -> extension.replaceFirst("^\\.", "").toLowerCase(Locale.ROOT))
                .toList();
        Optional<Path> commandList = table.path("command-list");
        if (commandList.isPresent() && !Files.isRegularFile(commandList.get())) {
            table.reject("command-list", "the command list does not exist", "Give its path from this file's folder.");
        }
        return new SourceConfig(
                extensions,
                table.globs("exclude"),
                table.globs("man-pages"),
                table.globs("articles"),
                table.globs("books"),
                table.globs("fragments"),
                table.paths("include-dirs"),
                commandList,
                table.flag("compat-mode"),
                table.number("tab-size", 0, 32),
                table.flag("placeholders").orElse(true),
                table.flag("old-dialect"),
                table.number("time-limit", 1, 3600).orElse(20));
    }
}
