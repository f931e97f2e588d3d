package org.manwright.internal.examples.update;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.manwright.internal.diagnostic.EnvironmentException;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.text.AtomicFile;
import org.manwright.internal.text.FileFailure;
import org.manwright.internal.text.TextFile;

/** Changes to the lines of source files, all in terms of the line numbers that they had when they were read. */
final class SourceEdits {
    private static final Pattern LINE = Pattern.compile("([^\\r\\n]*)(\\r\\n|\\r|\\n|\\z)");

    private final Map<Path, TextFile> files = new HashMap<>();
    private final Map<Path, List<String>> lines = new HashMap<>();
    private final Map<Position, String> replaced = new HashMap<>();
    private final Set<Position> removed = new HashSet<>();
    private final Map<Position, List<String>> inserted = new HashMap<>();

    TextFile file(Path path) {
        return files.computeIfAbsent(path, unread -> TextFile.read(unread, warning -> {}));
    }

    /** The line as it was read, less trailing white space; empty past either end of the file. */
    Optional<String> line(Position position) {
        List<String> all =
                lines.computeIfAbsent(position.file(), path -> file(path).lines());
        return position.line() < 1 || position.line() > all.size()
                ? Optional.empty()
                : Optional.of(all.get(position.line() - 1).stripTrailing());
    }

    void replace(Position position, String text) {
        replaced.put(position, text);
    }

    void remove(Position position) {
        removed.add(position);
    }

    void insertAfter(Position position, String text) {
        inserted.computeIfAbsent(position, none -> new ArrayList<>()).add(text);
    }

    /** Saves each changed file as it was saved before. A link is followed, and stays a link. */
    void save() {
        List<Path> changed = Stream.of(replaced.keySet(), removed, inserted.keySet())
                .flatMap(Set::stream)
                .map(Position::file)
                .distinct()
                .sorted()
                .toList();
        for (Path path : changed) {
            try {
                AtomicFile.write(path.toRealPath(), file(path).encode(edited(file(path))));
            } catch (IOException e) {
                throw new EnvironmentException(
                        "cannot update " + path + ": " + FileFailure.reason(e) + ". Check that you may write there.",
                        e);
            }
        }
    }

    private String edited(TextFile file) {
        StringBuilder text = new StringBuilder();
        Matcher line = LINE.matcher(file.text());
        String end = "\n";
        boolean ended = true;
        for (int number = 1; line.find() && !line.group().isEmpty(); number++) {
            Position position = new Position(file.path(), number);
            ended = !line.group(2).isEmpty();
            end = ended ? line.group(2) : end;
            if (number == 1) {
                append(text, inserted.getOrDefault(new Position(file.path(), 0), List.of()), end);
            }
            if (!removed.contains(position)) {
                text.append(replaced.getOrDefault(position, line.group(1))).append(end);
            }
            append(text, inserted.getOrDefault(position, List.of()), end);
        }
        return ended || text.isEmpty() ? text.toString() : text.substring(0, text.length() - end.length());
    }

    private static void append(StringBuilder text, List<String> added, String end) {
        added.forEach(line -> text.append(line).append(end));
    }
}
