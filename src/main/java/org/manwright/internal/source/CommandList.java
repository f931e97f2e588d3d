package org.manwright.internal.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The categories of {@code command-list.txt}.
 *
 * <pre>
 * line = "#" comment | name {category}
 * </pre>
 *
 * @param categories the names in each category, sorted; the categories come in the order of the file
 */
public record CommandList(Map<String, List<String>> categories) {
    public static final String FILE_NAME = "command-list.txt";
    public static final CommandList NONE = new CommandList(Map.of());

    /** Looks in the source folder, then in those above it up to {@code top}. */
    public static Optional<Path> find(Path root, Path top) {
        for (Path folder = root; folder != null && folder.startsWith(top); folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve(FILE_NAME))) {
                return Optional.of(folder.resolve(FILE_NAME));
            }
        }
        return Optional.empty();
    }

    public static CommandList of(SourceFile file) {
        Map<String, List<String>> categories = new LinkedHashMap<>();
        List<String> lines =
                file.lines().stream().map(line -> line.text().strip()).toList();
        // Older lists describe their groups first, and mark where the commands begin.
        int start = 0;
        for (int i = 0; i < lines.size(); i++) {
            start = lines.get(i).startsWith("### command list") ? i : start;
        }
        for (String line : lines.subList(start, lines.size())) {
            String[] words = line.split("\\s+", -1);
            for (int i = 1; i < words.length && !line.startsWith("#"); i++) {
                categories
                        .computeIfAbsent(words[i], category -> new ArrayList<>())
                        .add(words[0]);
            }
        }
        categories.replaceAll(
                (category, names) -> names.stream().distinct().sorted().toList());
        return new CommandList(categories);
    }
}
