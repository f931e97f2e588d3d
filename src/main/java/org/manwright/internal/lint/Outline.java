package org.manwright.internal.lint;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.manwright.internal.diagnostic.Position;
import org.manwright.internal.model.Page;
import org.manwright.internal.model.SourceLine;
import org.manwright.internal.model.Verbatim;
import org.manwright.internal.project.Manual;

/** The files of a page as they were typed, and what became of each line. */
final class Outline {
    private final Map<Path, List<SourceLine>> files = new LinkedHashMap<>();
    private final Set<Position> prose = new HashSet<>();
    private final Set<Position> verbatim = new HashSet<>();
    private final Set<Position> starts = new HashSet<>();

    Outline(Manual manual, Page page) {
        manual.files(page)
                .forEach(file -> files.put(file, manual.project().files().lines(file)));
        page.forEachText(text -> text.source().forEach(line -> prose.add(line.position())));
        page.forEachBlock(block -> {
            starts.add(block.info().position());
            if (block instanceof Verbatim lines) {
                lines.text().source().forEach(line -> verbatim.add(line.position()));
            }
        });
        prose.removeAll(verbatim);
    }

    /** Every line of every file, whether or not a conditional or a selection let it into the page. */
    Stream<SourceLine> lines() {
        return files.values().stream().flatMap(List::stream);
    }

    /** The line so far below, or above. Beyond the ends of the file, lines are empty. */
    String text(Position position, int offset) {
        List<SourceLine> lines = files.getOrDefault(position.file(), List.of());
        int index = position.line() + offset - 1;
        return index >= 0 && index < lines.size() ? lines.get(index).text() : "";
    }

    /** The nearest line that is not blank, going down for a step of 1 and up for -1. */
    Position beyondBlanks(Position position, int step) {
        int offset = step;
        while (Math.abs(offset) < 10 && text(position, offset).isEmpty()) {
            offset += step;
        }
        return moved(position, offset);
    }

    /** The first line below that repeats this one. */
    Optional<Position> repetition(Position position) {
        List<SourceLine> lines = files.getOrDefault(position.file(), List.of());
        String text = text(position, 0);
        return lines.subList(Math.min(position.line(), lines.size()), lines.size()).stream()
                .filter(line -> line.text().equals(text))
                .map(SourceLine::position)
                .findFirst();
    }

    boolean isProse(Position position) {
        return prose.contains(position);
    }

    boolean isVerbatim(Position position) {
        return verbatim.contains(position);
    }

    boolean startsBlock(Position position) {
        return starts.contains(position);
    }

    static Position moved(Position position, int offset) {
        return new Position(position.file(), position.line() + offset);
    }

    /** The width of a line's indentation, with tabs of eight. */
    static int indent(String line) {
        int width = 0;
        for (int i = 0; i < line.length() && (line.charAt(i) == ' ' || line.charAt(i) == '\t'); i++) {
            width += line.charAt(i) == ' ' ? 1 : 8 - width % 8;
        }
        return width;
    }
}
