package org.manwright.internal.shell.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Writes changes in the normal, the unified and the context format. Each line carries its own end.
 *
 * @param ignored which changes are shown only if they lie near another
 */
record DiffFormat(
        List<String> old,
        List<String> current,
        List<LineChanges.Change> changes,
        Predicate<LineChanges.Change> ignored) {
    /** Changes that are shown together, and the lines that they cover with their context. */
    private record Hunk(List<LineChanges.Change> changes, LineChanges.Change extent) {}

    String normal() {
        StringBuilder text = new StringBuilder();
        for (LineChanges.Change change :
                changes.stream().filter(ignored.negate()).toList()) {
            char letter = change.oldStart() == change.oldEnd() ? 'a' : change.newStart() == change.newEnd() ? 'd' : 'c';
            text.append(span(change.oldStart(), change.oldEnd()))
                    .append(letter)
                    .append(span(change.newStart(), change.newEnd()))
                    .append('\n');
            append(text, "< ", old.subList(change.oldStart(), change.oldEnd()));
            text.append(letter == 'c' ? "---\n" : "");
            append(text, "> ", current.subList(change.newStart(), change.newEnd()));
        }
        return text.toString();
    }

    private static String span(int start, int end) {
        return end - start > 1 ? (start + 1) + "," + end : String.valueOf(end);
    }

    private List<Hunk> hunks(int context) {
        List<Hunk> hunks = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= changes.size(); end++) {
            LineChanges.Change last = changes.get(end - 1);
            if (end < changes.size()
                    && changes.get(end).oldStart() - last.oldEnd()
                            < (ignored.test(changes.get(end)) ? context : 2L * context + 1)) {
                continue;
            }
            LineChanges.Change first = changes.get(start);
            int before = Math.min(context, first.oldStart());
            int after = Math.min(context, old.size() - last.oldEnd());
            if (!changes.subList(start, end).stream().allMatch(ignored)) {
                hunks.add(new Hunk(
                        changes.subList(start, end),
                        new LineChanges.Change(
                                first.oldStart() - before,
                                last.oldEnd() + after,
                                first.newStart() - before,
                                last.newEnd() + after)));
            }
            start = end;
        }
        return hunks;
    }

    String unified(int context) {
        StringBuilder text = new StringBuilder();
        for (Hunk hunk : hunks(context)) {
            LineChanges.Change extent = hunk.extent();
            text.append("@@ -" + range(extent.oldStart(), extent.oldEnd()) + " +"
                    + range(extent.newStart(), extent.newEnd()) + " @@\n");
            int done = extent.oldStart();
            for (LineChanges.Change change : hunk.changes()) {
                append(text, " ", old.subList(done, change.oldStart()));
                append(text, "-", old.subList(change.oldStart(), change.oldEnd()));
                append(text, "+", current.subList(change.newStart(), change.newEnd()));
                done = change.oldEnd();
            }
            append(text, " ", old.subList(done, extent.oldEnd()));
        }
        return text.toString();
    }

    /** The format of {@code -c}, which copies the context for each side. */
    String copied(int context) {
        StringBuilder text = new StringBuilder();
        for (Hunk hunk : hunks(context)) {
            LineChanges.Change extent = hunk.extent();
            text.append("***************\n*** " + span(extent.oldStart(), extent.oldEnd()) + " ****\n");
            side(text, old, hunk, "- ");
            text.append("--- " + span(extent.newStart(), extent.newEnd()) + " ----\n");
            side(
                    text,
                    current,
                    new Hunk(hunk.changes().stream().map(DiffFormat::reversed).toList(), reversed(extent)),
                    "+ ");
        }
        return text.toString();
    }

    private static LineChanges.Change reversed(LineChanges.Change change) {
        return new LineChanges.Change(change.newStart(), change.newEnd(), change.oldStart(), change.oldEnd());
    }

    /** The old side of a hunk, unless none of its lines has changed. */
    private static void side(StringBuilder text, List<String> lines, Hunk hunk, String mark) {
        if (hunk.changes().stream().allMatch(change -> change.oldStart() == change.oldEnd())) {
            return;
        }
        int done = hunk.extent().oldStart();
        for (LineChanges.Change change : hunk.changes()) {
            append(text, "  ", lines.subList(done, change.oldStart()));
            append(
                    text,
                    change.newStart() == change.newEnd() ? mark : "! ",
                    lines.subList(change.oldStart(), change.oldEnd()));
            done = change.oldEnd();
        }
        append(text, "  ", lines.subList(done, hunk.extent().oldEnd()));
    }

    private static String range(int start, int end) {
        return end - start == 1 ? String.valueOf(end) : (end == start ? start : start + 1) + "," + (end - start);
    }

    private static void append(StringBuilder text, String mark, List<String> lines) {
        for (String line : lines) {
            text.append(mark).append(line).append(line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
        }
    }
}
