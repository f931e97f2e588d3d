package org.manwright.internal.git.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.RawText;
import org.manwright.internal.shell.process.UnsupportedException;

/** Groups a file's edits into hunks, and says how far their context reaches in the old text. */
public record Hunks(RawText before, RawText after, DiffOptions options) {
    /** Git's rule for a file without a diff driver: the line starts like an identifier. */
    public static boolean startsFunction(String line) {
        return !line.isEmpty()
                && line.charAt(0) < 0x80
                && (Character.isLetter(line.charAt(0)) || line.charAt(0) == '_' || line.charAt(0) == '$');
    }

    public List<List<Edit>> group(List<Edit> edits) {
        int gap = 2 * options.context() + options.interHunkContext();
        List<List<Edit>> hunks = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= edits.size(); next++) {
            if (next == edits.size()
                    || (edits.get(next).getBeginA() - edits.get(next - 1).getEndA() > gap
                            && !inOneFunction(edits.get(next - 1), edits.get(next)))) {
                hunks.add(edits.subList(first, next));
                first = next;
            }
        }
        return hunks;
    }

    private boolean inOneFunction(Edit one, Edit next) {
        int line = Math.min(next.getBeginA(), before.size() - 1);
        return options.arguments().has("-W")
                && (line - options.context() <= end(one)
                        || IntStream.rangeClosed(end(one) + 1, line).noneMatch(this::isFunction));
    }

    private boolean isFunction(int line) {
        return startsFunction(before.getString(line));
    }

    /** The first line of context. A whole function comes with the comment above it. */
    int start(Edit edit) {
        int start = Math.max(0, edit.getBeginA() - options.context());
        boolean appendsFunction = edit.getBeginA() == before.size()
                && IntStream.range(edit.getBeginB(), after.size())
                        .anyMatch(line -> startsFunction(after.getString(line)));
        if (!options.arguments().has("-W") || appendsFunction || start == 0) {
            return start;
        }
        int line = Math.min(edit.getBeginA(), before.size() - 1);
        while (line > 0 && !isFunction(line)) {
            line--;
        }
        while (line > 0 && !before.getString(line - 1).isBlank() && !isFunction(line - 1)) {
            line--;
        }
        return Math.min(start, line);
    }

    /** The line after the context. */
    int end(Edit edit) {
        int end = Math.min(before.size(), edit.getEndA() + options.context());
        if (!options.arguments().has("-W")) {
            return end;
        }
        int line = edit.getEndA();
        while (line < before.size() && !isFunction(line)) {
            line++;
        }
        if (line == before.size()) {
            return line;
        }
        while (line > 0 && before.getString(line - 1).isBlank()) {
            line--;
        }
        return Math.max(end, line);
    }

    /** Drops the edits of ignorable lines, unless they lie within the context of a real one. */
    List<Edit> without(Predicate<String> ignorable, List<Edit> edits) {
        Predicate<Edit> idle = edit -> IntStream.range(edit.getBeginA(), edit.getEndA())
                        .mapToObj(before::getString)
                        .allMatch(ignorable)
                && IntStream.range(edit.getBeginB(), edit.getEndB())
                        .mapToObj(after::getString)
                        .allMatch(ignorable);
        List<Edit> kept = new ArrayList<>();
        for (List<Edit> hunk : group(edits)) {
            List<List<Edit>> clusters = new ArrayList<>();
            for (int index = 0; index < hunk.size(); index++) {
                if (index == 0
                        || hunk.get(index).getBeginA() - hunk.get(index - 1).getEndA() >= options.context()) {
                    clusters.add(new ArrayList<>());
                }
                clusters.get(clusters.size() - 1).add(hunk.get(index));
            }
            List<Edit> real = clusters.stream()
                    .filter(cluster -> !cluster.stream().allMatch(idle))
                    .flatMap(List::stream)
                    .toList();
            if (!real.isEmpty() && Collections.indexOfSubList(hunk, real) < 0) {
                throw new UnsupportedException("an ignored change between two hunks that nearly touch");
            }
            kept.addAll(real);
        }
        return kept;
    }
}
