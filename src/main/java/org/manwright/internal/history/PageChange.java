package org.manwright.internal.history;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.manwright.internal.index.ManualIndex;
import org.manwright.internal.model.Page;

/** How the text of one page differs between two manuals. */
public final class PageChange {
    private final String path;
    private final List<PageText.Line> before;
    private final List<PageText.Line> after;

    public enum Kind {
        CHANGED,
        ADDED,
        REMOVED
    }

    /** The lines from {@code start} to {@code end} before became those from {@code newStart} to {@code newEnd}. */
    record Edit(int start, int end, int newStart, int newEnd) {}

    private PageChange(String path, List<PageText.Line> before, List<PageText.Line> after) {
        this.path = path;
        this.before = before;
        this.after = after;
    }

    /** The pages that differ, in the order of their paths. */
    public static List<PageChange> between(ManualIndex older, ManualIndex newer, Predicate<String> wanted) {
        return Stream.concat(older.pages().stream(), newer.pages().stream())
                .map(Page::path)
                .distinct()
                .filter(wanted)
                .sorted()
                .map(path -> new PageChange(path, text(older, path), text(newer, path)))
                .filter(change -> !wholes(change.before).equals(wholes(change.after)))
                .toList();
    }

    public String path() {
        return path;
    }

    public Kind kind() {
        return before.isEmpty() ? Kind.ADDED : after.isEmpty() ? Kind.REMOVED : Kind.CHANGED;
    }

    List<PageText.Line> before() {
        return before;
    }

    List<PageText.Line> after() {
        return after;
    }

    List<Edit> edits() {
        return edits(wholes(before), wholes(after));
    }

    static List<Edit> edits(List<String> older, List<String> newer) {
        List<Edit> edits = new ArrayList<>();
        for (AbstractDelta<String> delta :
                DiffUtils.diff(older, newer, new MyersDiffWithLinearSpace<>()).getDeltas()) {
            int start = delta.getSource().getPosition();
            int newStart = delta.getTarget().getPosition();
            Edit edit = new Edit(
                    start,
                    start + delta.getSource().size(),
                    newStart,
                    newStart + delta.getTarget().size());
            if (!edits.isEmpty() && edits.get(edits.size() - 1).end() == start) {
                Edit touching = edits.remove(edits.size() - 1);
                edit = new Edit(touching.start(), edit.end(), touching.newStart(), edit.newEnd());
            }
            edits.add(edit);
        }
        return edits;
    }

    private static List<PageText.Line> text(ManualIndex index, String path) {
        return index.page(path).map(page -> PageText.of(page, index)).orElse(List.of());
    }

    private static List<String> wholes(List<PageText.Line> lines) {
        return lines.stream().map(PageText.Line::whole).toList();
    }
}
